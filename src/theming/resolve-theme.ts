import { builtInLook, changedLook, combined, type Changes, type Look } from '../tokens/look.js';
import type { ThemeName } from '../tokens/palettes.js';
import { differences } from '../tokens/reading/differences.js';
import { themeRecords, type ThemeRecord } from './registry.js';

/** A theme with all that it inherits. */
export interface ResolvedTheme {
  readonly parent: string;
  readonly inherited: Look;
  readonly changes: Changes;
  readonly look: Look;
}

export function resolveTheme({ parent, fileValues, changes: own }: ThemeRecord): ResolvedTheme {
  const inherited = lookOf(parent);
  const changes = fileValues ? combined(differences(fileValues, inherited), own) : own;
  return { parent, inherited, changes, look: changedLook(inherited, changes) };
}

/** The look of a built-in or a defined theme. */
export function lookOf(name: string): Look {
  const record = themeRecords.get(name);
  return record ? resolveTheme(record).look : builtInLook(name as ThemeName);
}

/** The look of every theme that is not built in. */
export function definedLooks(): Map<string, Look> {
  return new Map([...themeRecords.keys()].map((name) => [name, lookOf(name)]));
}

/** A theme, its parent, and so on. */
export function ancestry(name: string): string[] {
  const parent = themeRecords.get(name)?.parent;
  return parent ? [name, ...ancestry(parent)] : [name];
}
