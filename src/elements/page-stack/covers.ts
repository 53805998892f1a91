import { lineage } from '../../dom/flat-tree.js';

type Cover = Element & { open?: boolean; expandedIndex?: number; close?: () => void };

/** What is open over a page, and is closed by Back before the page is: a bottom edge, or a row that fills its list. */
export class Covers {
  #known: Cover[] = [];

  constructor(root: Node, onChange: () => void, signal: AbortSignal) {
    const note = ({ target }: Event): void => {
      if (!(target as Element).matches('u-bottom-edge, u-list-view')) return;
      this.#known = [...this.#open.filter((each) => each !== target), target as Cover];
      onChange();
    };
    for (const type of ['u-opened', 'u-closed', 'u-expanded-changed']) {
      root.addEventListener(type, note, { capture: true, signal });
    }
  }

  get count(): number {
    return this.#onShow.length;
  }

  /** Closes the latest, until some number are left. */
  closeDownTo(count: number): void {
    for (const cover of this.#onShow.slice(count).reverse()) {
      if (cover.close) cover.close();
      else cover.expandedIndex = -1;
    }
  }

  get #open(): Cover[] {
    return this.#known.filter(
      ({ isConnected, open, expandedIndex = -1 }) => isConnected && (open ?? expandedIndex >= 0),
    );
  }

  get #onShow(): Cover[] {
    return this.#open.filter((cover) => !lineage(cover).some((node) => node.hasAttribute('inert')));
  }
}
