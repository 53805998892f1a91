import { css, type CSSResult } from 'lit';

/** Hides the `<div aria-live="polite">` of a template, whose words only a screen reader gets. */
export const liveRegionStyles: CSSResult = css`
  [aria-live] {
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: 0;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;

/** Tells screen readers of something that moves no focus, through an empty live region. */
export function announce({ shadowRoot }: Element, text: string): void {
  const region = shadowRoot?.querySelector('[aria-live]');
  if (region) region.textContent = text;
}
