import { nothing, render } from 'lit';
import type { ItemFunction } from '../collection/item-reader.js';
import { Stencil, type Stamp } from './bound-template.js';

/** Draws an item into a box, over whatever it drew there before. */
export type Painter = (box: HTMLElement, item: unknown, index: number) => void;

export function functionPainter(delegate: ItemFunction): Painter {
  return (box, item, index) => {
    const content = delegate(item, index);
    // Lit would not notice that a node which it last put here has since been in another row.
    if ((content as Partial<Node> | undefined)?.nodeType && (content as Node).parentNode !== box) {
      render(nothing, box);
    }
    render(content, box);
  };
}

const painters = new WeakMap<HTMLTemplateElement, { markup: string; paint: Painter }>();

/** The same template gives the same painter, until its content changes. */
export function templatePainter(
  template: HTMLTemplateElement,
  list: Element,
  itemName: string,
): Painter {
  // The parser may not have finished the template when the list first sees it.
  const markup = template.innerHTML;
  const known = painters.get(template);
  if (known?.markup === markup) return known.paint;

  const stencil = new Stencil(template, list);
  const stamps = new WeakMap<HTMLElement, Stamp>();
  const paint: Painter = (box, item, index) => {
    const stamp = stamps.get(box) ?? stencil.stamp();
    stamp.fill(item, { [itemName]: item, index });
    if (!stamps.has(box)) box.append(stamp.content);
    stamps.set(box, stamp);
  };
  painters.set(template, { markup, paint });
  return paint;
}
