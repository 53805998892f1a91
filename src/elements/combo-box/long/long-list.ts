import type { ReactiveController } from '@lit/reactive-element';
import { html, nothing, type TemplateResult } from 'lit';
import { HostStyleController } from '../../../core/host-style-controller.js';
import type { ListState } from '../../../forms/drawn-list.js';
import type { WordsController } from '../../../i18n/words-controller.js';
import '../../scroll-view/define.js';
import { ChildLines } from './child-lines.js';
import { ItemLines } from './item-lines.js';
import { ItemList, type ItemChoices, type ItemListHost } from './item-list.js';
import { ListWindow, type OptionLines } from './list-window.js';
import { styles } from './long-list.styles.js';

/** The list of a combo box that has data or many children. It draws only the options near its view. */
export class LongList implements ReactiveController {
  /** There is none while the options are children. */
  items?: ItemList;

  readonly #host: ItemListHost;
  readonly #words: WordsController;
  readonly #choices: ItemChoices;
  readonly #childLines = new ChildLines();
  #itemLines?: ItemLines;
  #window?: ListWindow;

  constructor(host: ItemListHost, words: WordsController, choices: ItemChoices) {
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
  load(hasItems: boolean, typed: string | undefined, edition: object): void {
    if (!hasItems) this.items?.pause();
    this.items = hasItems
      ? (this.items ?? new ItemList(this.#host, this.#words, this.#choices))
      : undefined;
    this.items?.load(typed, edition);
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

  draw(state: ListState, isNewLayout: boolean): void {
    const { scroller } = state;
    if (!scroller) return;
    const lines = this.#linesFor(scroller, state);
    this.#window ??= new ListWindow(scroller, lines, () => this.#pointAtActive());
    this.#window.draw(lines, state.mostVisible, isNewLayout);
  }

  #linesFor(scroller: Element, state: ListState): OptionLines {
    if (!this.items) return this.#childLines.use(state);
    this.#itemLines ??= new ItemLines(scroller.querySelector('.items') as HTMLElement);
    return this.#itemLines.use(this.items, this.#host.values);
  }

  /** A scroll may draw the active option, or take it away, with no update of the host. */
  #pointAtActive(): void {
    const control = this.#host.renderRoot.querySelector('[part=control]');
    if (control) control.ariaActiveDescendantElement = this.activeElement ?? null;
  }
}
