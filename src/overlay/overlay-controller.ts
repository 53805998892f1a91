import type { ReactiveController } from '@lit/reactive-element';
import { emit } from '../core/emit.js';
import { OnDemand } from '../core/on-demand.js';
import type { OverlayHost, OverlayKind, OverlayOptions, Presentation } from './presentation.js';
import type { CloseReason } from './stack.js';

export type { OverlayHost, OverlayKind };

export const presentationCode = new OnDemand(() => import('./presentation.js'));

/**
 * Shows a host's `.surface` in the top layer while the host is `open`. The stacking, dismissal,
 * theme, focus and transitions are the work of a `Presentation`, whose code is fetched at the first
 * opening.
 */
export class OverlayController implements ReactiveController {
  /** There is none until the first opening, before which the host should render nothing. */
  presentation?: Presentation;

  readonly #host: OverlayHost;
  readonly #options: OverlayOptions;
  #opener?: HTMLElement;
  #isClosing = false;

  constructor(host: OverlayHost, options: OverlayOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  get surface(): HTMLElement | null {
    return this.#host.shadowRoot?.querySelector('.surface') ?? null;
  }

  hostConnected(): void {
    if (this.#host.open) this.#host.requestUpdate();
  }

  hostUpdate(): void {
    if (this.#host.open && this.#host.isHydrated) this.build();
    if (this.#opener) this.presentation?.openFor(this.#opener);
    if (this.presentation) this.#opener = undefined;
    this.presentation?.prepare();
  }

  hostUpdated(): void {
    if (this.presentation) this.presentation.sync();
    else if (!this.#host.open) this.#options.finish(null);
  }

  hostDisconnected(): void {
    const host = this.#host;
    this.presentation?.disconnect();
    if (!host.open || !host.hasUpdated || this.#options.kind() === 'inline') return;
    // Frameworks move an element by removing it and putting it back at once.
    queueMicrotask(() => {
      if (!host.isConnected) host.open = false;
    });
  }

  /** Creates the presentation, or starts to fetch its code. */
  build(): void {
    const code = presentationCode.for(this.#host, this.#options.onLoadFailure ?? this.close);
    this.presentation ??= code && new code.Presentation(this.#host, this.#options);
  }

  /** Names the element that it is open for, or is about to be. */
  openFor(opener: HTMLElement): void {
    this.#opener = opener;
    this.#host.requestUpdate();
  }

  /** Closes now, with no chance of a veto. */
  readonly close = (): void => this.#end(null);

  /** Closes unless `u-closing` is cancelled. Says whether it is now closed. */
  requestClose(reason: CloseReason, result: string | null = null): boolean {
    if (!this.#host.open || this.#isClosing) return !this.#host.open;
    this.#isClosing = true;
    const isAllowed = emit(this.#host, 'u-closing', { reason, result }, { cancelable: true });
    this.#isClosing = false;
    if (isAllowed) this.#end(result);
    return isAllowed;
  }

  #end(result: string | null): void {
    this.#host.open = false;
    if (this.presentation) this.presentation.end(result);
    else this.#options.finish(result);
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-opened': CustomEvent<null>;
    'u-closing': CustomEvent<{ reason: CloseReason; result: string | null }>;
    'u-closed': CustomEvent<{ result: string | null }>;
  }
}
