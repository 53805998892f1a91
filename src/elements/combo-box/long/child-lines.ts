import type { IndexRange } from '../../../collection/index-set.js';
import { lendAttributes } from '../../../dom/lend-attributes.js';
import { markOption, type ListState } from '../../../forms/drawn-list.js';
import { groupOf } from '../../../forms/option-data.js';
import { sameItems } from '../../../util/same-items.js';
import type { Line } from '../../../virtual/line.js';
import type { OptionLines } from './list-window.js';

/** The page's own options as lines. Styles hide those that are not marked as near the view. */
export class ChildLines implements OptionLines {
  readonly isVirtual = true;
  readonly belongsToPage = false;
  readonly retainedLines = [];
  lines: Line[] = [];
  order: readonly HTMLElement[] = [];
  active = -1;

  #selected = new Set<HTMLElement>();
  /** Options, and groups with whether their headings are near too. */
  #near = new Map<HTMLElement, 'start' | 'middle'>();

  get count(): number {
    return this.order.length;
  }

  use({ shown, selected, active }: ListState): this {
    if (!sameItems(shown, this.order)) this.order = shown;
    this.#selected = new Set(selected);
    this.active = shown.indexOf(active as HTMLElement);
    return this;
  }

  show({ start, end }: IndexRange): void {
    const before = this.#near;
    const near = (this.#near = new Map<HTMLElement, 'start' | 'middle'>());
    this.lines = this.order.slice(start, end).map((box, offset) => {
      const index = start + offset;
      const group = groupOf(box);
      const startsGroup = group && group !== this.order[index - 1]?.parentElement;
      if (group && !near.has(group)) near.set(group, startsGroup ? 'start' : 'middle');
      near.set(box, 'start');
      markOption(box, this.#selected.has(box), index === this.active);
      lendAttributes(box, { 'aria-posinset': index + 1, 'aria-setsize': this.count });
      const heading = startsGroup && group.shadowRoot?.querySelector<HTMLElement>('[part=heading]');
      return { index, key: box, box, heading: heading || undefined, isMeasured: false };
    });
    for (const element of new Set([...before.keys(), ...near.keys()])) {
      lendAttributes(element, { 'data-near': near.get(element), 'data-filtered': false });
    }
  }

  release(): void {
    this.show({ start: 0, end: 0 });
  }
}
