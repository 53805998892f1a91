import { installTokens } from '../styles/document-tokens.js';
import type { SuruElement } from './suru-element.js';
import { version } from './version.js';

const reportedRivals = new Set<string>();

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
  if (existing.version !== version && !reportedRivals.has(rival)) {
    reportedRivals.add(rival);
    console.warn(`suru-elements ${version}: ${rival} was registered first and stays in use.`);
  }
}
