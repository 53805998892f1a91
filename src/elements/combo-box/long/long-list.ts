import type { ReactiveController } from '@lit/reactive-element';
import { html, nothing, type TemplateResult } from 'lit';
import { HostStyleController } from '../../../core/host-style-controller.js';
import type { WordsController } from '../../../i18n/words-controller.js';
import '../../scroll-view/define.js';
import { ChildLines } from './child-lines.js';
import { ItemLines } from './item-lines.js';
import { ItemList, type ItemChoices, type ItemListHost } from './item-list.js';
import { ListWindow, type OptionLines } from './list-window.js';
import { styles } from './long-list.styles.js';

interface LongListHost extends ItemListHost {
  readonly maximumVisibleItems: number;
  readonly selectedOptions: HTMLElement[];
}

/** The list of a combo box that has data or many children. It draws only the options near its view. */
export class LongList implements ReactiveController {
  /** There is none while the options are children. */
  items?: ItemList;

  readonly #host: LongListHost;
  readonly #words: WordsController;
  readonly #choices: ItemChoices;
  readonly #childLines = new ChildLines();
  #itemLines?: ItemLines;
  #window?: ListWindow;

  constructor(host: LongListHost, words: WordsController, choices: ItemChoices) {
    this.#host = host;
    this.#words = words;
    this.#choices = choices;
    host.addController(this);
    new HostStyleController(host, () => styles.cssText).refresh();
  }

  get activeElement(): HTMLElement | undefined {
    return this.#host.open ? this.#window?.activeElement : undefined;
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.items?.pause();
    this.#window?.disconnect();
  }

  /** Call this before the host renders. */
  load(hasItems: boolean, filterText: string, edition: object): void {
    if (!hasItems) this.items?.pause();
    this.items = hasItems
      ? (this.items ?? new ItemList(this.#host, this.#words, this.#choices))
      : undefined;
    this.items?.load(filterText, edition);
  }

  /** The engine measures a header, a footer and a notice, which this list does without. */
  render(): TemplateResult {
    return html`
      <div class="lines">
        <div class="window">
          <div class="items"></div>
          ${this.items ? nothing : html`<slot></slot>`}
        </div>
      </div>
      <div class="header footer notice"></div>
    `;
  }

  /** `shown` and `active` are among the children, and mean nothing for data. */
  draw(shown: HTMLElement[], active: HTMLElement | undefined, isNewLayout: boolean): void {
    const host = this.#host;
    const scroller = host.renderRoot.querySelector('u-scroll-view');
    if (!scroller) return;
    const lines = this.#linesFor(scroller, shown, active);
    this.#window ??= new ListWindow(scroller, lines, () => this.#pointAtActive());
    this.#window.draw(lines, host.maximumVisibleItems, isNewLayout);
  }

  #linesFor(scroller: Element, shown: HTMLElement[], active?: HTMLElement): OptionLines {
    const { items } = this;
    if (!items) return this.#childLines.use(shown, this.#host.selectedOptions, active);
    this.#itemLines ??= new ItemLines(scroller.querySelector('.items') as HTMLElement);
    return this.#itemLines.use(items, this.#host.values);
  }

  /** A scroll may draw the active option, or take it away, with no update of the host. */
  #pointAtActive(): void {
    const control = this.#host.renderRoot.querySelector('[part=control]');
    if (control) control.ariaActiveDescendantElement = this.activeElement ?? null;
  }
}
