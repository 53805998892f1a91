// A server cannot adopt the sheet of defined themes, so it writes their CSS after the element's own.
import { unsafeCSS, type LitElement } from 'lit';
import { themeSheetText } from '../../theming/theme-sheet.js';

const marker = '/*defined themes*/';

/** Tells suru.css to leave the element to the rules in its shadow root. */
const servedAttribute = 'data-u-served';

export function serveThemes(host: LitElement): void {
  const cssText = themeSheetText();
  const type = host.constructor as typeof LitElement;
  // The base element joins all its styles into the first.
  const own = type.elementStyles.slice(0, 1);
  type.elementStyles = cssText ? [...own, unsafeCSS(marker + cssText)] : own;
  host.toggleAttribute(servedAttribute, !!cssText);
}

/** Once the browser has themes, the server's would only keep what a new definition leaves out. */
export function dropServedThemes(host: LitElement): void {
  if (!host.hasAttribute(servedAttribute) || !themeSheetText()) return;
  host.removeAttribute(servedAttribute);
  const style = host.renderRoot.querySelector('style');
  style?.replaceChildren(style.textContent.split(marker)[0] ?? '');
}
