import { fieldOf, textOf } from '../collection/item-reader.js';
import { warn } from '../core/warn.js';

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

/** Values for names, such as `index`, that the item has no field for. */
export type Extras = Readonly<Record<string, unknown>>;

export interface TemplateInstance {
  readonly content: DocumentFragment;
  fill(item: unknown, extras: Extras): void;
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

/** A `<template>` with `{{field}}` placeholders in its texts and attributes. */
export class BoundTemplate {
  /** Without the placeholders, which no element must see or fetch. */
  readonly #blank: DocumentFragment;
  readonly #bindings: Binding[] = [];
  readonly #host: Element;

  constructor(template: HTMLTemplateElement, host: Element) {
    this.#host = host;
    this.#blank = template.content.cloneNode(true) as DocumentFragment;
    nodesOf(this.#blank).forEach((node, at) => {
      const attributes = [...((node as Partial<Element>).attributes ?? [])];
      if (this.#findBindings(node, at)) node.nodeValue = '';
      for (const attribute of attributes) {
        if (this.#findBindings(attribute, at, attribute.name))
          (node as Element).removeAttributeNode(attribute);
      }
    });
  }

  instantiate(): TemplateInstance {
    const content = this.#host.ownerDocument.importNode(this.#blank, true);
    const nodes = nodesOf(content);
    const written = new Map<Binding, string | null>();
    const fill = (item: unknown, extras: Extras): void => {
      for (const binding of this.#bindings) {
        const { node, attribute, pieces } = binding;
        const target = nodes[node] as HTMLElement;
        const values = pieces.map((piece, at) =>
          at % 2 === 0 ? piece : (fieldOf(item, piece) ?? fieldOf(extras, piece)),
        );
        const text = attribute ? attributeText(attribute, values) : values.map(textOf).join('');
        // Writing the same again would undo what the user has done since.
        if (text === written.get(binding)) continue;
        written.set(binding, text);
        if (attribute) writeAttribute(target, attribute, text);
        else target.nodeValue = text;
      }
    };
    return { content, fill };
  }

  #findBindings({ nodeValue, parentElement }: Node, node: number, attribute?: string): boolean {
    const pieces = nodeValue?.split(placeholder) ?? [];
    if (pieces.length < 2) return false;
    const isCode = attribute
      ? codeAttributes.test(attribute)
      : parentElement?.matches(codeElements);
    if (isCode) {
      warn(
        this.#host,
        `a placeholder in ${attribute ?? 'a script'} would run as code, and is left out. Use a listener on the list.`,
      );
    } else {
      this.#bindings.push({ node, attribute, pieces });
    }
    return true;
  }
}
