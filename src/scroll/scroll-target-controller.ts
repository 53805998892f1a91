import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { IdReferenceController, type References } from '../a11y/id-reference-controller.js';
import { warn } from '../core/warn.js';
import { finishRendering } from '../dom/finish-rendering.js';
import { lineage } from '../dom/flat-tree.js';
import { whenLoaded } from '../dom/when-loaded.js';
import { physicsByHost, type ScrollTarget } from './registry.js';

function renderedTarget(host: HTMLElement): ScrollTarget | undefined {
  const physics = physicsByHost.get(host);
  return physics?.scroller && { host, scroller: physics.scroller, physics };
}

/** Finds the scroller that an element names, or else the nearest around it, whenever it is ready. */
export class ScrollTargetController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #references: () => References;
  readonly #named: IdReferenceController;
  readonly #attach: (target: ScrollTarget, signal: AbortSignal) => void;
  readonly #reach: 'named' | 'named-or-nearest';
  #found?: HTMLElement;
  #attachment?: AbortController;
  #waiting?: AbortController;

  /** @param attach Called for each scroller that is found. The signal says when it is lost. */
  constructor(
    host: ReactiveElement,
    references: () => References,
    attach: (target: ScrollTarget, signal: AbortSignal) => void,
    reach: 'named' | 'named-or-nearest' = 'named-or-nearest',
  ) {
    this.#reach = reach;
    this.#host = host;
    this.#references = references;
    this.#named = new IdReferenceController(host, references);
    this.#attach = attach;
    host.addController(this);
  }

  get element(): HTMLElement | null {
    return this.#isNamed
      ? this.#named.element
      : (this.#candidates.find((candidate) => physicsByHost.has(candidate)) ?? null);
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    const { element } = this;
    // A scroller later in the page has not rendered yet. Render it now, to attach before its first paint.
    if (element && element !== this.#found && this.#isNamed) finishRendering(element);
    const target = element ? renderedTarget(element) : undefined;
    this.#attachTo(target);

    const candidates = this.#candidates;
    this.#waitFor(target ? candidates.slice(0, candidates.indexOf(target.host)) : candidates);
    if (!target) whenLoaded(this.#host, () => this.#warnOfOtherElement());
  }

  hostDisconnected(): void {
    this.#attachTo(undefined);
    this.#waiting?.abort();
  }

  get #isNamed(): boolean {
    return this.#reach === 'named' || !!this.#references()[1];
  }

  get #candidates(): HTMLElement[] {
    return this.#isNamed ? this.#named.elements : (lineage(this.#host).slice(1) as HTMLElement[]);
  }

  #attachTo(target: ScrollTarget | undefined): void {
    if (target?.host === this.#found) return;
    this.#found = target?.host;
    this.#attachment?.abort();
    this.#attachment = new AbortController();
    if (target) this.#attach(target, this.#attachment.signal);
  }

  /** A scroller that is defined or rendered later makes itself known when it is first measured. */
  #waitFor(elements: HTMLElement[]): void {
    this.#waiting?.abort();
    const { signal } = (this.#waiting = new AbortController());
    for (const element of elements) {
      element.addEventListener('u-view-changed', () => this.#host.requestUpdate(), { signal });
    }
  }

  #warnOfOtherElement(): void {
    const { element } = this.#named;
    if (!element?.matches(':defined') || physicsByHost.has(element)) return;
    const [name] = this.#references();
    warn(
      this.#host,
      `${name} cannot be a <${element.localName}>. Use a scroller such as <u-scroll-view>.`,
    );
  }
}
