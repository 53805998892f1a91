import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';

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

/** What names and describes the control when the host's attributes do not. */
export interface AriaDefaults {
  readonly labels?: () => Iterable<Node>;
  readonly name?: () => string;
  readonly descriptions?: () => Element[];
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

  hostUpdated(): void {
    this.#forward();
  }

  readonly #forward = (): void => {
    const host = this.#host;
    const control = this.#control();
    if (!control) return;
    for (const name of valueAttributes) {
      const value = host.getAttribute(name);
      if (value === null) control.removeAttribute(name);
      else control.setAttribute(name, value);
    }
    const { labels: ownLabels, descriptions, name } = this.#defaults;
    const labels = host.ariaLabel ? [] : ([...(ownLabels?.() ?? [])] as Element[]);
    // A label around a control with parts, such as a list, would put those in the name too.
    const hasParts = control.role && control.firstElementChild;
    const wrapper = hasParts ? labels.find((label) => label.contains(host)) : undefined;
    control.ariaLabel ??= (wrapper ? textAround(host, wrapper).trim() : name?.()) || null;
    control.ariaLabelledByElements =
      orNull(host.ariaLabelledByElements) ?? orNull(labels.filter((label) => label !== wrapper));
    control.ariaDescribedByElements =
      orNull(host.ariaDescribedByElements) ?? orNull(descriptions?.());
    control.ariaControlsElements = orNull(host.ariaControlsElements);
  };
}

function textAround(host: Node, node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue ?? '';
  return node === host
    ? ''
    : Array.from(node.childNodes, (child) => textAround(host, child)).join('');
}

function orNull(elements?: readonly Element[] | null): readonly Element[] | null {
  return elements?.length ? elements : null;
}
