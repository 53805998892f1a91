import { ResizeWatcher } from '../../dom/resize-watcher.js';
import type { ScrollTarget } from './target.js';

/** A sidebar that grows moves the target. The limit keeps a long page cheap. */
const watchedNeighbours = 12;

export const hoverEvents = ['pointerenter', 'pointermove', 'pointerleave'] as const;

export interface TargetListener {
  /** The position, or the size of the content, may have changed. */
  readonly onView: () => void;
  /** One of our scrollers may have moved, and has not yet looked. */
  readonly onStep: () => void;
  /** The target's box may have moved or changed size. */
  readonly onBox: () => void;
  readonly onHover: (event: PointerEvent) => void;
}

/** Tells a scrollbar of changes to its target, until it is stopped. */
export class TargetWatcher {
  readonly target: ScrollTarget;

  readonly #listening = new AbortController();
  readonly #sizes: ResizeWatcher;
  readonly #content?: MutationObserver;

  constructor(bar: Element, target: ScrollTarget, listener: TargetListener) {
    const { onView, onStep, onBox, onHover } = listener;
    this.target = target;
    const { element } = target;
    const options = { signal: this.#listening.signal, passive: true };
    const onChange = (): void => (target.isOurs ? onStep() : onView());
    for (const type of ['scroll', 'input']) element.addEventListener(type, onChange, options);
    for (const type of ['u-view-changed', 'u-movement-started', 'u-movement-ended']) {
      element.addEventListener(type, onView, options);
    }
    element.addEventListener('pointerenter', onBox, options);
    for (const type of hoverEvents) element.addEventListener(type, onHover, options);

    this.#sizes = new ResizeWatcher(onBox);
    const isBuiltIn = (bar.getRootNode() as Partial<ShadowRoot>).host === element;
    if (isBuiltIn) {
      this.#sizes.watch([element]);
      return;
    }

    // A bar that stands beside its target must also follow it around the page.
    element.ownerDocument.defaultView?.addEventListener('resize', onBox, options);
    const onAnyScroll = ({ target: scrolled }: Event): void => {
      if (scrolled !== element && (scrolled as Node).contains(element)) onBox();
    };
    element.getRootNode().addEventListener('scroll', onAnyScroll, { ...options, capture: true });

    const watchSizes = (): void => {
      const parents = [element.parentElement, bar.parentElement].filter(
        (parent) => parent !== null,
      );
      const neighbours = [...(element.parentElement?.children ?? [])]
        .filter((child) => child !== bar)
        .slice(0, watchedNeighbours);
      this.#sizes.watch([
        element,
        ...parents,
        ...neighbours,
        ...(target.isOurs ? [] : element.children),
      ]);
    };
    watchSizes();
    this.#content = new MutationObserver((records) => {
      if (records.some((record) => record.target === element)) watchSizes();
      onBox();
    });
    this.#content.observe(element, { childList: true, characterData: true, subtree: true });
  }

  stop(): void {
    this.#listening.abort();
    this.#sizes.watch();
    this.#content?.disconnect();
  }
}
