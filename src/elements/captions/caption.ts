import { html, nothing, type TemplateResult } from 'lit';

/** One label of a stack, which exists only when it has text or slotted content. */
export function caption(
  name: 'title' | 'subtitle' | 'summary',
  text: string,
  usedSlots: string[] | undefined,
): TemplateResult | typeof nothing {
  if (usedSlots?.includes(name)) return html`<slot name=${name} part=${name}></slot>`;
  if (text) return html`<div part=${name}>${text}</div>`;
  // A server cannot see children, so it leaves a slot that takes no room when empty.
  return usedSlots ? nothing : html`<slot name=${name}></slot>`;
}
