import { html, type TemplateResult } from 'lit';

/** The inside of a modal surface: a scrim, and a panel that Tab goes round in. */
export function modalFrame(panel: TemplateResult): TemplateResult {
  // The browser would focus the first guard as it opens, were there nothing before it to take that.
  return html`
    <div part="scrim" tabindex="-1"></div>
    <div data-tab-guard tabindex="0"></div>
    ${panel}
    <div data-tab-guard tabindex="0"></div>
  `;
}
