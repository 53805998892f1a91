import { lendAttributes, lentAttributes, type AttributeValues } from './lend-attributes.js';

/** Names the attributes that are lent, so that a copy of the element knows them from the page's own. */
const marker = 'data-u-lent';

const watched = new WeakSet<Element>();

let strippings: MutationObserver | undefined;

const lentTo = (element: Element): [string, string][] => [...(lentAttributes.get(element) ?? [])];

function claimCopied(element: Element): void {
  const lent = new Map(lentTo(element));
  for (const name of element.getAttribute(marker)?.split(' ') ?? []) {
    const value = element.getAttribute(name);
    if (value !== null) lent.set(name, value);
  }
  lentAttributes.set(element, lent);
}

function mark(element: Element): void {
  const names = lentTo(element)
    .flatMap(([name, value]) => (element.getAttribute(name) === value ? name : []))
    .join(' ');
  if (!names) element.removeAttribute(marker);
  else if (names !== element.getAttribute(marker)) element.setAttribute(marker, names);
}

function restore(records: MutationRecord[], observer: MutationObserver): void {
  for (const element of new Set(records.map(({ target }) => target as Element))) {
    lendAttributes(element, Object.fromEntries(lentTo(element)));
    mark(element);
  }
  // An element that strips an attribute as soon as it gets it would otherwise keep this going for ever.
  observer.takeRecords();
}

/**
 * Lends attributes to an element of the page's markup, which other tools may morph or copy. They come
 * back when they are stripped, and in a copy they are still taken as lent.
 */
export function keepAttributes(element: Element, values: AttributeValues): void {
  if (!watched.has(element)) {
    watched.add(element);
    claimCopied(element);
    (strippings ??= new MutationObserver(restore)).observe(element, { attributes: true });
  }
  lendAttributes(element, values);
  mark(element);
}
