import type { ThemeDefinition } from '../../../src/theming/definition.js';
import type { HexColor } from '../../../src/tokens/colors.js';
import { colorOf, isUsableColor } from '../../../src/tokens/reading/color-tokens.js';
import { tokenAt } from '../../../src/tokens/reading/read-map.js';
import type { SourcePaths, ThemeSetting } from '../../../src/tokens/reading/settings.js';
import { openTokenFiles } from '../../../src/tokens/reading/token-file.js';
import { TokenTree } from '../../../src/tokens/reading/token-tree.js';
import { extensionKey } from '../../../src/tokens/write-theme.js';

/** A token file in the builder: the colours that it offers, and which of them are in use. */
export class ImportedFile {
  /** The files, parsed and merged. */
  readonly tokens: Record<string, unknown>;
  readonly colors: readonly (readonly [path: string, color: HexColor])[];
  sources: SourcePaths = {};
  warnings: readonly string[] = [];

  readonly #tree: TokenTree;

  constructor(tokens: ThemeDefinition['tokens']) {
    this.tokens = openTokenFiles(tokens);
    this.#tree = new TokenTree(this.tokens);
    this.colors = this.#tree.tokens
      .filter(isUsableColor)
      .map((token) => [token.path.join('.'), colorOf(token)]);
  }

  /** The name of the theme that was read, if the file is one that was exported from here. */
  get themeName(): string | undefined {
    const [name = ''] = Object.values(this.sources).find(Boolean)?.split('.') ?? [];
    const group = this.tokens[name] as { $extensions?: Record<string, unknown> } | undefined;
    return group?.$extensions?.[extensionKey] ? name : undefined;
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
