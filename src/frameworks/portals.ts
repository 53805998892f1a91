import type { ChildPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import type { ItemFunction } from '../collection/item-reader.js';
import { lateDrawers, type LateDrawer } from '../virtual/late-drawers.js';

/** A place in a row, a cell or a heading for a framework to render into. */
export interface Portal<Renderer> {
  /** The same for as long as the place shows the same item, so that no state passes to another. */
  readonly key: number;
  readonly container: HTMLElement;
  readonly renderer: Renderer;
  readonly item: unknown;
  readonly index: number;
}

/** A collection view. */
export interface PortalHost extends HTMLElement {
  readonly renderedRange: unknown;
}

/** Gives each box one container, which it keeps when it is recycled. */
class ContainerDirective extends Directive {
  #container?: HTMLElement;

  render(_open: (container: HTMLElement) => void): unknown {
    return this.#container;
  }

  override update(part: ChildPart, [open]: Parameters<this['render']>): unknown {
    if (!this.#container) {
      this.#container = (part.parentNode.ownerDocument as Document).createElement('div');
      this.#container.style.display = 'contents';
    }
    open(this.#container);
    return this.#container;
  }
}

const inContainer = directive(ContainerDirective);

/**
 * Tells a framework what to render where in one collection view. The framework must do so before the
 * paint, and call `onRendered()`. The view then measures its rows, and may ask for more.
 */
export class Portals<Renderer extends object> implements LateDrawer {
  isBehind = false;

  readonly #open = new Map<HTMLElement, Portal<Renderer>>();
  readonly #listeners = new Set<() => void>();
  readonly #delegates = new WeakMap<Renderer, ItemFunction>();
  #host?: PortalHost;
  #snapshot?: readonly Portal<Renderer>[];
  #lastKey = 0;
  #resume?: () => void;
  #isResuming = false;
  /** A row may replace its own list item, which the view must then give a role. */
  #observer?: MutationObserver;

  /** It is the same array until something changes. */
  readonly current = (): readonly Portal<Renderer>[] =>
    (this.#snapshot ??= [...this.#open.values()]);

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  attach(host: PortalHost): void {
    this.#host = host;
    lateDrawers.set(host, this);
  }

  /** Has the view take in its new properties now, and not in a microtask. */
  flush(): unknown {
    return this.#host?.renderedRange;
  }

  /**
   * A `delegate` that opens a portal for each item. The same renderer gives the same one, for which
   * the view draws nothing again.
   */
  delegateFor(renderer: Renderer | undefined): ItemFunction | undefined {
    if (!renderer) return undefined;
    const delegate: ItemFunction =
      this.#delegates.get(renderer) ??
      ((item, index): unknown =>
        inContainer((container) => this.#show({ container, renderer, item, index })));
    this.#delegates.set(renderer, delegate);
    return delegate;
  }

  onRendered(portals: readonly Portal<Renderer>[]): void {
    if (!this.isBehind || portals !== this.#snapshot) return;
    this.isBehind = false;
    this.#resumeSoon();
  }

  onLeave(box: HTMLElement): void {
    this.#close((container) => box.contains(container));
  }

  onShow(resume: () => void): void {
    this.#resume = resume;
    this.#close((container) => !this.#host?.contains(container));
  }

  #show(content: Omit<Portal<Renderer>, 'key'>): void {
    const { container } = content;
    const key = this.#open.get(container)?.key ?? ++this.#lastKey;
    this.#open.set(container, { ...content, key });
    this.#observer ??= new MutationObserver(() => this.#resumeSoon());
    this.#observer.observe(container, { childList: true });
    this.isBehind = true;
    this.#noteChange();
  }

  #close(isGone: (container: HTMLElement) => boolean): void {
    const gone = [...this.#open.keys()].filter(isGone);
    for (const container of gone) this.#open.delete(container);
    if (gone.length > 0) this.#noteChange();
  }

  #noteChange(): void {
    // With no snapshot, the listeners have been told already, and have yet to look.
    if (!this.#snapshot) return;
    this.#snapshot = undefined;
    for (const listener of this.#listeners) listener();
  }

  #resumeSoon(): void {
    if (this.#isResuming) return;
    this.#isResuming = true;
    queueMicrotask(() => {
      this.#isResuming = false;
      if (!this.isBehind) this.#resume?.();
    });
  }
}
