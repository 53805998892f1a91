import { rootLookRules } from '../styles/look-rules.js';
import type { HexColor } from '../tokens/colors.js';
import { formatRatio } from '../tokens/contrast.js';
import { colorIn } from '../tokens/look.js';
import { paletteValues, type Contrast, type PaletteValue } from '../tokens/palettes.js';
import { unreadablePairs, type PairContrast } from '../tokens/readability.js';
import { isRecord, readChoice } from '../tokens/reading/faults.js';
import type { SourcePaths } from '../tokens/reading/settings.js';
import { valueSets, type ValueSet } from '../tokens/value-sets.js';
import { writeTheme } from '../tokens/write-theme.js';
import type { ThemeDefinition } from './definition.js';
import { definedLooks, registerTheme, type Registration } from './register-theme.js';

/** A theme as it was when it was defined. */
export interface DefinedTheme {
  readonly name: string;
  readonly parent: string;
  /** The pairs of text and ground that it was warned of. */
  readonly unreadable: readonly PairContrast[];
  /** The path of the token that each value was read from, in the form of `map`. */
  readonly sources: SourcePaths;
  /** A colour from any of its six value sets. */
  color(set: ValueSet, value: PaletteValue, contrast?: Contrast): HexColor;
  /** Its tokens as a DTCG file, which `defineTheme()` reads back. Styles are no tokens. */
  toTokens(): Record<string, unknown>;
}

function describe({ set, text, ground, ratio }: PairContrast): string {
  return `${text} on ${ground}${set === 'normal' ? '' : ` when ${set}`} (${formatRatio(ratio)})`;
}

function register(definition: ThemeDefinition): Registration {
  if (!isRecord(definition)) throw new TypeError('defineTheme() needs an object with a name.');
  try {
    return registerTheme(definition);
  } catch (cause) {
    const which = typeof definition.name === 'string' ? `Theme "${definition.name}"` : 'Theme';
    throw new TypeError(`${which}: ${(cause as Error).message}`, { cause });
  }
}

/**
 * Defines a theme for `<u-theme name>` and `data-u-theme`, or defines it anew. It warns of text
 * that the theme makes hard to read, and throws, changing nothing, if a part cannot be used.
 */
export function defineTheme(definition: ThemeDefinition): DefinedTheme {
  const { name, parent, look, inherited, changes, sources, warnings } = register(definition);
  const unreadable = unreadablePairs(look, inherited);
  if (unreadable.length > 0) {
    const pairs = unreadable.map(describe).join(', ');
    console.warn(`Theme "${name}": too little contrast for ${pairs}. Text needs 4.5:1.`);
  }
  for (const warning of warnings) console.warn(`Theme "${name}": ${warning}`);
  return {
    name,
    parent,
    unreadable,
    sources,
    color: (set, value, contrast = 'normal') =>
      colorIn(
        look,
        contrast,
        readChoice(set, 'set', valueSets),
        readChoice(value, 'value', paletteValues),
      ),
    toTokens: () => writeTheme(name, parent, changes, look),
  };
}

/**
 * The CSS by which `<html data-u-theme>` takes the themes that are defined so far, for a server to
 * put in a `<style>`. A `<u-theme>` brings its own.
 */
export function themeCss(): string {
  return rootLookRules(definedLooks());
}
