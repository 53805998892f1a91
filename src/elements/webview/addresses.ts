import { splitList } from '../../util/split-list.js';
import { tryUrl } from '../../util/try-url.js';
import { maxLength } from './limits.js';

export const blank = 'about:blank';

export interface AddressPolicy {
  readonly allowedSchemes: string;
  readonly allowedOrigins: string;
}

export function parseUrl(text: string, base?: string): URL | undefined {
  return text.length > maxLength.url ? undefined : tryUrl(text, base);
}

export function originOf(address: string): string {
  const url = parseUrl(address);
  return url && url.origin !== 'null' ? url.origin : (url?.protocol ?? '');
}

export function isWebAddress(address: string): boolean {
  return /^https?:/.test(address);
}

/** An address without its user name, which could pass for the host. */
export function shownAddress(address: string): string {
  const url = parseUrl(address);
  return url ? Object.assign(url, { username: '', password: '' }).href : address;
}

/** Reads `self`, an origin, or one such as `https://*.example.com`. */
export function originPattern(entry: string, self: string): ((url: URL) => boolean) | undefined {
  if (/^'?self'?$/.test(entry)) return ({ origin }) => origin === self && self !== 'null';
  const hasWildcard = entry.includes('://*.');
  const listed = parseUrl(entry.replace('://*.', '://'));
  if (!listed || listed.href !== `${listed.origin}/` || /\*|%2A/i.test(listed.host))
    return undefined;
  return ({ protocol, host }) =>
    protocol === listed.protocol &&
    (hasWildcard ? host.endsWith(`.${listed.host}`) : host === listed.host);
}

/** A malformed entry in the list of origins matches nothing, so a mistake never allows more. */
export function isAllowed(address: string, policy: AddressPolicy, self: string): boolean {
  const url = parseUrl(address);
  if (!url || url.protocol === 'javascript:') return false;
  if (url.protocol === 'about:' && url.pathname === 'blank') return true;
  const schemes = splitList(policy.allowedSchemes.toLowerCase().replaceAll(':', ''));
  const origins = splitList(policy.allowedOrigins);
  return (
    schemes.includes(url.protocol.slice(0, -1)) &&
    (origins.length === 0 || origins.some((entry) => originPattern(entry, self)?.(url)))
  );
}

export function isLoopback(hostname: string): boolean {
  return /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/.test(hostname);
}
