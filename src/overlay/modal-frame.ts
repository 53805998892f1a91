import { html, type TemplateResult } from 'lit';

/** The inside of a modal surface: a scrim, and a panel between two guards that keep Tab in it. */
export function modalFrame(panel: TemplateResult): TemplateResult {
  // The scrim is focusable, or else the browser would focus the first guard as the dialog opens.
  return html`
    <div part="scrim" tabindex="-1"></div>
    <div data-tab-guard tabindex="0" aria-hidden="true"></div>
    ${panel}
    <div data-tab-guard tabindex="0" aria-hidden="true"></div>
  `;
}
