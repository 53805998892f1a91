// The words around a control: its label above, and its help and error below.
import { html, nothing, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';

/** The mark of a required control. Assistive technology hears that from the control itself. */
export const requiredMark: TemplateResult = html`<span part="required" aria-hidden="true"></span>`;

export interface Label {
  readonly text: string;
  readonly part: string;
  readonly isRequired: boolean;
  readonly isDisabled: boolean;
  readonly onClick: () => void;
}

export function renderLabel(label: Label): TemplateResult {
  return html`
    <div
      part=${label.part}
      id="label"
      class="above"
      aria-disabled=${ifDefined(label.isDisabled || undefined)}
      @click=${label.onClick}
    >
      ${label.text}<slot name="label"></slot>${label.isRequired ? requiredMark : nothing}
    </div>
  `;
}

export function renderHelp(text: string): TemplateResult {
  return html`<div part="help" class="note">${text}<slot name="help"></slot></div>`;
}

/** An alert is read out as it appears. */
export function renderError(text: string, isAlert: boolean): TemplateResult {
  return html`
    <div part="error" class="note" role=${ifDefined(isAlert ? 'alert' : undefined)}>${text}</div>
  `;
}
