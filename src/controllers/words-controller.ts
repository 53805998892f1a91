import type { ReactiveController } from '@lit/reactive-element';
import { lineage } from '../core/flat-tree.js';
import { observeInherited } from '../core/observe-inherited.js';
import type { SuruElement } from '../core/suru-element.js';
import { announceWords, languages, translate, type Word } from '../core/words.js';

let observer: MutationObserver | undefined;

export function languageOf(element: Element): string {
  const source = lineage(element).find((node) => node.hasAttribute('lang'));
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
    if (!host.seesPage) return '';
    observeInherited((observer ??= new MutationObserver(announceWords)), host, 'lang');
    return languageOf(host);
  }

  get(word: Word): string {
    return translate(word, languages.translations.size > 0 ? this.language : '');
  }

  hostConnected(): void {
    languages.listeners.add(this.#update);
    this.#update();
  }

  hostDisconnected(): void {
    languages.listeners.delete(this.#update);
  }
}
