import { OverlayElement } from './overlay-element.js';
import './preload.js';

/** The base of overlays that follow a swipe. Their styles place the panel by `--_position`. */
export abstract class SlidingOverlay extends OverlayElement {
  #dragged?: number;

  /** How far open it is, from 0 to 1, during a drag. Otherwise, where it is going. */
  protected get openFraction(): number {
    return this.#dragged ?? Number(this.open);
  }

  /** Shows the panel, inert if it is closed, and gives its box. */
  protected startDrag(): DOMRect {
    if (!this.open) {
      this.overlay.build();
      this.requestUpdate();
      this.performUpdate();
      this.overlay.presentation?.preview();
    }
    return this.panel?.getBoundingClientRect() ?? new DOMRect();
  }

  protected dragTo(position: number | undefined): void {
    this.#dragged = position;
    const { surface } = this.overlay;
    surface?.toggleAttribute('data-dragged', position !== undefined);
    surface?.style.setProperty('--_position', `${position ?? ''}`);
  }

  protected endDrag(open: boolean): void {
    this.dragTo(undefined);
    if (open) this.present(this);
    else if (this.open) this.requestClose('swipe');
    else this.overlay.presentation?.endPreview();
  }
}
