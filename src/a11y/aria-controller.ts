import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { flatChildren, isElement } from '../dom/flat-tree.js';
import { lendAttributes, type AttributeValues } from '../dom/lend-attributes.js';
import { IdWatcher, type IdUse } from './id-watcher.js';

const valueAttributes = [
  'aria-label',
  'aria-description',
  'aria-expanded',
  'aria-haspopup',
  'aria-current',
  'aria-keyshortcuts',
  // Not ARIA, but a dialog looks for it on the control.
  'autofocus',
];
const referenceProperties = {
  'aria-labelledby': 'ariaLabelledByElements',
  'aria-describedby': 'ariaDescribedByElements',
  'aria-controls': 'ariaControlsElements',
} as const;
type ReferenceAttribute = keyof typeof referenceProperties;
const referenceAttributes = Object.keys(referenceProperties);
const watchedAttributes = ['id', ...valueAttributes, ...referenceAttributes];
const hasWatchedAttribute = watchedAttributes.map((name) => `[${name}]`).join();
const textChanges = { subtree: true, childList: true, characterData: true };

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
  readonly #ids = new IdWatcher(() => this.#forward());
  #observer?: MutationObserver;
  /** False until there is something to forward, which for most buttons is never. */
  #isNeeded = false;

  constructor(host: ReactiveElement, control: () => Element | null, defaults: AriaDefaults = {}) {
    this.#host = host;
    this.#defaults = defaults;
    this.#control = control;
    host.addController(this);
    // Nothing reports that a label around the host has lost its `for`, so look again here.
    host.addEventListener('focusin', this.#forward);
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(this.#forward);
    this.#observer.observe(this.#host, { attributeFilter: watchedAttributes });
    const page = this.#host.ownerDocument;
    if (page.readyState === 'loading') {
      page.addEventListener('DOMContentLoaded', this.#forward, { once: true });
    }
    if (this.#host.hasUpdated) queueMicrotask(this.#forward);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#ids.watch();
  }

  hostUpdated(): void {
    this.#forward();
  }

  readonly #forward = (): void => {
    const host = this.#host;
    const control = this.#control();
    if (!control) return;
    const { labels, descriptions, name, hasExtras } = this.#defaults;
    const ownLabels = host.ariaLabel ? [] : ([...(labels?.() ?? [])] as Element[]);
    const ownDescriptions = descriptions?.() ?? [];
    this.#isNeeded ||=
      !!(name ?? ownLabels[0] ?? ownDescriptions[0]) || host.matches(hasWatchedAttribute);
    if (!this.#isNeeded) return;

    this.#watchIds();
    const labelledBy = this.#targetsOf('aria-labelledby');
    const naming = labelledBy.length > 0 ? labelledBy : ownLabels;
    const describing = [...this.#targetsOf('aria-describedby'), ...ownDescriptions];

    // The text is copied in older browsers, which cannot refer to an element in another tree, and for
    // a control of the page's, which may not refer into a shadow root.
    const canReferTo = (elements: readonly Element[]): boolean =>
      'ariaLabelledByElements' in control &&
      !(host.contains(control) && elements.some((each) => host.shadowRoot?.contains(each)));
    // A label around a control with parts, such as a list, would put those in the name too.
    const isInLabel = naming.some((label) => label.contains(host));
    const copiesName =
      !canReferTo(naming) ||
      (isInLabel && ((control.role && control.firstElementChild) || hasExtras?.()));
    const copiedName = copiesName ? this.#copyText(naming) : '';
    const copiesDescription = !canReferTo(describing);
    const copiedDescription = copiesDescription ? this.#copyText(describing) : '';
    const values: AttributeValues = {};
    for (const each of valueAttributes) values[each] = host.getAttribute(each);
    values['aria-label'] = copiedName || (values['aria-label'] ?? (name?.() || null));
    if (copiedDescription) values['aria-description'] = copiedDescription;
    lendAttributes(control, values);
    this.#refer(control, 'aria-labelledby', copiesName ? [] : naming);
    this.#refer(control, 'aria-describedby', copiesDescription ? [] : describing);
    this.#refer(control, 'aria-controls', this.#targetsOf('aria-controls'));
  };

  #idsIn(attribute: string): string[] {
    return this.#host.getAttribute(attribute)?.match(/\S+/g) ?? [];
  }

  #targetsOf(attribute: ReferenceAttribute): readonly Element[] {
    // Setting the property gives an empty attribute.
    if (!this.#host.hasAttribute(attribute)) return [];
    const root = this.#host.getRootNode() as Partial<Document>;
    return (
      this.#host[referenceProperties[attribute]] ??
      this.#idsIn(attribute).flatMap((id) => root.getElementById?.(id) ?? [])
    );
  }

  #refer(control: Element, attribute: ReferenceAttribute, elements: readonly Element[]): void {
    if (elements.length === 0 && !control.hasAttribute(attribute)) return;
    // Setting the property empties the attribute, so any ids in it came from the page or a template.
    // The page's are kept, and a template's give way to other elements or to an `aria-label`.
    const isOutranked = attribute === 'aria-labelledby' && this.#host.ariaLabel;
    const replacesIds = (elements.length > 0 || isOutranked) && !this.#host.contains(control);
    const property = referenceProperties[attribute];
    if (property in control && (replacesIds || !control.getAttribute(attribute))) {
      control[property] = elements.length > 0 ? elements : null;
    }
  }

  #watchIds(): void {
    const host = this.#host;
    if (!host.isConnected) return;
    const uses = referenceAttributes
      .flatMap((each) => this.#idsIn(each))
      .map((id): IdUse => ['id', id]);
    if (host.id && this.#defaults.labels) uses.push(['for', host.id]);
    this.#ids.watch(host.getRootNode(), uses);
  }

  /** Gives the text of elements, and forwards it again when it changes. */
  #copyText(elements: readonly Element[]): string {
    const host = this.#host;
    const watch = (node: Node): void => {
      if (host.isConnected && node !== host) this.#observer?.observe(node, textChanges);
    };
    const texts = elements.map((element) => spokenText(host, element, watch));
    return texts.join(' ').replace(/\s+/g, ' ').trim();
  }
}

/** The text of a label that a screen reader would read, without that of the host inside it. */
function spokenText(host: Node, label: Element, watch: (node: Node) => void): string {
  watch(label.shadowRoot ?? label);
  return Array.from(flatChildren(label), (node) => {
    watch(node);
    if (node.nodeType === Node.TEXT_NODE) return node.nodeValue;
    if (node === host) return ' ';
    if (!isElement(node) || node.ariaHidden === 'true') return '';
    const { display } = getComputedStyle(node);
    if (display === 'none') return '';
    const text = node.ariaLabel ?? node.getAttribute('alt') ?? spokenText(host, node, watch);
    return display === 'inline' ? text : ` ${text} `;
  }).join('');
}
