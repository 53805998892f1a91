import { Directive, ElementRef, forwardRef, inject } from '@angular/core';
import { NG_VALUE_ACCESSOR, type ControlValueAccessor } from '@angular/forms';

interface Control extends HTMLElement {
  disabled: boolean;
  value: unknown;
  checked?: boolean;
  files?: readonly File[];
  multiple?: boolean;
  values?: string[];
}

/** Lets `formControl`, `formControlName` and `ngModel` bind the controls of suru-elements. */
@Directive({
  selector: `u-calendar, u-checkbox, u-color-field, u-combo-box, u-date-field, u-date-picker, u-dial,
    u-file-field, u-number-field, u-option-selector, u-picker, u-radio-group, u-range-slider,
    u-slider, u-switch, u-text-area, u-text-field`,
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => SuruValueAccessor), multi: true },
  ],
  host: { '(input)': 'onChange?.(control[property])', '(focusout)': 'onTouched?.()' },
})
export class SuruValueAccessor implements ControlValueAccessor {
  protected readonly control = inject<ElementRef<Control>>(ElementRef).nativeElement;
  protected onChange?: (value: unknown) => void;
  protected onTouched?: () => void;

  protected get property(): 'checked' | 'files' | 'values' | 'value' {
    if ('checked' in this.control) return 'checked';
    if ('files' in this.control) return 'files';
    return this.control.multiple ? 'values' : 'value';
  }

  writeValue(value: unknown): void {
    Object.assign(this.control, { [this.property]: value });
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  setDisabledState(isDisabled: boolean): void {
    this.control.disabled = isDisabled;
  }
}
