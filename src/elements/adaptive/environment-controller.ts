import type { ReactiveController } from '@lit/reactive-element';
import type { SuruElement } from '../../core/suru-element.js';
import { flatParent, lineage } from '../../dom/flat-tree.js';
import { contentSize } from '../../dom/measure.js';
import { units } from '../../dom/units.js';
import { WordsController } from '../../i18n/words-controller.js';
import { LayoutWatcher } from '../../layout/layout-watcher.js';
import { platformSelectors, type Environment } from './condition.js';

/** Reads an element's environment, and updates the element when that changes. */
export class EnvironmentController implements ReactiveController {
  readonly #host: SuruElement;
  readonly #words: WordsController;
  #listening?: AbortController;
  #coarsePointer?: MediaQueryList;
  /** Kept while the host is hidden, so that hiding it changes nothing. */
  #width?: number;

  constructor(host: SuruElement) {
    this.#host = host;
    this.#words = new WordsController(host);
    new LayoutWatcher(host, () => [this.#container, host.shadowRoot?.querySelector('.ruler')]);
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    const view = this.#host.ownerDocument.defaultView;
    const update = (): void => this.#host.requestUpdate();
    this.#coarsePointer = view?.matchMedia('(pointer: coarse)');
    this.#coarsePointer?.addEventListener('change', update, { signal });
    view?.addEventListener('languagechange', update, { signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  read(ownSelectors: readonly string[]): Environment {
    const container = this.#container;
    this.#width = (container && contentSize(container, 'width')) ?? this.#width;
    const pointer = this.#coarsePointer?.matches ? 'touch' : 'mouse';
    return {
      width: this.#width ?? innerWidth,
      gridUnit: units.gu(1, this.#host),
      locale: this.#words.followLanguage() || navigator.language,
      selectors: [pointer, ...platformSelectors(navigator), ...ownSelectors],
    };
  }

  /** The host's own width would not do: in a row, it depends on the variant. */
  get #container(): Element | undefined {
    return lineage(flatParent(this.#host)).find(
      (node) =>
        node.localName !== 'u-adaptive' &&
        !['contents', 'inline'].includes(getComputedStyle(node).display),
    );
  }
}
