import { canonicalPath } from './routes.js';

export type Routing = 'none' | 'hash' | 'path';

/** Where an application is: a canonical path, and any query and fragment after it. */
export interface Address {
  readonly path: string;
  readonly rest: string;
}

export interface AddressSettings {
  readonly routing: Routing;
  readonly basePath: string;
}

export function parseAddress(text: string): Address {
  const end = text.search(/[?#]|$/);
  return { path: canonicalPath(text.slice(0, end)), rest: text.slice(end) };
}

function baseOf({ basePath }: AddressSettings): string {
  return canonicalPath(basePath).replace(/\/$/, '');
}

/** The address that a URL stands for. Gives nothing for one that leads out of the application, or to a plain fragment. */
export function addressIn(
  url: URL,
  here: Location,
  settings: AddressSettings,
): Address | undefined {
  if (url.protocol !== here.protocol || url.host !== here.host) return undefined;
  if (settings.routing === 'hash') {
    const isHere = url.pathname === here.pathname && url.search === here.search;
    // `<a href="#">` is a button in all but name.
    const isRoute = url.hash.startsWith('#/') || !url.href.includes('#');
    return isHere && isRoute ? parseAddress(url.hash.slice(1)) : undefined;
  }
  const [base, whole] = [baseOf(settings), canonicalPath(url.pathname)];
  const path = whole === `${base}/index.html` ? base : whole;
  const isWithin = `${path}/`.startsWith(`${base}/`);
  return isWithin ? parseAddress(path.slice(base.length) + url.search + url.hash) : undefined;
}

/** It is a whole URL, since a `<base>` would change the meaning of any less. */
export function urlOf({ path, rest }: Address, here: Location, settings: AddressSettings): string {
  const relative = settings.routing === 'hash' ? `#${path}${rest}` : baseOf(settings) + path + rest;
  return new URL(relative, here.href).href;
}
