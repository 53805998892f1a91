import { html, LitElement, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ThemeDefinition } from '../../../src/theming/definition.js';
import {
  readThemeName,
  registerTheme,
  ancestry,
  type Registration,
} from '../../../src/theming/register-theme.js';
import { themeChoices } from '../../../src/theming/registry.js';
import { openFiles, paletteValues, saveFile, valueSets } from '../../../src/index.js';
import { formatRatio, readableRatio } from '../../../src/tokens/contrast.js';
import { colorIn, schemeFor } from '../../../src/tokens/look.js';
import { kebabCase } from '../../../src/tokens/names.js';
import { themeNames, type PaletteValue } from '../../../src/tokens/palettes.js';
import { pairContrasts, unreadablePairs } from '../../../src/tokens/readability.js';
import { writeTheme } from '../../../src/tokens/write-theme.js';
import { ImportedFile } from './imported-file.js';
import { styles } from './theme-builder.styles.js';
import { themeSource } from './theme-source.js';

/** The draft has a name of its own, so that editing it never redefines a theme in use. */
const draftName = 'theme-builder-draft';

const jsonFiles = ['Design tokens (*.json)'];

type Draft = Omit<ThemeDefinition, 'name'>;

/** What is kept in storage, so that the work outlasts a visit to another page. */
interface Work {
  readonly name: string;
  readonly draft: Draft;
  readonly file?: Pick<ImportedFile, 'tokens' | 'sources'>;
}

const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

/**
 * Edits a theme's colours beside their contrast. Its content is shown in that theme. With a
 * `storage-key`, it keeps its work in local storage.
 *
 * @attr {string} storage-key
 */
export class ThemeBuilder extends LitElement {
  static override styles: CSSResultGroup = styles;

  #name = 'my-theme';
  #draft: Draft = { parent: 'ambiance', palette: {} };
  #theme: Registration = registerTheme({ ...this.#draft, name: draftName });
  #problem = '';
  /** The palette to import from a file that has several. */
  #group = '';
  #file?: ImportedFile;

  /** The theme as a DTCG file. */
  get tokens(): string {
    const { parent, changes, look } = this.#theme;
    return `${JSON.stringify(writeTheme(this.#name, parent, changes, look), null, 2)}\n`;
  }

  /** The theme as a module. */
  get source(): string {
    return themeSource(this.#name, this.#theme.parent, this.#theme.changes);
  }

  /** Takes up the theme in one or more DTCG files. If they have none, their colours can be picked. */
  load(tokens: ThemeDefinition['tokens']): void {
    this.#attempt(() => {
      const file = (this.#file = new ImportedFile(tokens));
      const { parent, changes, sources, warnings } = registerTheme({
        name: draftName,
        tokens,
        group: this.#group || undefined,
      });
      Object.assign(file, { sources, warnings });
      this.#apply({ parent, ...changes }, file.themeName);
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const key = this.getAttribute('storage-key');
    try {
      const stored = key && localStorage.getItem(key);
      if (stored) this.#resume(JSON.parse(stored) as Work);
    } catch (error) {
      this.#report(`The last draft could not be opened. ${String(error)}`);
    }
  }

  protected override render(): TemplateResult {
    const parents = themeChoices().filter(
      (name) => name !== 'auto' && !ancestry(name).includes(draftName),
    );
    const faint = unreadablePairs(this.#theme.look, this.#theme.inherited);
    return html`
      <div>
        <div class="row">
          <label>Name <input id="name" .value=${live(this.#name)} @change=${this.#onName} /></label>
          <label>
            Parent
            <select @change=${this.#onParent}>
              ${parents.map(
                (name) =>
                  html`<option .selected=${live(name === this.#theme.parent)}>${name}</option>`,
              )}
            </select>
          </label>
        </div>
        <table>
          <tr>
            <th scope="col">Value</th>
            <th scope="col">Colour (empty inherits)</th>
            ${this.#file ? html`<th scope="col">Token in the file</th>` : nothing}
            <th scope="col">Six sets</th>
            <th scope="col">Contrast</th>
            <th scope="col">With more</th>
          </tr>
          ${paletteValues.map((value) => this.#renderRow(value))}
        </table>
        <datalist id="file-colors">
          ${this.#file?.colors.map(([path, color]) => html`<option value=${path}>${color}</option>`)}
        </datalist>
      </div>
      <aside>
        <u-theme .name=${draftName}><slot></slot></u-theme>
        <p role="alert">${this.#problem}</p>
        <div id="warnings" role="status">
          ${this.#file?.warnings.map((warning) => html`<p>Warning: ${warning}</p>`)}
        </div>
        <p role="status">
          ${
            faint.length > 0
              ? `Made hard to read: ${faint.map(({ text }) => kebabCase(text)).join(', ')}.`
              : 'Nothing is made hard to read.'
          }
        </p>
        <div class="row">
          <button @click=${this.#onImport}>Import tokens…</button>
          <label>Group <input size="12" placeholder="automatic" @change=${this.#onGroup} /></label>
        </div>
        <div class="row">
          <button @click=${(): void => this.#save(this.tokens, '.tokens.json')}>
            Export tokens…
          </button>
          <button @click=${(): void => this.#save(this.source, '.js')}>Export module…</button>
        </div>
        <pre tabindex="0">${this.source}</pre>
        ${this.#renderMap()}
      </aside>
    `;
  }

  #renderRow(value: PaletteValue): TemplateResult {
    const { look, changes } = this.#theme;
    const color = look.palette[value];
    const label = kebabCase(value);
    // The native picker has no alpha.
    const onPick = (event: Event): void => this.#setColor(value, valueOf(event) + color.slice(7));
    return html`
      <tr id=${label} class=${value in changes.palette ? 'changed' : ''}>
        <th scope="row">${label}</th>
        <td>
          <input
            type="color"
            aria-label="Pick ${label}"
            .value=${live(color.slice(0, 7))}
            @input=${onPick}
          />
          <input
            type="text"
            aria-label=${label}
            placeholder=${color}
            .value=${live(changes.palette[value] ?? '')}
            @change=${(event: Event): void => this.#setColor(value, valueOf(event))}
          />
        </td>
        ${this.#file ? this.#renderSource(value, this.#file) : nothing}
        <td>
          ${valueSets.map((set) => {
            const shown = colorIn(look, 'normal', set, value);
            return html`<span
              class="swatch"
              title="${kebabCase(set)} ${shown}"
              style="background: linear-gradient(${shown} 0 0) ${look.palette.background}"
            ></span>`;
          })}
        </td>
        ${(['normal', 'more'] as const).map((contrast) => {
          const pair = pairContrasts(look, contrast, 'normal').find(({ text }) => text === value);
          const isFaint = !!pair && pair.ratio < readableRatio;
          return html`<td class="ratio ${isFaint ? 'faint' : ''}">
            ${pair ? formatRatio(pair.ratio) : nothing} ${isFaint ? 'low' : nothing}
          </td>`;
        })}
      </tr>
    `;
  }

  #renderSource(value: PaletteValue, file: ImportedFile): TemplateResult {
    const path = file.sources[value] ?? '';
    return html`<td>
      <input
        list="file-colors"
        aria-label="Token for ${kebabCase(value)}"
        title=${path}
        .value=${live(path)}
        @change=${(event: Event): void => this.#pick(value, valueOf(event).trim(), file)}
      />
    </td>`;
  }

  #renderMap(): TemplateResult | typeof nothing {
    const sources = this.#file?.sources ?? {};
    if (!Object.values(sources).some(Boolean)) return nothing;
    return html`
      <p>To read these tokens from the file itself, pass it to defineTheme() with:</p>
      <pre id="map" tabindex="0">map: ${JSON.stringify(sources, null, 2)}</pre>
    `;
  }

  #apply(draft: Draft, wantedName = this.#name): void {
    const name = readThemeName(wantedName);
    if (ancestry(draft.parent ?? 'ambiance').includes(name)) {
      // An import has painted the preview already.
      registerTheme({ ...this.#draft, name: draftName });
      throw new Error(`The theme descends from "${name}", so it needs another name.`);
    }
    this.#theme = registerTheme({ ...draft, name: draftName });
    this.#draft = draft;
    this.#name = name;
  }

  #resume({ name, draft, file }: Work): void {
    this.#apply(draft, name);
    this.#file = file && Object.assign(new ImportedFile(file.tokens), { sources: file.sources });
  }

  #store(): void {
    const key = this.getAttribute('storage-key');
    const file = this.#file && { tokens: this.#file.tokens, sources: this.#file.sources };
    const work: Work = { name: this.#name, draft: this.#draft, file };
    if (key) localStorage.setItem(key, JSON.stringify(work));
  }

  #attempt(action: () => void): void {
    try {
      action();
      this.#store();
      this.#report('');
    } catch (error) {
      this.#report(error);
    }
  }

  #report(problem: unknown): void {
    this.#problem = problem instanceof Error ? problem.message : String(problem);
    this.requestUpdate();
  }

  #setColor(value: PaletteValue, color: string): void {
    const palette = { ...this.#draft.palette, [value]: color.trim() || undefined };
    this.#attempt(() => {
      this.#apply({ ...this.#draft, palette });
      this.#file?.release(value);
    });
  }

  #pick(value: PaletteValue, path: string, file: ImportedFile): void {
    if (!path) {
      this.#setColor(value, '');
      return;
    }
    this.#attempt(() => {
      const color = file.pick(value, path);
      const { parent } = this.#theme;
      // As in an import, the background chooses between the light parent and the dark one.
      const choosesParent = value === 'background' && themeNames.some((name) => name === parent);
      this.#apply({
        ...this.#draft,
        parent: choosesParent ? schemeFor(color) : parent,
        palette: { ...this.#draft.palette, [value]: color },
      });
    });
  }

  #save(content: string, ending: string): void {
    saveFile(content, { suggestedName: this.#name + ending }).catch((error: unknown) =>
      this.#report(error),
    );
  }

  readonly #onName = (event: Event): void => {
    this.#attempt(() => this.#apply(this.#draft, valueOf(event).trim()));
  };

  readonly #onParent = (event: Event): void => {
    this.#attempt(() => this.#apply({ ...this.#draft, parent: valueOf(event) }));
  };

  readonly #onGroup = (event: Event): void => {
    this.#group = valueOf(event).trim();
    // Reading the file again would undo the work that has been done on it.
    if (this.#file && Object.keys(this.#file.sources).length === 0) this.load(this.#file.tokens);
  };

  readonly #onImport = async (): Promise<void> => {
    try {
      const files = (await openFiles({ nameFilters: jsonFiles, multiple: true })) ?? [];
      if (files.length > 0) this.load(await Promise.all(files.map((file) => file.arrayBuffer())));
    } catch (error) {
      this.#report(error);
    }
  };
}
