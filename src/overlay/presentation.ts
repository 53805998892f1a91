import { likelyOpener, returnPointAt, type ReturnPoint } from '../a11y/return-point.js';
import { focusedElement, focusInside } from '../a11y/tab-stops.js';
import { emit } from '../core/emit.js';
import type { SuruElement } from '../core/suru-element.js';
import { encloses } from '../dom/flat-tree.js';
import { ResizeWatcher } from '../dom/resize-watcher.js';
import { keepDoubleClicks } from '../gestures/keep-double-clicks.js';
import { borrowTheme } from './borrowed-theme.js';
import { onCloseRequest } from './close-requests.js';
import { coverViewport } from './cover-viewport.js';
import { watchForeignPopups } from './foreign-popups.js';
import { guardModal } from './guard-modal.js';
import {
  closeLayersWithin,
  isBehindModal,
  pushLayer,
  returnPath,
  type Dismissal,
} from './stack.js';
import { setTopLayerMode } from './top-layer.js';

/**
 * - `modal` blocks the page, and `popup` does not. Both are dismissed by Escape and outside clicks.
 * - `hint` is dismissed too, but lets a click go on to dismiss what is below it.
 * - `notice` floats, and stays until it is closed. `inline` does not float.
 * - The surface of a `modal` or a `notice` covers the viewport, and CSS places the panel in it.
 */
export type OverlayKind = 'modal' | 'popup' | 'hint' | 'notice' | 'inline';

export interface OverlayOptions {
  readonly kind: () => OverlayKind;
  /** The element that it points at. Presses there are not outside. */
  readonly anchor: () => HTMLElement | undefined;
  /** Positions the surface, and keeps it positioned until the signal aborts. */
  readonly place: (surface: HTMLElement, signal: AbortSignal) => void | Promise<void>;
  /** Says whether it has placed the focus, which otherwise goes to the first control inside. */
  readonly moveFocus: () => boolean;
  /** Whether a press on these elements is inside it. */
  readonly owns: (path: readonly EventTarget[]) => boolean;
  readonly dismiss: (reason: Dismissal) => void;
  /** Called as it begins to close, and on any update while it is closed. */
  readonly finish: (result: string | null) => void;
  /** Called in place of closing it, when the code that shows it does not load. */
  readonly onLoadFailure?: () => void;
}

export type OverlayHost = SuruElement & { open: boolean };

function transitionsOf(surface: HTMLElement): Animation[] {
  return [surface, ...surface.children]
    .flatMap((element) => element.getAnimations())
    .filter((animation) => 'transitionProperty' in animation);
}

/** Whether the focus is in a surface, or was taken by it and then dropped by a click on nothing. */
export function holdsFocus(surface: Element, tookFocus: boolean, source?: Element): boolean {
  const focused = focusedElement(surface.ownerDocument);
  return encloses(surface, focused) || (tookFocus && (!focused || encloses(focused, source)));
}

/** Shows and hides an overlay's surface, and handles its stacking, theme, focus and events. */
export class Presentation {
  /** True if it lies outside an open modal dialog, where it would be inert unless it were modal too. */
  mustBeModal = false;

  readonly #host: OverlayHost;
  readonly #options: OverlayOptions;
  // Opening changes sizes, which a resize observer would report as an error.
  readonly #sizes = new ResizeWatcher(() => requestAnimationFrame(() => this.sync()));
  #opener?: HTMLElement;
  #opening?: { surface: HTMLElement; kind: OverlayKind; readonly returnTo: ReturnPoint[] };
  /** Aborted when the surface leaves the top layer: on closing, or when the host is moved. */
  #raised?: AbortController;
  #restoreTheme?: () => void;
  /** Runs when the transitions end, or earlier if the overlay opens or closes again first. */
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

  /** Shows the surface of a closed overlay, inert, for while it is being dragged in. */
  preview(): void {
    const { surface } = this;
    if (!surface) return;
    this.#runPending();
    this.#show(surface, undefined);
    const kind = this.#options.kind();
    if (kind !== 'inline') coverViewport(surface);
    this.#showInert(surface, kind);
  }

  endPreview(): void {
    const { surface } = this;
    if (!surface || this.#host.open) return;
    this.#afterTransitions(surface, () => this.#hide(surface));
  }

  /** Brings the surface into line with the host's `open`. */
  sync(): void {
    const [host, { surface }, kind] = [this.#host, this, this.#options.kind()];
    if (!host.open) this.end();
    if (!host.open || !host.isConnected || !surface) return;

    this.#sizes.watch([surface]);
    if (kind !== 'inline' && !surface.checkVisibility()) {
      // A hidden modal would block the page, so it closes. One yet to open waits until it is visible.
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
    this.#runPending();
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
    this.#show(surface, kind === 'inline' ? undefined : this.#opener);
    keepDoubleClicks(this.#host);
    if (kind === 'inline') return;

    const { anchor, owns, dismiss, place, moveFocus } = this.#options;
    if (kind !== 'notice') {
      const { returnTo = [] } = this.#opening ?? {};
      const isHint = kind === 'hint';
      const foreignPopups = isHint ? undefined : watchForeignPopups(surface.ownerDocument);
      const close = this.#close;
      pushLayer({ surface, isHint, returnTo, anchor, owns, foreignPopups, dismiss, close }, signal);
    }
    const mode = kind === 'modal' || this.mustBeModal ? 'modal' : 'popover';
    setTopLayerMode(surface, mode, kind === 'popup' ? anchor() : undefined);
    if (mode === 'modal') guardModal(surface as HTMLDialogElement, signal);
    else if (kind === 'popup') onCloseRequest(surface, () => dismiss('escape'), signal);

    if (kind === 'modal' || kind === 'notice') coverViewport(surface, signal);
    // The wait also lets new content render, so that there is something to focus.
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
    if (transitionsOf(surface).length > 0) this.#showInert(surface, kind);
    else this.#hide(surface);
    if (returnsFocus) returnTo.some((point) => point.focus());

    this.#afterTransitions(surface, () => {
      this.#hide(surface);
      emit(this.#host, 'u-closed', { result });
    });
  }

  #show(surface: HTMLElement, opener: HTMLElement | undefined): void {
    surface.toggleAttribute('data-shown', true);
    this.#restoreTheme?.();
    this.#restoreTheme = opener && borrowTheme(surface, opener);
  }

  #showInert(surface: HTMLElement, kind: OverlayKind): void {
    surface.inert = true;
    if (kind !== 'inline') setTopLayerMode(surface, 'popover');
  }

  #hide(surface: HTMLElement): void {
    setTopLayerMode(surface, 'none');
    surface.removeAttribute('data-shown');
    this.#restoreTheme?.();
    this.#restoreTheme = undefined;
  }

  #afterTransitions(surface: HTMLElement, task: () => void, ready?: Promise<void>): void {
    const previous = this.#pending;
    this.#pending = task;
    previous?.();
    void Promise.resolve(ready)
      .then(() => Promise.allSettled(transitionsOf(surface).map(({ finished }) => finished)))
      .then(() => {
        if (this.#pending === task) this.#runPending();
      });
  }

  #runPending(): void {
    const task = this.#pending;
    this.#pending = undefined;
    task?.();
  }
}
