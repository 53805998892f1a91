import { nothing, render } from 'lit';
import { fieldOf, textOf, type ItemFunction } from '../collection/item-reader.js';
import { warn } from '../core/warn.js';

/** Draws an item into a box, over whatever it drew there before. */
export type Renderer = (box: HTMLElement, item: unknown, index: number) => void;

export function functionRenderer(delegate: ItemFunction): Renderer {
  return (box, item, index) => {
    const content = delegate(item, index);
    // Lit would not notice that a node which it last put here has since been in another box.
    if ((content as Partial<Node> | undefined)?.nodeType && (content as Node).parentNode !== box) {
      render(nothing, box);
    }
    render(content, box);
  };
}

/** Splitting by this leaves the paths at the odd places. */
const placeholder = /\{\{\s*([^{}\s]+)\s*\}\}/;

/** Where a value would be run as code. */
const codeAttributes = /^(on|srcdoc$)/i;
const codeElements = 'script';
const scriptAddress = /^[\0- ]*javascript:/i;
const addressAttributes = /(^|:)(href|src|action|formaction|data|to|from|values)$/;

const liveAttributes = /^(checked|value|selected|expanded)$/;
/** For these, a field that is 0 or empty means no, as in data from SQL. */
const flagAttributes = /^(checked|disabled|expanded|hidden|selected)$/;

interface Binding {
  /** The node's place among the elements and texts of the template. */
  readonly node: number;
  readonly attribute?: string;
  readonly pieces: readonly string[];
}

/** A template's content in one box, and the text that each binding last wrote there. */
interface Copy {
  readonly content: DocumentFragment;
  readonly nodes: readonly Node[];
  readonly written: Map<Binding, string | null>;
}

function copyOf(blank: DocumentFragment, host: Element): Copy {
  const content = host.ownerDocument.importNode(blank, true);
  return { content, nodes: nodesOf(content), written: new Map() };
}

/** The field that a text consists of, if it is one placeholder. */
export function soleFieldOf(text: string): string | undefined {
  const [before, field, ...after] = text.split(placeholder);
  return before === '' && after.join() === '' ? field : undefined;
}

function nodesOf(root: DocumentFragment): Node[] {
  const walker = root.ownerDocument.createTreeWalker(
    root,
    NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT,
  );
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}

/** The text of an attribute, or null for none. */
function attributeText(name: string, values: unknown[]): string | null {
  const [before, value, after] = values;
  const isWhole = values.length === 3 && before === '' && after === '';
  const isNothing = value === undefined || value === null;
  const isOff = flagAttributes.test(name)
    ? !value
    : isNothing || (value === false && !name.startsWith('aria-'));
  const text = values.map(textOf).join('');
  const isScript =
    addressAttributes.test(name) && scriptAddress.test(text.replace(/[\t\n\r]/g, ''));
  return (isWhole && isOff) || isScript ? null : text;
}

function writeAttribute(element: HTMLElement, name: string, text: string | null): void {
  if (text === null) element.removeAttribute(name);
  // A strict Content-Security-Policy forbids the attribute, but not this.
  else if (name === 'style') element.style.cssText = text;
  else element.setAttribute(name, text);

  // Once the user has changed one of these, its attribute no longer does.
  if (!liveAttributes.test(name)) return;
  const live: unknown = Reflect.get(element, name);
  const wanted = name === 'value' ? (text ?? '') : text !== null;
  if (typeof live === typeof wanted) Reflect.set(element, name, wanted);
}

/** Takes the placeholders out of a template's content, since no element must see or fetch them. */
function takeBindings(content: DocumentFragment, host: Element): Binding[] {
  const bindings: Binding[] = [];
  const bind = ({ nodeValue, parentElement }: Node, node: number, attribute?: string): boolean => {
    const pieces = nodeValue?.split(placeholder) ?? [];
    if (pieces.length < 2) return false;
    const isCode = attribute
      ? codeAttributes.test(attribute)
      : parentElement?.matches(codeElements);
    if (isCode) {
      warn(
        host,
        `a placeholder in ${attribute ?? 'a script'} would run as code, and is left out. Use a listener on the list.`,
      );
    } else {
      bindings.push({ node, attribute, pieces });
    }
    return true;
  };
  nodesOf(content).forEach((node, at) => {
    const attributes = [...((node as Partial<Element>).attributes ?? [])];
    if (bind(node, at)) node.nodeValue = '';
    for (const attribute of attributes) {
      if (bind(attribute, at, attribute.name)) (node as Element).removeAttributeNode(attribute);
    }
  });
  return bindings;
}

const byTemplate = new WeakMap<HTMLTemplateElement, { markup: string; renderer: Renderer }>();

/**
 * Draws a `<template>` with `{{field}}` placeholders in its texts and attributes. The same template
 * gives the same renderer, until its content changes.
 */
export function templateRenderer(
  template: HTMLTemplateElement,
  host: Element,
  itemName: string,
): Renderer {
  // The parser may not have finished the template when the host first sees it.
  const markup = template.innerHTML;
  const known = byTemplate.get(template);
  if (known?.markup === markup) return known.renderer;

  const blank = template.content.cloneNode(true) as DocumentFragment;
  const bindings = takeBindings(blank, host);
  const copies = new WeakMap<HTMLElement, Copy>();
  const renderer: Renderer = (box, item, index) => {
    const copy = copies.get(box) ?? copyOf(blank, host);
    // These names serve where the item has no such field.
    const extras = { [itemName]: item, index };
    for (const binding of bindings) {
      const { node, attribute, pieces } = binding;
      const target = copy.nodes[node] as HTMLElement;
      const values = pieces.map((piece, at) =>
        at % 2 === 0 ? piece : (fieldOf(item, piece) ?? fieldOf(extras, piece)),
      );
      const text = attribute ? attributeText(attribute, values) : values.map(textOf).join('');
      // Writing the same again would undo what the user has done since.
      if (text === copy.written.get(binding)) continue;
      copy.written.set(binding, text);
      if (attribute) writeAttribute(target, attribute, text);
      else if (target.parentNode) target.nodeValue = text;
      else {
        // A page translator has put a node of its own in place of this one.
        copies.delete(box);
        box.replaceChildren();
        renderer(box, item, index);
        return;
      }
    }
    if (!copies.has(box)) box.append(copy.content);
    copies.set(box, copy);
  };
  byTemplate.set(template, { markup, renderer });
  return renderer;
}
