import { quote, warn } from '../../core/warn.js';
import { isElement } from '../../dom/flat-tree.js';

/** A page, a `<template>` of one, or the id of either. */
export type PageReference = HTMLElement | string;

/** What a stack can be given to show. */
export type PageSource = PageReference | (() => PageReference | Promise<PageReference>);

const templates = new WeakMap<Element, HTMLTemplateElement>();

/** The template that a page is a copy of. */
export function templateOf(page: Element): HTMLTemplateElement | undefined {
  return templates.get(page);
}

function stamp(template: HTMLTemplateElement, stack: Element): HTMLElement {
  const page = copyOf(template, stack);
  templates.set(page, template);
  return page;
}

function copyOf(template: HTMLTemplateElement, stack: Element): HTMLElement {
  const content = stack.ownerDocument.importNode(template.content, true);
  if (content.childElementCount === 1) return content.firstElementChild as HTMLElement;
  const page = stack.ownerDocument.createElement('u-page');
  page.append(content);
  return page;
}

/** The page that a reference means: a child of the stack, or one with no parent yet. */
export function pageFor(stack: HTMLElement, reference: unknown): HTMLElement | undefined {
  const root = stack.getRootNode() as ParentNode;
  const found =
    typeof reference === 'string' && reference
      ? root.querySelector(`#${CSS.escape(reference)}`)
      : reference;
  if (isElement(found)) {
    if (found.localName === 'template') return stamp(found as HTMLTemplateElement, stack);
    // A fragment is what a stamped template leaves its page in.
    const isFree = !found.parentElement && !found.isConnected && !found.contains(stack);
    if (found.parentNode === stack || isFree) return found;
  }
  warn(
    stack,
    `a page cannot be ${isElement(found) ? `a <${found.localName}> that is somewhere else` : quote(reference)}. ` +
      'Use a child, a new element, a <template>, the id of one, or a function that gives one.',
  );
  return undefined;
}
