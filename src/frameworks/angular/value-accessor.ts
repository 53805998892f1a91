import * as core from '@angular/core';
import { NG_VALUE_ACCESSOR, type ControlValueAccessor } from '@angular/forms';

interface Control extends HTMLElement {
  disabled: boolean;
  readonly multiple?: boolean;
}

/** Lets `formControl`, `formControlName` and `ngModel` bind the form controls. */
export class SuruValueAccessor implements ControlValueAccessor {
  // These two are `@Directive()` as Angular's partial compilation writes it: the stable form for
  // libraries, which an application's build links. Its compiler reads the selector from the
  // type, and its linker from the options, and each needs a literal.
  static readonly ɵfac = core.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '21.2.28',
    ngImport: core,
    type: SuruValueAccessor,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  } as never) as core.ɵɵFactoryDeclaration<SuruValueAccessor, never>;

  static readonly ɵdir: core.ɵɵDirectiveDeclaration<
    SuruValueAccessor,
    'u-calendar, u-checkbox, u-color-field, u-combo-box, u-date-field, u-date-picker, u-dial, u-file-field, u-number-field, u-option-selector, u-picker, u-radio-group, u-range-slider, u-slider, u-switch, u-text-area, u-text-field',
    never,
    Record<never, never>,
    Record<never, never>,
    never,
    never,
    true
  > = core.ɵɵngDeclareDirective({
    minVersion: '14.0.0',
    version: '21.2.28',
    ngImport: core,
    type: SuruValueAccessor,
    isStandalone: true,
    selector:
      'u-calendar, u-checkbox, u-color-field, u-combo-box, u-date-field, u-date-picker, u-dial, u-file-field, u-number-field, u-option-selector, u-picker, u-radio-group, u-range-slider, u-slider, u-switch, u-text-area, u-text-field',
    host: { listeners: { input: 'onInput()', focusout: 'onFocusOut($event)' } },
    providers: [
      {
        provide: NG_VALUE_ACCESSOR,
        useExisting: core.forwardRef(() => SuruValueAccessor),
        multi: true,
      },
    ],
  } as never);

  readonly #control = core.inject<core.ElementRef<Control>>(core.ElementRef).nativeElement;
  #onChange?: (value: unknown) => void;
  #onTouched?: () => void;

  writeValue(value: unknown): void {
    Reflect.set(this.#control, this.#property, value);
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.#onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.#onTouched = onTouched;
  }

  setDisabledState(isDisabled: boolean): void {
    this.#control.disabled = isDisabled;
  }

  protected onInput(): void {
    this.#onChange?.(Reflect.get(this.#control, this.#property));
  }

  /** The focus may only be moving among a group's own radio buttons. */
  protected onFocusOut({ relatedTarget }: FocusEvent): void {
    if (!this.#control.contains(relatedTarget as Node | null)) this.#onTouched?.();
  }

  /** By the tag, since the element may not be defined yet. */
  get #property(): 'checked' | 'files' | 'values' | 'value' {
    const control = this.#control;
    if (['u-checkbox', 'u-switch'].includes(control.localName)) return 'checked';
    if (control.localName === 'u-file-field') return 'files';
    return (control.multiple ?? control.hasAttribute('multiple')) ? 'values' : 'value';
  }
}
