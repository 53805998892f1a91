import { ResizeWatcher } from '../../dom/resize-watcher.js';
import { topOverscroll, type ScrollTarget } from '../../scroll/registry.js';
import { Gap } from './gap.js';
import { PanelPositioner, type Reveal } from './panel-positioner.js';
import { PullRecognizer } from './pull-recognizer.js';

/** What an attachment needs of its element. */
export interface AttachmentHost {
  readonly element: HTMLElement & {
    readonly refreshing: boolean;
    readonly disabled: boolean;
    refresh(): void;
  };
  readonly panel: HTMLElement;
  /** Takes the distance of a pull, and says whether letting go there would refresh. */
  updateArmed(distance: number): boolean;
}

/** Ties an element to one scroller: the pull on it, the gap in it, and the panel in that gap. */
export class ScrollerAttachment {
  readonly #host: AttachmentHost;
  readonly #target: ScrollTarget;
  readonly #signal: AbortSignal;
  readonly #pull: PullRecognizer;
  readonly #gap: Gap;
  readonly #positioner: PanelPositioner;
  #height = 0;
  #distance = 0;
  /** How far a pull had come when it was let go. The panel stays there until the gap is open. */
  #releasedAt = 0;
  /** Whether the refresh under way began with the gap out of sight. Unset if there is none. */
  #beganScrolled?: boolean;

  constructor(host: AttachmentHost, target: ScrollTarget, signal: AbortSignal) {
    const { element, panel } = (this.#host = host);
    this.#target = target;
    this.#signal = signal;
    this.#gap = new Gap(target, () => this.update(), signal);
    this.#positioner = new PanelPositioner(target, panel, () => this.#reveal, signal);
    this.#pull = new PullRecognizer(
      target,
      {
        isEnabled: (): boolean => !element.disabled && !signal.aborted,
        onPull: (distance): void => this.#onPull(distance),
        onRelease: (wasLifted): void => this.#onRelease(wasLifted),
      },
      signal,
    );

    const update = (): void => this.update();
    target.host.addEventListener('u-view-changed', () => this.#draw(), { signal });
    target.host.addEventListener('u-movement-ended', update, { signal });
    panel.addEventListener('focusin', update, { signal });
    panel.addEventListener('focusout', () => queueMicrotask(update), { signal });
    const sizes = new ResizeWatcher(() => this.#measure());
    sizes.watch([element]);
    signal.addEventListener('abort', () => {
      sizes.watch();
      host.updateArmed(0);
    });
  }

  /** Brings the gap and the panel into line with the element. */
  update(): void {
    if (this.#signal.aborted) return;
    const { refreshing } = this.#host.element;
    this.#beganScrolled = refreshing ? (this.#beganScrolled ?? this.#isScrolled) : undefined;
    const wanted = refreshing ? this.#height : 0;
    if (this.#mayResizeGap(wanted)) this.#gap.resize(wanted);
    if (!this.#gap.isOpening) this.#releasedAt = 0;
    this.#draw();
  }

  get #isScrolled(): boolean {
    const { position, extent } = this.#target.physics.axis('y');
    return position > extent.min;
  }

  get #reveal(): Reveal {
    const hasFocus = !!this.#host.element.shadowRoot?.activeElement;
    const floats = !!this.#beganScrolled && !hasFocus;
    const atLeast =
      hasFocus || floats
        ? this.#height
        : Math.min(this.#height, Math.max(this.#distance, this.#releasedAt));
    return { held: this.#gap.height, atLeast, floats };
  }

  /** A new margin would make content jump under a pointer, and stop a fling of the browser's. */
  #mayResizeGap(height: number): boolean {
    if (this.#pull.isHeld) return false;
    const catchesRebound = height > this.#gap.height && topOverscroll(this.#target) >= 0;
    return catchesRebound || !this.#target.physics.lastKnown('y').moving;
  }

  #measure(): void {
    this.#height = this.#host.element.offsetHeight;
    this.update();
  }

  #draw(): void {
    if (!this.#signal.aborted) this.#positioner.update();
  }

  #onPull(distance: number): void {
    const { disabled, refreshing } = this.#host.element;
    this.#distance = disabled || refreshing ? 0 : distance;
    this.#host.updateArmed(this.#distance);
    this.#draw();
  }

  #onRelease(wasLifted: boolean): void {
    const distance = this.#distance;
    const refreshes = wasLifted && this.#host.updateArmed(distance);
    this.#onPull(0);
    if (refreshes) {
      this.#releasedAt = distance;
      this.#host.element.refresh();
    }
    this.update();
  }
}
