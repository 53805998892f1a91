// Questions to MDN's compatibility data. A feature is named by its path there, as `api.URL.parse_static`.
import { createRequire } from 'node:module';
import type { BrowserName, Identifier, SimpleSupportStatement } from '@mdn/browser-compat-data';

export type Minimums = ReadonlyMap<BrowserName, string>;

const data = createRequire(import.meta.url)('@mdn/browser-compat-data') as Identifier;

function entryAt(feature: string): Identifier | undefined {
  let entry: Identifier | undefined = data;
  for (const key of feature.split('.')) {
    entry = entry && Object.hasOwn(entry, key) ? entry[key] : undefined;
  }
  return entry;
}

export function isKnown(feature: string): boolean {
  return !!entryAt(feature)?.__compat;
}

/** The names of the features that lie directly under one. */
export function namesUnder(feature: string): string[] {
  return Object.keys(entryAt(feature) ?? {}).filter((name) => name !== '__compat');
}

/** Every feature under one, at any depth. */
export function featuresUnder(feature: string): string[] {
  return namesUnder(feature).flatMap((name) => [
    `${feature}.${name}`,
    ...featuresUnder(`${feature}.${name}`),
  ]);
}

/** Orders versions, so that 17.10 comes after 17.5. */
export function rank(version: string): number {
  const [major = 0, minor = 0] = version.replace('≤', '').split('.').map(Number);
  return major * 1000 + minor;
}

function isByDefault(support: SimpleSupportStatement): boolean {
  return !support.flags && !support.prefix && !support.alternative_name;
}

/** The version since which a browser has had a feature with no break, even if only in part. */
export function firstVersion(feature: string, browser: BrowserName): string | undefined {
  const spans = [entryAt(feature)?.__compat?.support[browser] ?? []]
    .flat()
    .filter(isByDefault)
    .flatMap(({ version_added: from, version_removed: until }) =>
      from && from !== 'preview' ? { from, until } : [],
    )
    .sort((one, other) => rank(other.from) - rank(one.from));
  let first: string | undefined;
  for (const { from, until } of spans) {
    if (!until || until === 'preview' || (first && rank(until) >= rank(first))) first = from;
  }
  return first;
}

/** Says, for each of the oldest supported browsers that lacks a feature, when it came. */
export function shortfalls(feature: string, minimums: Minimums): string[] {
  if (!isKnown(feature)) return [];
  return [...minimums].flatMap(([browser, minimum]) => {
    const first = firstVersion(feature, browser);
    if (!first) return `not in ${browser}`;
    return rank(first) > rank(minimum) ? `${browser} ${first}` : [];
  });
}
