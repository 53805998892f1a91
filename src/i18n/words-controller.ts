import type { ReactiveController } from '@lit/reactive-element';
import type { SuruElement } from '../core/suru-element.js';
import { lineage, observeInherited } from '../dom/flat-tree.js';
import { isServer } from '../dom/is-server.js';
import { announceWords, languages, translate, type Word } from './words.js';

let observer: MutationObserver | undefined;

export function languageOf(element: Element): string {
  const nodes = isServer ? servedLineage(element) : lineage(element);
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

  /** Gives the nearest `lang`. From then on, a change of it updates the host. */
  followLanguage(): string {
    const host = this.#host;
    if (isServer) return languageOf(host);
    if (!host.isHydrated) return '';
    observeInherited((observer ??= new MutationObserver(announceWords)), host, 'lang');
    return languageOf(host);
  }

  get(word: Word): string {
    const text = translate(word, languages.translations.size > 0 ? this.followLanguage() : '');
    // Hydration takes it on trust that the markup has this text, but a server may have chosen
    // another language. With the space, the render that follows finds a change and writes it.
    const isHydrating = !isServer && !this.#host.isHydrated;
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

/** How Lit's server links its stand-ins for elements, which have no parent nodes. */
interface Served extends Partial<Element> {
  readonly __eventTargetParent?: Served;
  readonly __host?: Served;
}

/** An element and the custom elements around it, innermost first, as Lit renders them on a server. */
function servedLineage(element: Element): Element[] {
  const nodes: Element[] = [];
  let node: Served | undefined = element;
  while (node) {
    nodes.push(node as Element);
    // An event's own path would not do: it skips a host that has not been connected.
    node = node.__eventTargetParent?.getAttribute ? node.__eventTargetParent : node.__host;
  }
  return nodes;
}
