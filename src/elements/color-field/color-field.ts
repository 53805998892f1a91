import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from '../../core/property.js';
import { quote, warn } from '../../core/warn.js';
import type { AttributeValues } from '../../dom/lend-attributes.js';
import { fieldSurface } from '../../forms/field.styles.js';
import { TypedField, type Reading } from '../../forms/typed-field.js';
import { typedFieldStyles } from '../../forms/typed-field.styles.js';
import { valueType } from '../../forms/value-type.js';
import { addWords, fillIn } from '../../i18n/words.js';
import { styles } from './color-field.styles.js';
import { readColor } from './read-color.js';

addWords({
  pickColor: 'Choose a colour',
  notAColor: 'Enter a colour, such as {example}.',
  colorTranslucent: 'Enter a colour with no transparency.',
});

/**
 * A colour, typed in any form that CSS has, or chosen in the system's colour dialog.
 *
 * @csspart swatch - The sample of the colour, which opens the dialog.
 */
export class ColorField extends TypedField {
  static override styles: CSSResultGroup = [typedFieldStyles, styles];
  /** @internal */
  static override styleSurface = fieldSurface;

  /** The colour as `#rrggbb`, or `''` for none. The attribute is the default. */
  @property(valueType)
  get value(): string {
    return this.currentValue;
  }

  set value(value: string | undefined) {
    this.assign(value);
    if (this.isHydrated && this.source && !this.valueFrom(this.source))
      warn(this, `value cannot be ${quote(this.source)}. Use an opaque colour, such as "#e95420".`);
  }

  /** Opens the colour dialog. Call it straight after a click or a key. */
  showPicker(): void {
    this.ensureRendered();
    if (this.isWritable) this.#picker?.click();
  }

  protected override get controlAttributes(): AttributeValues {
    return { autocapitalize: 'none' };
  }

  protected get nativeType(): string {
    return 'text';
  }

  protected get formMessage(): string {
    return fillIn(this.words.get('notAColor'), { example: '#e95420' });
  }

  protected read(typed: string): Reading {
    const reading = readColor(typed);
    if (reading === 'unreadable') return { message: this.formMessage };
    return reading === 'translucent' ? { message: this.words.get('colorTranslucent') } : reading;
  }

  protected write(value: string): string {
    return value;
  }

  protected valueFrom(source: string): string | undefined {
    const reading = readColor(source);
    return reading.startsWith('#') ? reading : undefined;
  }

  /** A pointer presses the native input. Keys get a button, since Tab passes that input by in WebKit. */
  protected renderButtons(): TemplateResult {
    return html`
      <span part="swatch">
        <button
          aria-label=${this.words.get('pickColor')}
          ?disabled=${!this.isWritable}
          @click=${(): void => this.showPicker()}
        ></button>
        <input
          type="color"
          tabindex="-1"
          aria-hidden="true"
          ?disabled=${!this.isWritable}
          @mousedown=${this.#onPickerPress}
          @input=${this.#onPick}
          @change=${(): void => this.finish()}
        />
      </span>
    `;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { value } = this;
    const picker = this.#picker as HTMLInputElement;
    const swatch = picker.parentElement as HTMLElement;
    if (value && picker.value !== value) picker.value = value;
    swatch.style.backgroundColor = value;
    swatch.toggleAttribute('data-unset', !value);
  }

  get #picker(): HTMLInputElement | null {
    return this.renderRoot.querySelector('[type=color]');
  }

  /** The native input is hidden from sight and from screen readers, so its button takes the focus. */
  readonly #onPickerPress = (event: MouseEvent): void => {
    event.preventDefault();
    this.renderRoot.querySelector<HTMLElement>('[part=swatch] button')?.focus();
  };

  readonly #onPick = (event: Event): void => {
    event.stopPropagation();
    this.enter((event.target as HTMLInputElement).value);
  };
}

declare module '../../i18n/words.js' {
  interface Words {
    pickColor: string;
    notAColor: string;
    colorTranslucent: string;
  }
}
