import {
  elementOrId,
  flag,
  flagOnByDefault,
  integerFrom,
  keyword,
  text,
  withAttribute,
} from '../core/property-types.js';
import { property } from '../core/property.js';
import type { AttributeValues } from '../dom/lend-attributes.js';
import { FormControl } from '../forms/form-control.js';
import { hintAttributes, inputHintsType, passedAttributes } from './input-hints.js';

export type SelectionMode = 'select-characters' | 'select-words';
export type TextAlignment = 'left' | 'right' | 'center' | 'justify';

export const selectionModeType = keyword(['select-characters', 'select-words']);

const alignmentType = keyword(['left', 'right', 'center', 'justify'], {
  'align-left': 'left',
  'align-right': 'right',
  'align-h-center': 'center',
  'align-justify': 'justify',
});

/** The toolkit's spellings of attributes that HTML has too. */
const aliases: Record<string, string> = {
  'read-only': 'readOnly',
  'maximum-length': 'maxLength',
};

/** The settings that the text area and the text field share. */
export abstract class TextSettings extends FormControl {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(aliases), ...passedAttributes];
  }

  /** The hint to show while there is no text. */
  @property(text) placeholder = '';

  /** Stops the user from editing. The attribute `read-only` works too. */
  @property(withAttribute('readonly', flag)) readOnly = false;

  /** The most characters that the user may enter. */
  @property(withAttribute('maxlength', integerFrom(-1))) maxLength = -1;

  /** The fewest characters that are valid. */
  @property(withAttribute('minlength', integerFrom(-1))) minLength = -1;

  /** What the browser may fill it with, as for a native field. */
  @property(text) autocomplete = '';

  /** A message to show below it, which also marks it as wrong. It does not stop a form. */
  @property(text) errorText = '';

  /** Where lines stand. Left and right change places under `dir="rtl"`. Unset, it follows the text. */
  @property(alignmentType) horizontalAlignment: TextAlignment | undefined = undefined;

  /** Hints for an on-screen keyboard, such as `digits-only no-predictive-text`. */
  @property(inputHintsType) inputMethodHints = '';

  /** Whether the mouse selects text. */
  @property(flagOnByDefault) selectByMouse = true;

  /** Whether the mouse, and `moveCursorSelection()`, select characters or whole words. */
  @property(selectionModeType) mouseSelectionMode: SelectionMode = 'select-characters';

  /** Whether the selection is kept when the focus leaves. */
  @property(flagOnByDefault) persistentSelection = true;

  /** A popover or menu, or its id, to open in place of the browser's context menu. */
  @property(elementOrId) clipboardPopover: HTMLElement | string | null = null;

  #isHighlighted = false;

  /** The same as `placeholder`. */
  @property(text)
  get placeholderText(): string {
    return this.placeholder;
  }

  set placeholderText(placeholder: string | undefined) {
    this.placeholder = placeholder ?? '';
  }

  /** Whether the frame is lit: while it has the focus, or if this is set. */
  @property(flag)
  get highlighted(): boolean {
    return this.#isHighlighted || this.hasFocus;
  }

  set highlighted(highlighted: boolean | undefined) {
    this.#isHighlighted = !!highlighted;
    this.requestUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    const alias = aliases[name];
    if (alias) Reflect.set(this, alias, value);
    else if (passedAttributes.includes(name)) this.requestUpdate();
  }

  protected get hasFocus(): boolean {
    return this.isHydrated && this.matches(':focus-within');
  }

  protected get frameClass(): string {
    return [this.#isHighlighted && 'lit', this.horizontalAlignment].filter(Boolean).join(' ');
  }

  /** What the native control must be told. */
  protected get controlAttributes(): AttributeValues {
    const hinted = hintAttributes(this.inputMethodHints);
    const passed = passedAttributes.map((name) => [name, this.getAttribute(name) ?? hinted[name]]);
    return {
      ...(Object.fromEntries(passed) as AttributeValues),
      'data-hidden': hinted['data-hidden'],
      autocomplete: this.autocomplete || hinted.autocomplete,
      required: this.required,
      maxlength: this.maxLength >= 0 && this.maxLength,
      minlength: this.minLength >= 0 && this.minLength,
    };
  }
}
