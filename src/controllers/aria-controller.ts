import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { isElement } from '../core/flat-tree.js';
import { lendAttributes } from '../core/lend-attributes.js';

const valueAttributes = [
  'aria-label',
  'aria-description',
  'aria-expanded',
  'aria-haspopup',
  'aria-current',
  'aria-keyshortcuts',
  // Not ARIA, but a dialog too looks for it on the control.
  'autofocus',
];
const referenceAttributes = ['aria-labelledby', 'aria-describedby', 'aria-controls'];
const wordChanges = { subtree: true, childList: true, characterData: true };

/** What names and describes the control when the host's attributes do not. */
export interface AriaDefaults {
  readonly labels?: () => Iterable<Node>;
  readonly name?: () => string;
  /** These are added to the page's own. */
  readonly descriptions?: () => Element[];
  /** Whether the host shows more than its control, such as buttons or an error. */
  readonly hasExtras?: () => boolean;
}

/**
 * Passes the labels and ARIA attributes that users put on a host to the native control inside it,
 * which is the node that assistive technology announces.
 */
export class AriaController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #defaults: AriaDefaults;
  readonly #control: () => Element | null;
  #observer?: MutationObserver;

  constructor(host: ReactiveElement, control: () => Element | null, defaults: AriaDefaults = {}) {
    this.#host = host;
    this.#defaults = defaults;
    this.#control = control;
    host.addController(this);
    // Nothing reports that a label or the owner of an id has come or gone, so look again here.
    host.addEventListener('focusin', this.#forward);
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(this.#forward);
    this.#observer.observe(this.#host, {
      attributeFilter: ['id', ...valueAttributes, ...referenceAttributes],
    });
    const page = this.#host.ownerDocument;
    if (page.readyState === 'loading') {
      page.addEventListener('DOMContentLoaded', this.#forward, { once: true });
    }
    if (this.#host.hasUpdated) queueMicrotask(this.#forward);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  hostUpdated(): void {
    this.#forward();
  }

  readonly #forward = (): void => {
    const host = this.#host;
    const control = this.#control();
    if (!control) return;
    const { labels, descriptions, name, hasExtras } = this.#defaults;
    const allLabels = host.ariaLabel ? [] : ([...(labels?.() ?? [])] as Element[]);
    // A label around a control with parts, such as a list, would put those in the name too.
    const hasParts = (control.role && control.firstElementChild) || hasExtras?.();
    const wrapper = hasParts ? allLabels.find((label) => label.contains(host)) : undefined;
    if (wrapper && host.isConnected) this.#observer?.observe(wrapper, wordChanges);
    const ownLabels = allLabels.filter((label) => label !== wrapper);
    const ownName = wrapper ? textAround(host, wrapper).replace(/\s+/g, ' ').trim() : name?.();
    lendAttributes(control, {
      ...Object.fromEntries(valueAttributes.map((each) => [each, host.getAttribute(each)])),
      'aria-label': host.getAttribute('aria-label') ?? (ownName || null),
    });
    const references = [
      [
        'aria-labelledby',
        'ariaLabelledByElements',
        orNull(host.ariaLabelledByElements) ?? ownLabels,
      ],
      [
        'aria-describedby',
        'ariaDescribedByElements',
        [...(host.ariaDescribedByElements ?? []), ...(descriptions?.() ?? [])],
      ],
      ['aria-controls', 'ariaControlsElements', host.ariaControlsElements],
    ] as const;
    for (const [attribute, property, wanted] of references) {
      const elements = orNull(wanted);
      // Elements leave the attribute empty. Ids in it are the page's, or a default in the template.
      const replacesIds = elements && !host.contains(control);
      if (replacesIds || !control.getAttribute(attribute)) control[property] = elements;
    }
  };
}

/** The words of a label that would be read out, less those of the host inside it. */
function textAround(host: Node, label: Node): string {
  return Array.from(label.childNodes, (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.nodeValue;
    if (node === host) return ' ';
    if (!isElement(node) || node.ariaHidden === 'true') return '';
    const { display } = getComputedStyle(node);
    if (display === 'none') return '';
    const words = node.ariaLabel ?? node.getAttribute('alt') ?? textAround(host, node);
    return display === 'inline' ? words : ` ${words} `;
  }).join('');
}

function orNull(elements?: readonly Element[] | null): readonly Element[] | null {
  return elements?.length ? elements : null;
}
