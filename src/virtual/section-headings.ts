import { textOf, reportThrown, type ItemFunction } from '../collection/item-reader.js';
import { finishRendering } from '../dom/finish-rendering.js';
import type { ListCore } from '../elements/list-view/list-core.js';
import { insetChanged } from '../scroll/target.js';
import { createBox, Holder, type Place } from './box-holder.js';
import type { Row } from './line.js';
import { outerSize } from './measure.js';
import type { Painter } from './renderers.js';
import { translationAlong } from './translation.js';

/** The headings between a list's sections, and the one that stays at the start of the view. */
export class Sections {
  readonly #list: ListCore;
  #sectionOf?: ItemFunction;
  #paint?: Painter;
  #headings = new WeakSet<HTMLElement>();
  #holder?: Holder;
  #pinned?: HTMLElement;
  #pinnedName?: string;
  #pinnedSize = 0;
  #push = 0;
  #inset = 0;

  constructor(list: ListCore) {
    this.#list = list;
    list.host.addEventListener(insetChanged, () => this.pin());
  }

  configure(sectionOf: ItemFunction | undefined, paint: Painter): void {
    this.#sectionOf = sectionOf;
    this.#pinnedName = undefined;
    if (paint !== this.#paint) this.#headings = new WeakSet();
    this.#paint = paint;
    if (sectionOf) (this.#holder ??= new Holder(this.#list.host, 'pinned')).attach();
  }

  /** The name of the section that starts at a row, if one does. */
  startingAt(index: number): string {
    if (!this.#sectionOf) return '';
    const name = this.#nameAt(index);
    return index > 0 && name === this.#nameAt(index - 1) ? '' : name;
  }

  /** How much the pinned heading would cover of a row at the start of the view. */
  coverOf(index: number): number {
    if (!this.#sectionOf || this.startingAt(index) || !this.#nameAt(index)) return 0;
    if (this.#pinnedSize === 0) this.#show(this.#nameAt(index), index);
    return this.#pinnedSize;
  }

  headingFor({ index, heading }: Row): HTMLElement | undefined {
    const name = this.startingAt(index);
    return name ? this.#draw(heading, 'window', name, index) : undefined;
  }

  /** Shows the section that is at the start of the view, and lets the next one push it out. */
  pin(): void {
    const { host, layout, data, source } = this.#list;
    const { sizes, view, axis } = layout;
    const inset = this.#sectionOf && data.items.count > 0 ? layout.frame.inset : NaN;
    const start = view.start + inset;
    const index = start >= 0 && !layout.lock ? sizes.indexAt(start) : -1;
    const name = index >= 0 ? this.#nameAt(index) : '';
    if (name !== this.#pinnedName || (name && !host.contains(this.#pinned ?? null)))
      this.#show(name, index);
    if (!name || !this.#pinned) return;

    if (inset !== this.#inset)
      layout.frame.box('pinned').style.setProperty('--_inset', `${inset}px`);
    this.#inset = inset;
    const end = start + this.#pinnedSize;
    const next = source.rows.find(
      (row) =>
        row.index > index && sizes.offsetOf(row.index) < end && this.#nameAt(row.index) !== name,
    );
    const push = next ? sizes.offsetOf(next.index) - end : 0;
    if (push !== this.#push) this.#pinned.style.translate = translationAlong(host, axis.name, push);
    this.#push = push;
  }

  #show(name: string, index: number): void {
    const { layout } = this.#list;
    const pinned = name ? this.#draw(this.#pinned, 'pinned', name, index) : undefined;
    if (pinned !== this.#pinned) this.#pinned?.remove();
    this.#pinned = pinned;
    this.#pinnedName = name;
    if (!pinned) return;
    const holder = this.#holder?.attach();
    if (pinned.parentNode !== holder) holder?.append(pinned);
    pinned.style.translate = '';
    this.#push = 0;
    finishRendering(pinned);
    this.#pinnedSize = outerSize(pinned, layout.axis.name);
  }

  #nameAt(index: number): string {
    return textOf(this.#sectionOf?.(this.#list.data.items.at(index), index));
  }

  #draw(used: HTMLElement | undefined, place: Place, name: string, index: number): HTMLElement {
    const { host } = this.#list;
    const heading = used && this.#headings.has(used) ? used : createBox(host, place);
    this.#headings.add(heading);
    heading.dataset.section = name;
    // A list may hold nothing but its rows. The first row of a section names it instead.
    heading.ariaHidden = 'true';
    try {
      this.#paint?.(heading, name, index);
    } catch (error) {
      reportThrown(host, 'sectionDelegate', index, error);
    }
    return heading;
  }
}
