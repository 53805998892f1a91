import { nothing, render } from 'lit';
import type { ItemFunction } from '../collection/item-reader.js';
import { BoundTemplate, type TemplateInstance } from './bound-template.js';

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

const byTemplate = new WeakMap<HTMLTemplateElement, { markup: string; renderer: Renderer }>();

/** The same template gives the same renderer, until its content changes. */
export function templateRenderer(
  template: HTMLTemplateElement,
  host: Element,
  itemName: string,
): Renderer {
  // The parser may not have finished the template when the host first sees it.
  const markup = template.innerHTML;
  const known = byTemplate.get(template);
  if (known?.markup === markup) return known.renderer;

  const bound = new BoundTemplate(template, host);
  const instances = new WeakMap<HTMLElement, TemplateInstance>();
  const renderer: Renderer = (box, item, index) => {
    const instance = instances.get(box) ?? bound.instantiate();
    instance.fill(item, { [itemName]: item, index });
    if (!instances.has(box)) box.append(instance.content);
    instances.set(box, instance);
  };
  byTemplate.set(template, { markup, renderer });
  return renderer;
}
