import type { Changes } from '../tokens/look.js';
import { themeNames } from '../tokens/palettes.js';
import { sharedState } from '../util/shared-state.js';

/** A theme as it was defined. Its look is worked out from its parent's, which may yet change. */
export interface ThemeRecord {
  readonly parent: string;
  readonly changes: Changes;
  /** The values of its token file, which `changes` outrank. */
  readonly fileValues: Changes | undefined;
  readonly styleKeys: readonly string[];
}

export const themeRecords = sharedState('themes', new Map<string, ThemeRecord>());

/** What the name of a `<u-theme>` may be. */
export function themeChoices(): string[] {
  return [...themeNames, 'auto', ...themeRecords.keys()];
}

/** The theme that CSS takes a name to mean: in any case, and with its hyphens or without. */
export function themeNamed(text: string | null): string | undefined {
  const spelling = text?.toLowerCase();
  return themeChoices().find((name) => name === spelling || name.replaceAll('-', '') === spelling);
}
