import type { OptionRow } from './option-items.js';

// An option may not be defined yet when its list first reads it, so these read the markup.

export function textOf(option: Element): string {
  return option.getAttribute('text') || option.textContent.replace(/\s+/g, ' ').trim();
}

export function subtitleOf(option: Element & { subtitleText?: string }): string {
  return option.subtitleText ?? option.getAttribute('subtitle-text') ?? '';
}

export function valueOf(option: Element): string {
  return option.getAttribute('value') ?? textOf(option);
}

export function isEnabled(option: Element): boolean {
  return !option.hasAttribute('disabled') && !groupOf(option)?.hasAttribute('disabled');
}

export function groupOf(option: Element): HTMLElement | null {
  const parent = option.parentElement;
  return parent?.localName === 'u-option-group' ? parent : null;
}

export function rowOfOption(option: Element): OptionRow {
  return {
    text: textOf(option),
    value: valueOf(option),
    iconName: option.getAttribute('icon-name'),
    disabled: !isEnabled(option),
  };
}

/** The attributes of options that their list must follow. */
export const optionAttributes = ['value', 'text', 'disabled', 'selected', 'icon-name'];
