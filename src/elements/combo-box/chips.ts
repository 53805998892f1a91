import { html, nothing, type TemplateResult } from 'lit';
import { announce } from '../../a11y/live-region.js';
import { HostStyleController } from '../../core/host-style-controller.js';
import type { SuruElement } from '../../core/suru-element.js';
import { hasModifier, inlineArrows } from '../../dom/keys.js';
import { holdPlaceDuringPress } from '../../forms/hold-place.js';
import { rowOfItem, type OptionItem, type OptionRow } from '../../forms/option-items.js';
import { removalWords } from '../../forms/removal-words.js';
import type { WordsController } from '../../i18n/words-controller.js';
import { addWords, fillIn } from '../../i18n/words.js';
import { renderGlyph } from '../../styles/glyphs.js';
import { styles } from './chips.styles.js';

addWords({ addedNamed: '{name} added' });

interface ChipsHost extends SuruElement {
  readonly multiple: boolean;
  readonly hasClearButton: boolean;
  readonly selectedItems: readonly OptionItem[];
  readonly values: string[];
}

function namesOnlyIn(rows: readonly OptionRow[], others: readonly OptionRow[]): string {
  const known = new Set(others.map(({ value }) => value));
  return rows.flatMap(({ value, text }) => (known.has(value) ? [] : text)).join(', ');
}

/** The ways to take a choice back in a combo box: a chip for each of several, and the clear button. */
export class Chips {
  readonly #host: ChipsHost;
  readonly #words: WordsController;
  readonly #keep: (values: string[]) => void;
  #shown: OptionRow[] = [];
  /** Words for the last change to the chips. They are said only if the user made it. */
  #news = '';

  /** @param keep Leaves only these values chosen. */
  constructor(host: ChipsHost, words: WordsController, keep: (values: string[]) => void) {
    this.#host = host;
    this.#words = words;
    this.#keep = keep;
    holdPlaceDuringPress(host);
    host.addEventListener('change', () => this.#tellNews());
    new HostStyleController(host, () => styles.cssText).refresh();
  }

  render(): TemplateResult {
    const rows = this.#rows;
    this.#noteChange(rows);
    const texts = rows.map(({ text }) => text).join(', ');
    // An input's own text is only what is being typed, so the choices describe it.
    const isInput = this.#host.matches('[filterable], [allow-custom-value]');
    return html`
      ${rows.map((row) => this.#renderChip(row))}
      ${isInput && texts ? html`<span id="chosen" hidden>${texts}</span>` : nothing}
      <div aria-live="polite"></div>
    `;
  }

  /** The keyboard has its own way to clear it, so this is no tab stop. */
  renderClear(): TemplateResult | typeof nothing {
    const host = this.#host;
    if (!host.hasClearButton || !host.values.some(Boolean) || this.#isDisabled) return nothing;
    const clear = (event: Event): void => {
      event.preventDefault();
      this.#keep([]);
    };
    return html`
      <button part="clear" tabindex="-1" aria-label=${this.#words.get('clear')} @click=${clear}>
        ${renderGlyph('cross')}
      </button>
    `;
  }

  /** Moves among the chips or removes one, and says whether the key was used. */
  onKey(event: KeyboardEvent): boolean {
    const host = this.#host;
    const control = host.renderRoot.querySelector('[part=control]') as HTMLInputElement;
    const stops = [...host.renderRoot.querySelectorAll<HTMLElement>('[part=remove]'), control];
    const place = stops.indexOf(event.composedPath()[0] as HTMLElement);
    const isOnChip = place >= 0 && stops[place] !== control;
    const { key, repeat } = event;
    const erases = key === 'Backspace' || key === 'Delete';
    if (hasModifier(event) || event.shiftKey) return false;

    if (!host.multiple) {
      const clears = erases && host.hasClearButton && control.localName !== 'input';
      if (clears) this.#keep([]);
      return clears;
    }
    if (!isOnChip && control.value) return key === 'Enter' && this.#dropRepeatedText(control);

    const step = [-1, 1][inlineArrows(host).indexOf(key)];
    if (step) {
      stops[place + step]?.focus();
      return true;
    }
    if (isOnChip) control.focus();
    const removes = isOnChip ? erases || key === 'Enter' || key === ' ' : key === 'Backspace';
    const row = this.#rows[isOnChip ? place : place - 1];
    // A key that is held to erase the text must not go on to take every chip.
    if (removes && row && !repeat) this.#remove(row);
    return removes;
  }

  get #rows(): OptionRow[] {
    return this.#host.multiple ? this.#host.selectedItems.map(rowOfItem) : [];
  }

  get #isDisabled(): boolean {
    return this.#host.matches(':disabled');
  }

  #renderChip(row: OptionRow): TemplateResult {
    const remove = (event: Event): void => {
      event.preventDefault();
      this.#remove(row);
    };
    return html`
      <span part="chip" aria-disabled=${this.#isDisabled}>
        <span>${row.text}</span>
        <button
          part="remove"
          tabindex="-1"
          aria-label=${removalWords(this.#words, 'removeNamed', row.text)}
          ?disabled=${this.#isDisabled}
          @click=${remove}
        >
          ${renderGlyph('cross')}
        </button>
      </span>
    `;
  }

  /** Typing a choice means adding it, so Enter does not toggle one that is there already. */
  #dropRepeatedText(input: HTMLInputElement): boolean {
    const roots = [this.#host, this.#host.renderRoot];
    if (!roots.some((root) => root.querySelector('[data-active][aria-selected=true]')))
      return false;
    input.value = '';
    input.dispatchEvent(new Event('input'));
    return true;
  }

  #remove({ value }: OptionRow): void {
    this.#keep(this.#host.values.filter((each) => each !== value));
  }

  #noteChange(rows: OptionRow[]): void {
    const [added, removed] = [namesOnlyIn(rows, this.#shown), namesOnlyIn(this.#shown, rows)];
    this.#shown = rows;
    if (added) this.#news = fillIn(this.#words.get('addedNamed'), { name: added });
    else if (removed) this.#news = removalWords(this.#words, 'removedNamed', removed);
  }

  /** The focus stays where it is, and Orca says nothing of an option that Enter selects. */
  #tellNews(): void {
    if (this.#news) announce(this.#host, this.#news);
    this.#news = '';
  }
}

declare module '../../i18n/words.js' {
  interface Words {
    addedNamed: string;
  }
}
