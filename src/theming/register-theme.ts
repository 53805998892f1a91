import { sheetFor } from '../dom/sheets.js';
import { documentTokens, installTokens } from '../styles/document-tokens.js';
import { hostLookRules, rootLookRules, type Looks } from '../styles/look-rules.js';
import {
  builtInLook,
  changedLook,
  combined,
  schemeFor,
  type Changes,
  type Look,
} from '../tokens/look.js';
import type { ThemeName } from '../tokens/palettes.js';
import { differences } from '../tokens/reading/differences.js';
import { fault, findName, readChoice } from '../tokens/reading/faults.js';
import { readTokens } from '../tokens/reading/read-tokens.js';
import { sourcePaths, type SourcePaths } from '../tokens/reading/settings.js';
import { sharedState } from '../util/shared-state.js';
import { readChanges, readName, type ThemeDefinition } from './definition.js';
import { defineStyles, inheritStyles, type NamedStyles } from './named-styles/define-styles.js';
import { stylesByTheme } from './named-styles/lookup.js';
import { styleKey } from './named-styles/style.js';
import { themeChoices, themeRecords, type ThemeRecord } from './registry.js';
import { rewriteThemeSheets } from './theme-sheet.js';

/** A theme with all that it inherits. */
interface ResolvedTheme {
  readonly parent: string;
  readonly inherited: Look;
  readonly changes: Changes;
  readonly look: Look;
}

function resolveTheme({ parent, fileValues, changes: own }: ThemeRecord): ResolvedTheme {
  const inherited = lookOf(parent);
  const changes = fileValues ? combined(differences(fileValues, inherited), own) : own;
  return { parent, inherited, changes, look: changedLook(inherited, changes) };
}

/** The look of a built-in or a defined theme. */
function lookOf(name: string): Look {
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

/** Puts the colours of the defined themes in every `<u-theme>`, and on the page if there is one. */
function paintThemes(looks: Looks): void {
  rewriteThemeSheets(hostLookRules(looks));
  if (typeof document === 'undefined' || !('adoptedStyleSheets' in document)) return;

  // Elements put the sheet of tokens back if the page drops it, so the themes go in that one.
  installTokens(document);
  const sheet = sharedState('root-theme-sheet', sheetFor(document, documentTokens));
  sheet?.replaceSync(documentTokens + rootLookRules(looks));

  // An open overlay copies a borrowed theme again when an attribute changes above its opener.
  for (const present of [true, false]) {
    document.documentElement.toggleAttribute('data-u-retheming', present);
  }
}

/** A theme that has just been defined. */
export interface Registration extends ResolvedTheme {
  readonly name: string;
  readonly sources: SourcePaths;
  /** What looks like a mistake in its token file. */
  readonly warnings: readonly string[];
}

/** The name under which a theme would be defined. */
export function readThemeName(input: unknown): string {
  const wanted = readName(input, 'name');
  const name = findName(themeChoices(), wanted);
  if (name && !themeRecords.has(name)) fault('name', 'is that of a built-in theme. Use another.');
  return name ?? wanted;
}

function parentNamed(input: unknown, child: string): string {
  const choices = themeChoices().filter((name) => name !== 'auto');
  const parent = readChoice(input, 'parent', choices, 'a theme that is defined already:');
  const line = ancestry(parent);
  if (line.includes(child)) {
    const circle = [child, ...line.slice(0, line.indexOf(child) + 1)];
    fault('parent', `is circular: ${circle.join(' -> ')}.`);
  }
  return parent;
}

/** Replaces the styles from a theme's previous definition, and gives their keys. */
function replaceStyles(name: string, styles: NamedStyles = {}): string[] {
  const keys = Object.keys(styles).map(styleKey);
  // This starts the styler, which a page with colours alone can do without.
  if (keys.length > 0) defineStyles(name, styles);
  for (const key of themeRecords.get(name)?.styleKeys ?? []) {
    if (!keys.includes(key)) stylesByTheme.get(styleKey(name))?.styles.delete(key);
  }
  return keys;
}

/** Defines a theme, and logs no warnings. If it throws, nothing has changed. */
export function registerTheme(definition: ThemeDefinition): Registration {
  const name = readThemeName(definition.name);
  const changes = readChanges(definition);
  const { tokens, group, map, styles } = definition;
  const given = definition.parent === undefined ? undefined : parentNamed(definition.parent, name);
  const preferred = [name, ...ancestry(given ?? 'ambiance')];
  const file = tokens === undefined ? undefined : readTokens(tokens, { group, map, preferred });
  const background = changes.palette.background ?? file?.values.palette.background ?? '#ffffff';
  const parent = given ?? parentNamed(file?.parent ?? schemeFor(background), name);

  const styleKeys = replaceStyles(name, styles);
  const record = { parent, changes, fileValues: file?.values, styleKeys };
  themeRecords.set(name, record);
  paintThemes(definedLooks());
  inheritStyles(name, parent);
  const sources = file ? sourcePaths(file.sources, changes) : {};
  return { name, sources, warnings: file?.warnings ?? [], ...resolveTheme(record) };
}
