import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { finiteNumber, type PropertyType } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { TrackControl } from '../../forms/track-control.js';
import { trackStyles, trackSurface } from '../../forms/track.styles.js';
import { shareError } from '../../forms/share-error.js';
import { WordsController } from '../../i18n/words-controller.js';
import { addWords } from '../../i18n/words.js';
import { splitList } from '../../util/split-list.js';
import { styles } from './range-slider.styles.js';

addWords({ rangeStart: 'From', rangeEnd: 'To' });

/** The lower and the higher end of a range. */
export type NumberRange = readonly [low: number, high: number];

const inOrder = (first: number, second: number): NumberRange =>
  first <= second ? [first, second] : [second, first];

const rangeType: PropertyType<NumberRange> = {
  allowed: 'two numbers, such as "20 80" or [20, 80]',
  parse: (input): NumberRange | null | undefined => {
    if (input === '') return null;
    const list = typeof input === 'string' ? splitList(input, ['[', ']']) : input;
    const [first, second, ...rest] = Array.isArray(list) ? list.map(finiteNumber.parse) : [];
    const isPair = typeof first === 'number' && typeof second === 'number' && rest.length === 0;
    return isPair ? inOrder(first, second) : undefined;
  },
};

/**
 * Chooses the two ends of a range of numbers. A form gets both, under the one name.
 *
 * @csspart control - The box around the thumbs.
 * @csspart input - Each native input, which is unseen and lies over the rest.
 * @csspart fill - The bar between the thumbs.
 */
export class RangeSlider extends TrackControl {
  static override styles: CSSResultGroup = [trackStyles, styles];
  /** @internal */
  static override styleSurface = trackSurface;

  readonly #words = new WordsController(this);
  #shown: NumberRange = [0, 0];
  /** The value at the last update, which a move starts from. */
  #drawn: NumberRange = [0, 0];
  /** The value before the drag or the key that is changing it. */
  #before?: NumberRange;
  #isPressed = false;
  #hasMoved = false;

  /** The two ends, such as `[20, 80]`. The attribute, `20 80`, is the default; with none, the whole range is. */
  @property(rangeType)
  get value(): NumberRange {
    const [low = 0, high = 0] = [this.valueAt(0), this.valueAt(1)];
    // Frameworks take a new array for a new value.
    if (low !== this.#shown[0] || high !== this.#shown[1]) this.#shown = [low, high];
    return this.#shown;
  }

  set value(value: NumberRange | undefined) {
    this.assign(rangeType, value);
  }

  protected override get formValue(): string[] {
    return this.value.map(String);
  }

  protected override get validator(): null {
    return null;
  }

  protected override usualValueAt(thumb: number): number {
    return thumb ? this.max : this.min;
  }

  /** A thumb stops at the other, unless a drag began with the two in one place. */
  protected override afterMove([low = 0, high = 0]: number[], thumb: number): number[] {
    const [start, end] = (this.#before ??= this.#drawn);
    const held = thumb ? [low, Math.max(low, high)] : [Math.min(low, high), high];
    const values =
      this.#isPressed && start === end ? [...inOrder(thumb ? high : low, start)] : held;
    this.#hasMoved = values.join() !== this.#drawn.join();
    return values;
  }

  protected renderControl(): TemplateResult {
    return html`
      <div
        class="body ${this.orientation}"
        @pointerdown=${this.#onPress}
        @pointerup=${this.#onRelease}
        @touchend=${this.#onRelease}
        @input=${this.#onInput}
        @change=${this.#finish}
      >
        <div
          part="control"
          role="group"
          tabindex=${ifDefined(this.isDisabled ? undefined : -1)}
          @focus=${(): void => this.inputs[0]?.focus()}
        >
          ${this.renderInput('input', this.#words.get('rangeStart'))}
          <div class="lane" aria-hidden="true">${this.renderThumb()}</div>
          ${this.renderInput('input', this.#words.get('rangeEnd'))}
          <div class="lane last" aria-hidden="true">${this.renderThumb()}</div>
        </div>
        <div part="track" aria-hidden="true">
          ${this.renderTicks()}
          <div part="fill"></div>
        </div>
      </div>
    `;
  }

  protected override updated(): void {
    shareError(this, this.shownError, () => this.inputs);
    super.updated();
    this.#drawn = this.value;
  }

  readonly #onPress = (): void => {
    this.#isPressed = true;
    this.#before = this.value;
  };

  /** Firefox moves the thumb once more after this. */
  readonly #onRelease = (): void => void setTimeout(this.#finish);

  readonly #onInput = (event: Event): void => {
    if (!this.#hasMoved) event.stopPropagation();
  };

  /** A native input that has been held back by the other thumb may fire no `change` of its own. */
  readonly #finish = (): void => {
    const before = this.#before;
    this.#before = undefined;
    this.#isPressed = false;
    if (before && before.join() !== this.value.join()) this.fire('change');
  };
}

declare module '../../i18n/words.js' {
  interface Words {
    rangeStart: string;
    rangeEnd: string;
  }
}
