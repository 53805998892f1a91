import type { ReactiveElement } from '@lit/reactive-element';
import type { CSSResult } from 'lit';
import { sheetFor } from '../dom/sheets.js';

/** Adds CSS that came on demand. It goes before the host's other sheets, so that they outrank it. */
export function adoptLateStyles(host: ReactiveElement, ...styles: CSSResult[]): void {
  const adopt = (): void => {
    const root = host.renderRoot as ShadowRoot;
    const sheet = sheetFor(host.ownerDocument, styles.join(''));
    if (sheet && !root.adoptedStyleSheets.includes(sheet))
      root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  };
  // Moving to another document drops every adopted sheet.
  host.addController({ hostConnected: adopt });
}
