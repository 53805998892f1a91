import { warn } from '../../../core/warn.js';
import { fieldOf, textOf } from '../data/field.js';

/** Splitting by this leaves the paths at the odd places. */
const placeholder = /\{\{\s*([^{}\s]+)\s*\}\}/;

/** Where a value would be run as code. */
const codeAttributes = /^(on|srcdoc$)/i;
const codeElements = 'script';
const scriptAddress = /^[\0- ]*javascript:/i;
const addressAttributes = /(^|:)(href|src|action|formaction|data|to|from|values)$/;

interface Hole {
  /** Counts the elements and texts of the template, in order. */
  readonly node: number;
  readonly attribute?: string;
  readonly pieces: readonly string[];
}

/** What the names mean that the item has no field for. */
export type Extras = Readonly<Record<string, unknown>>;

export interface Stamp {
  readonly content: DocumentFragment;
  fill(item: unknown, extras: Extras): void;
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

function writeAttribute(element: HTMLElement, name: string, values: unknown[]): void {
  const [before, value, after] = values;
  const isWhole = values.length === 3 && before === '' && after === '';
  const isOff =
    value === undefined || value === null || (value === false && !name.startsWith('aria-'));
  const text = values.map(textOf).join('');
  const isScript =
    addressAttributes.test(name) && scriptAddress.test(text.replace(/[\t\n\r]/g, ''));
  if ((isWhole && isOff) || isScript) element.removeAttribute(name);
  // A strict Content-Security-Policy forbids the attribute, but not this.
  else if (name === 'style') element.style.cssText = text;
  else if (element.getAttribute(name) !== text) element.setAttribute(name, text);
}

/** A `<template>` with `{{field}}` placeholders in its texts and attributes. */
export class Stencil {
  /** Without the placeholders, which no element must see or fetch. */
  readonly #blank: DocumentFragment;
  readonly #holes: Hole[] = [];
  readonly #list: Element;

  constructor(template: HTMLTemplateElement, list: Element) {
    this.#list = list;
    this.#blank = template.content.cloneNode(true) as DocumentFragment;
    nodesOf(this.#blank).forEach((node, at) => {
      const attributes = [...((node as Partial<Element>).attributes ?? [])];
      if (this.#findHoles(node, at)) node.nodeValue = '';
      for (const attribute of attributes) {
        if (this.#findHoles(attribute, at, attribute.name))
          (node as Element).removeAttributeNode(attribute);
      }
    });
  }

  stamp(): Stamp {
    const content = this.#list.ownerDocument.importNode(this.#blank, true);
    const nodes = nodesOf(content);
    const fill = (item: unknown, extras: Extras): void => {
      for (const { node, attribute, pieces } of this.#holes) {
        const target = nodes[node] as HTMLElement;
        const values = pieces.map((piece, at) =>
          at % 2 === 0 ? piece : (fieldOf(item, piece) ?? fieldOf(extras, piece)),
        );
        if (attribute) writeAttribute(target, attribute, values);
        else target.nodeValue = values.map(textOf).join('');
      }
    };
    return { content, fill };
  }

  #findHoles({ nodeValue, parentElement }: Node, node: number, attribute?: string): boolean {
    const pieces = nodeValue?.split(placeholder) ?? [];
    if (pieces.length < 2) return false;
    const isCode = attribute
      ? codeAttributes.test(attribute)
      : parentElement?.matches(codeElements);
    if (isCode) {
      warn(
        this.#list,
        `a placeholder in ${attribute ?? 'a script'} would run as code, and is left out. Use a listener on the list.`,
      );
    } else {
      this.#holes.push({ node, attribute, pieces });
    }
    return true;
  }
}
