import { lendAttributes, lentAttributes, type AttributeValues } from './lend-attributes.js';

/** Names the attributes that are lent, so that a copy of the element knows them from the page's own. */
const marker = 'data-u-lent';

const wanted = new WeakMap<Element, AttributeValues>();

let strippings: MutationObserver | undefined;

function claimCopied(element: Element): void {
  const lent = lentAttributes.get(element) ?? new Map<string, string>();
  lentAttributes.set(element, lent);
  for (const name of element.getAttribute(marker)?.split(' ') ?? []) {
    const value = element.getAttribute(name);
    if (value !== null) lent.set(name, value);
  }
}

function write(element: Element, values: AttributeValues): void {
  lendAttributes(element, values);
  const lent = lentAttributes.get(element);
  const names = Object.keys(values)
    .filter((name) => element.getAttribute(name) === lent?.get(name))
    .join(' ');
  if (!names) element.removeAttribute(marker);
  else if (names !== element.getAttribute(marker)) element.setAttribute(marker, names);
}

function restore(records: MutationRecord[]): void {
  for (const { target, attributeName } of records) {
    const element = target as Element;
    if (!element.hasAttribute(attributeName ?? '')) write(element, wanted.get(element) ?? {});
  }
}

/**
 * Lends attributes to an element of the page's markup, which other tools may morph or copy. They come
 * back when they are stripped, and in a copy they are still taken as lent.
 */
export function keepAttributes(element: Element, values: AttributeValues): void {
  const before = wanted.get(element);
  if (!before) claimCopied(element);
  const all = { ...before, ...values };
  wanted.set(element, all);
  write(element, all);
  if (Object.keys(values).every((name) => before && name in before)) return;
  strippings ??= new MutationObserver(restore);
  strippings.observe(element, { attributeFilter: Object.keys(all) });
}
