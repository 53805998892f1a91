import { html, nothing, render, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { repeat } from 'lit/directives/repeat.js';
import type { IndexRange } from '../../../collection/index-set.js';
import type { Line } from '../../../virtual/line.js';
import type { ItemList } from './item-list.js';
import type { OptionLines } from './list-window.js';

/** Draws the items of a model or a data source as `<u-option>`s. */
export class ItemLines implements OptionLines {
  readonly isVirtual = true;
  readonly belongsToPage = false;
  readonly retainedLines = [];
  lines: Line[] = [];

  readonly #container: HTMLElement;
  #list!: ItemList;
  #chosen = new Set<string>();

  constructor(container: HTMLElement) {
    this.#container = container;
  }

  get count(): number {
    return this.#list.count;
  }

  get active(): number {
    return this.#list.active;
  }

  get order(): unknown {
    return this.#list.order;
  }

  use(list: ItemList, values: readonly string[]): this {
    this.#list = list;
    this.#chosen = new Set(values);
    return this;
  }

  show({ start, end }: IndexRange): void {
    const length = Math.max(0, Math.min(end, this.count) - start);
    const indexes = Array.from({ length }, (_, offset) => start + offset);
    const renderLine = (index: number): TemplateResult => this.#renderLine(index);
    render(
      repeat(indexes, (index) => index, renderLine),
      this.#container,
    );

    this.lines = Array.from(this.#container.querySelectorAll('u-option'), (box, offset) => {
      const before = box.previousElementSibling as HTMLElement | null;
      return {
        index: start + offset,
        key: box,
        box,
        heading: before?.localName === 'div' ? before : undefined,
        isMeasured: false,
        isPlaceholder: !this.#list.rowAt(start + offset),
      };
    });
  }

  onLayout(): void {
    this.#list.want(this.lines.map(({ index }) => index));
  }

  release(): void {
    this.show({ start: 0, end: 0 });
  }

  /** A list box may not hold headings, so each option has its group as a description. */
  #renderLine(index: number): TemplateResult {
    const list = this.#list;
    const row = list.rowAt(index);
    const previous = list.rowAt(index - 1);
    const startsGroup = row?.group && (previous ? previous.group !== row.group : index === 0);
    // The analyzer wants an import of the option, which would split it from the combo box's file.
    return html`
      ${startsGroup ? html`<div part="heading" aria-hidden="true">${row.group}</div>` : nothing}
      <!-- @ts-ignore -->
      <u-option
        part="option"
        role="option"
        aria-selected=${!!row && this.#chosen.has(row.value)}
        aria-disabled=${ifDefined(row?.disabled ? 'true' : undefined)}
        aria-busy=${ifDefined(row ? undefined : 'true')}
        aria-description=${ifDefined(row?.group || undefined)}
        aria-posinset=${index + 1}
        aria-setsize=${list.ariaCount}
        data-index=${index}
        ?data-active=${index === list.active}
        .text=${row?.text ?? list.loadingText}
        .subtitleText=${row?.subtitleText ?? ''}
        .iconName=${row?.iconName ?? ''}
        .disabled=${!!row?.disabled}
      ></u-option>
    `;
  }
}
