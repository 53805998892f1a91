import { textOf } from '../collection/item-reader.js';
import { outerSize, translationAlong } from '../dom/along-axis.js';
import { finishRendering } from '../dom/finish-rendering.js';
import { insetChanged } from '../scroll/registry.js';
import { BoxHolder, createBox, type HolderOptions } from './box-holder.js';
import { lateDrawers } from './late-drawers.js';
import type { LineLayout } from './line-layout.js';
import type { Line } from './line.js';
import type { Renderer } from './renderers.js';

/** The holders of the headings among the lines, and of the one that is pinned. */
type Holders = Readonly<Record<'window' | 'pinned', HolderOptions>>;

/** The headings between sections, and the one that stays at the start of the view. */
export class SectionHeadings {
  readonly #host: HTMLElement;
  readonly #layout: LineLayout;
  readonly #holders: Holders;
  #sectionOf?: (index: number) => unknown;
  #renderer?: Renderer;
  #headings = new WeakSet<HTMLElement>();
  #holder?: BoxHolder;
  #pinned?: HTMLElement;
  #pinnedName?: string;
  #pinnedSize = 0;
  #push = 0;
  #inset = 0;

  constructor(host: HTMLElement, layout: LineLayout, holders: Holders) {
    this.#host = host;
    this.#layout = layout;
    this.#holders = holders;
    host.addEventListener(insetChanged, () => this.pin());
  }

  /** The renderer must not throw. Boxes that another one has drawn into are not used again. */
  setRenderer(renderer: Renderer): void {
    this.#renderer = renderer;
    this.#headings = new WeakSet();
  }

  setSections(sectionOf: ((index: number) => unknown) | undefined): void {
    this.#sectionOf = sectionOf;
    this.#pinnedName = undefined;
    if (sectionOf) (this.#holder ??= new BoxHolder(this.#host, this.#holders.pinned)).attach();
  }

  /** The name of the section that starts at a line, if one does. */
  startingAt(index: number): string {
    if (!this.#sectionOf) return '';
    const name = this.#nameAt(index);
    return index > 0 && name === this.#nameAt(index - 1) ? '' : name;
  }

  /** How much the pinned heading would cover of a line at the start of the view. */
  insetAt(index: number): number {
    if (!this.#sectionOf || this.startingAt(index) || !this.#nameAt(index)) return 0;
    if (this.#pinnedSize === 0) this.#show(this.#nameAt(index), index);
    return this.#pinnedSize;
  }

  headingFor({ index, heading }: Line): HTMLElement | undefined {
    const name = this.startingAt(index);
    return name ? this.#draw(heading, 'window', name, index) : undefined;
  }

  /** Shows the section that is at the start of the view, and lets the next one push it out. */
  pin(): void {
    const host = this.#host;
    const { sizes, view, axis, frame, source, lockedAnchor } = this.#layout;
    const inset = this.#sectionOf && sizes.count > 0 ? frame.inset : NaN;
    const start = view.start + inset;
    const index = start >= 0 && !lockedAnchor ? sizes.indexAt(start) : -1;
    const name = index >= 0 ? this.#nameAt(index) : '';
    if (name !== this.#pinnedName || (name && !host.contains(this.#pinned ?? null)))
      this.#show(name, index);
    if (!name || !this.#pinned) return;
    // A framework fills the heading only after it was measured.
    if (lateDrawers.has(host)) this.#pinnedSize = outerSize(this.#pinned, axis.name);

    if (inset !== this.#inset) frame.box('pinned').style.setProperty('--_inset', `${inset}px`);
    this.#inset = inset;
    const end = start + this.#pinnedSize;
    const next = source.lines.find(
      (line) =>
        line.index > index && sizes.offsetOf(line.index) < end && this.#nameAt(line.index) !== name,
    );
    const push = next ? sizes.offsetOf(next.index) - end : 0;
    if (push !== this.#push) this.#pinned.style.translate = translationAlong(host, axis.name, push);
    this.#push = push;
  }

  #show(name: string, index: number): void {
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
    this.#pinnedSize = outerSize(pinned, this.#layout.axis.name);
  }

  #nameAt(index: number): string {
    return textOf(this.#sectionOf?.(index));
  }

  #draw(
    used: HTMLElement | undefined,
    place: keyof Holders,
    name: string,
    index: number,
  ): HTMLElement {
    const heading =
      used && this.#headings.has(used) ? used : createBox(this.#host, this.#holders[place]);
    this.#headings.add(heading);
    heading.dataset.section = name;
    this.#renderer?.(heading, name, index);
    return heading;
  }
}
