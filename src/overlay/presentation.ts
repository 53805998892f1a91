import { returnPointAt, type ReturnPoint } from '../a11y/return-point.js';
import { focusedElement, focusInside } from '../a11y/tab-stops.js';
import { emit } from '../core/emit.js';
import { encloses } from '../dom/flat-tree.js';
import { ResizeWatcher } from '../dom/resize-watcher.js';
import { borrowTheme } from './borrowed-theme.js';
import { onCloseRequest } from './close-requests.js';
import { coverViewport } from './cover-viewport.js';
import { guardModal } from './guard-modal.js';
import { holdsFocus, likelyOpener } from './opener.js';
import type { OverlayHost, OverlayKind, OverlayOptions } from './overlay-controller.js';
import { closeLayersWithin, isBehindModal, pushLayer, returnPath } from './stack.js';
import { setTopLayerMode, transitionsOf } from './top-layer.js';

/** The work of an overlay that is, or has been, open. */
export class Presentation {
  /** True if it lies outside an open modal dialog, where only another one can be used. */
  mustBeModal = false;

  readonly #host: OverlayHost;
  readonly #options: OverlayOptions;
  // Opening changes sizes, which a resize observer would report as an error.
  readonly #sizes = new ResizeWatcher(() => requestAnimationFrame(() => this.sync()));
  #opener?: HTMLElement;
  #opening?: { surface: HTMLElement; kind: OverlayKind; readonly returnTo: ReturnPoint[] };
  /** Lasts while the surface is up, which a move in the page interrupts. */
  #raised?: AbortController;
  #returnTheme?: () => void;
  /** What is left to do once the transitions end, or the overlay changes its mind. */
  #pending?: () => void;

  constructor(host: OverlayHost, options: OverlayOptions) {
    this.#host = host;
    this.#options = options;
  }

  get surface(): HTMLElement | null {
    return this.#host.shadowRoot?.querySelector('.surface') ?? null;
  }

  /** Call this before the host renders. */
  prepare(): void {
    const host = this.#host;
    if (!host.open || !host.isHydrated || this.#opening) return;
    this.mustBeModal = this.#options.kind() === 'popup' && isBehindModal(host);
  }

  disconnect(): void {
    this.#lower();
    this.#sizes.watch();
  }

  /** Names the element that it is open for, or is about to be. */
  openFor(opener: HTMLElement): void {
    this.#opener = opener;
    if (this.#opening && encloses(opener, focusedElement(opener.ownerDocument))) {
      this.#opening.returnTo.unshift(returnPointAt(opener));
    }
  }

  /** Closes now, with no chance of a veto. */
  readonly #close = (): void => {
    this.#host.open = false;
    this.sync();
  };

  /** Shows the surface of a closed overlay, out of reach, as while it is being dragged in. */
  preview(): void {
    const { surface } = this;
    if (!surface) return;
    this.#flush();
    this.#dress(surface, undefined);
    const kind = this.#options.kind();
    if (kind !== 'inline') coverViewport(surface);
    this.#showOutOfReach(surface, kind);
  }

  endPreview(): void {
    const { surface } = this;
    if (!surface || this.#host.open) return;
    this.#afterTransitions(surface, () => this.#putAway(surface));
  }

  /** Brings the surface into line with the host's `open`. */
  sync(): void {
    const [host, { surface }, kind] = [this.#host, this, this.#options.kind()];
    if (!host.open) this.end();
    if (!host.open || !host.isConnected || !surface) return;

    this.#sizes.watch([surface]);
    if (kind !== 'inline' && !surface.checkVisibility()) {
      // A modal that cannot be seen would block the page. One not yet seen waits for its turn.
      if (this.#opening) queueMicrotask(this.#close);
    } else if (!this.#opening) {
      this.#begin(surface, kind);
    } else if (!this.#raised || surface !== this.#opening.surface || kind !== this.#opening.kind) {
      Object.assign(this.#opening, { surface, kind });
      void this.#raise(surface, kind);
    }
  }

  #begin(surface: HTMLElement, kind: OverlayKind): void {
    // A listener for the last `u-closed` may close it again.
    this.#flush();
    if (!this.#host.open) return;
    const source = likelyOpener(surface.ownerDocument);
    const anchor = this.#options.anchor();
    this.#opener ??= anchor ?? source;
    this.#opening = { surface, kind, returnTo: [...returnPath(source), ...returnPath(anchor)] };
    const announce = (): void => void emit(this.#host, 'u-opened', null);
    this.#afterTransitions(surface, announce, this.#raise(surface, kind));
  }

  async #raise(surface: HTMLElement, kind: OverlayKind): Promise<void> {
    this.#lower();
    const { signal } = (this.#raised = new AbortController());
    surface.inert = false;
    this.#dress(surface, kind === 'inline' ? undefined : this.#opener);
    if (kind === 'inline') return;

    const { anchor, owns, dismiss, place, moveFocus } = this.#options;
    if (kind !== 'notice') {
      const { returnTo = [] } = this.#opening ?? {};
      const isHint = kind === 'hint';
      pushLayer({ surface, isHint, returnTo, anchor, owns, dismiss, close: this.#close }, signal);
    }
    const mode = kind === 'modal' || this.mustBeModal ? 'modal' : 'popover';
    setTopLayerMode(surface, mode, kind === 'popup' ? anchor() : undefined);
    if (mode === 'modal') guardModal(surface as HTMLDialogElement, signal);
    else if (kind === 'popup') onCloseRequest(surface, () => dismiss('escape'), signal);

    // The wait also lets new content render, so that there is something to focus.
    if (this.#options.coversViewport) coverViewport(surface, signal);
    await place(surface, signal);
    const page = surface.ownerDocument;
    if (signal.aborted || kind === 'hint' || kind === 'notice') return;
    const focus = (): void => {
      if (!moveFocus()) focusInside(surface);
    };
    if (page.readyState !== 'loading') focus();
    else page.addEventListener('DOMContentLoaded', focus, { signal });
  }

  #lower(): void {
    this.#raised?.abort();
    this.#raised = undefined;
  }

  end(result: string | null = null): void {
    const opening = this.#opening;
    this.#opening = this.#opener = undefined;
    this.#options.finish(result);
    this.#sizes.watch();
    if (!opening) return;

    const { surface, kind, returnTo } = opening;
    closeLayersWithin(surface);
    const returnsFocus = holdsFocus(
      surface,
      kind === 'modal' || kind === 'popup',
      returnTo[0]?.element,
    );
    this.#lower();
    if (transitionsOf(surface).length > 0) this.#showOutOfReach(surface, kind);
    else this.#putAway(surface);
    if (returnsFocus) returnTo.some((point) => point.focus());

    this.#afterTransitions(surface, () => {
      this.#putAway(surface);
      emit(this.#host, 'u-closed', { result });
    });
  }

  #dress(surface: HTMLElement, opener: HTMLElement | undefined): void {
    surface.toggleAttribute('data-shown', true);
    this.#returnTheme?.();
    this.#returnTheme = opener && borrowTheme(surface, opener);
  }

  #showOutOfReach(surface: HTMLElement, kind: OverlayKind): void {
    surface.inert = true;
    if (kind !== 'inline') setTopLayerMode(surface, 'popover');
  }

  #putAway(surface: HTMLElement): void {
    setTopLayerMode(surface, 'none');
    surface.removeAttribute('data-shown');
    this.#returnTheme?.();
    this.#returnTheme = undefined;
  }

  #afterTransitions(surface: HTMLElement, task: () => void, ready?: Promise<void>): void {
    const previous = this.#pending;
    this.#pending = task;
    previous?.();
    void Promise.resolve(ready)
      .then(() => Promise.allSettled(transitionsOf(surface).map(({ finished }) => finished)))
      .then(() => {
        if (this.#pending === task) this.#flush();
      });
  }

  #flush(): void {
    const task = this.#pending;
    this.#pending = undefined;
    task?.();
  }
}
