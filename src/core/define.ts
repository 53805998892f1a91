import { installTokens } from '../styles/document-tokens.js';
import { supportCondition } from './support-condition.js';
import type { SuruElement } from './suru-element.js';
import { version } from './version.js';

const reported = new Set<string>();

function report(message: string): void {
  if (!reported.has(message)) console.warn(`suru-elements ${version}: ${message}`);
  reported.add(message);
}

/**
 * Lit's server can be told to connect its stand-ins for elements. They have no page to join, and
 * are never disconnected, so whatever they subscribed to would keep them for good. They need only
 * a root for their content's events to pass through, which is closed as it cannot be searched.
 */
function connectOnServer(this: Element): void {
  this.attachShadow({ mode: 'closed' });
}

/** Registers an element, unless its tag is taken: a page may load the library twice. */
export function define(tagName: keyof HTMLElementTagNameMap, element: typeof SuruElement): void {
  // There an element would throw, and its shadow root would hide what suru.css keeps readable.
  if (typeof CSS !== 'undefined' && !CSS.supports(supportCondition)) {
    report('this browser is too old, so the elements show as plain text.');
    return;
  }
  if (typeof document !== 'undefined' && 'adoptedStyleSheets' in document) installTokens(document);

  const existing = customElements.get(tagName) as { version?: string } | undefined;
  if (!existing) {
    if (!('ownerDocument' in element.prototype)) {
      Object.assign(element.prototype, { connectedCallback: connectOnServer });
    }
    customElements.define(tagName, element);
    return;
  }
  const rival = existing.version ? `version ${existing.version}` : `another <${tagName}>`;
  if (existing.version !== version) report(`${rival} was registered first and stays in use.`);
}
