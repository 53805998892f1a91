import { css, type CSSResult } from 'lit';

const visuallyHidden = css`
  position: absolute;
  inset-block-start: 0;
  inset-inline-start: 0;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
`;

/** Hides the `<div aria-live="polite">` of a template, whose words only a screen reader gets. */
export const liveRegionStyles: CSSResult = css`
  [aria-live] {
    ${visuallyHidden}
  }
`;

/** Adds a live region to an element that may be the page's own, and so has none of our styles. */
export function addLiveRegion(parent: Element): HTMLElement {
  const region = parent.ownerDocument.createElement('div');
  region.role = 'status';
  region.style.cssText = visuallyHidden.cssText;
  parent.prepend(region);
  return region;
}

/** Tells screen readers of something that moves no focus, through an empty live region. */
export function announce({ shadowRoot }: Element, text: string): void {
  const region = shadowRoot?.querySelector('[aria-live]');
  if (region) region.textContent = text;
}
