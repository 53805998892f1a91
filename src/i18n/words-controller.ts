import type { ReactiveController } from '@lit/reactive-element';
import { isServer } from 'lit';
import type { SuruElement } from '../core/suru-element.js';
import { lineage } from '../dom/flat-tree.js';
import { observeInherited } from '../dom/observe-inherited.js';
import { servedLineage } from './served-lineage.js';
import { announceWords, languages, translate, type Word } from './words.js';

let observer: MutationObserver | undefined;

export function languageOf(element: Element): string {
  const nodes = (isServer as boolean) ? servedLineage(element) : lineage(element);
  const source = nodes.find((node) => node.hasAttribute('lang'));
  return source?.getAttribute('lang') ?? '';
}

/** Gives an element its own words in the language of the nearest `lang`, and follows changes. */
export class WordsController implements ReactiveController {
  readonly #host: SuruElement;
  readonly #update = (): void => this.#host.requestUpdate();

  constructor(host: SuruElement) {
    this.#host = host;
    host.addController(this);
  }

  /** The nearest `lang`. Once this is read, a change of it updates the host. */
  get language(): string {
    const host = this.#host;
    if (isServer as boolean) return languageOf(host);
    if (!host.seesPage) return '';
    observeInherited((observer ??= new MutationObserver(announceWords)), host, 'lang');
    return languageOf(host);
  }

  get(word: Word): string {
    const text = translate(word, languages.translations.size > 0 ? this.language : '');
    // Hydration takes it on trust that the markup has this text, but a server may have chosen
    // another language. With the space, the render that follows finds a change and writes it.
    const isHydrating = !(isServer as boolean) && !this.#host.seesPage;
    return isHydrating ? `${text} ` : text;
  }

  hostConnected(): void {
    languages.listeners.add(this.#update);
    this.#update();
  }

  hostDisconnected(): void {
    languages.listeners.delete(this.#update);
  }
}
