import type { ThemeDefinition } from '../../../src/theming/definition.js';
import type { HexColor } from '../../../src/tokens/colors.js';
import { colorOf, isUsableColor } from '../../../src/tokens/reading/color-tokens.js';
import { tokenAt } from '../../../src/tokens/reading/read-map.js';
import type { SourcePaths, ThemeSetting } from '../../../src/tokens/reading/settings.js';
import { openTokenFiles } from '../../../src/tokens/reading/token-file.js';
import { TokenTree } from '../../../src/tokens/reading/token-tree.js';

/** A token file in the builder: the colours that it offers, and which of them are in use. */
export class ImportedFile {
  readonly tokens: ThemeDefinition['tokens'];
  readonly colors: readonly (readonly [path: string, color: HexColor])[];
  sources: SourcePaths = {};
  warnings: readonly string[] = [];

  readonly #tree: TokenTree;

  constructor(tokens: ThemeDefinition['tokens']) {
    this.tokens = tokens;
    this.#tree = new TokenTree(openTokenFiles(tokens));
    this.colors = this.#tree.tokens
      .filter(isUsableColor)
      .map((token) => [token.path.join('.'), colorOf(token)]);
  }

  /** Takes a setting from the token at a path, and gives its colour. */
  pick(setting: ThemeSetting, path: string): HexColor {
    const token = tokenAt(this.#tree, path, setting);
    const color = colorOf(token);
    this.sources = { ...this.sources, [setting]: token.path.join('.') };
    // They were about the file as it was read unaided.
    this.warnings = [];
    return color;
  }

  /** Notes that a setting no longer comes from the file. */
  release(setting: ThemeSetting): void {
    this.sources = { ...this.sources, [setting]: undefined };
  }
}
