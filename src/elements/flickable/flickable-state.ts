import { SuruElement } from '../../core/suru-element.js';
import type { AxisState, ScrollPhysicsController } from '../../scroll/scroll-physics-controller.js';
import { visibleSpan } from '../../scroll/extent.js';
import type { AxisName } from '../../util/point.js';

/** The part of the content that is in view, in shares of the whole with its margins. */
export interface VisibleArea {
  readonly xPosition: number;
  readonly yPosition: number;
  readonly widthRatio: number;
  readonly heightRatio: number;
}

/** What can be read from a flickable, but not set. */
export abstract class FlickableState extends SuruElement {
  protected abstract readonly physics: ScrollPhysicsController;

  /** Where the view is, for drawing a scrollbar. Out of bounds, positions go beyond 0 and 1. */
  get visibleArea(): VisibleArea {
    const [x, y] = [this.axis('x'), this.axis('y')];
    const [across, down] = [visibleSpan(x.extent, x.position), visibleSpan(y.extent, y.position)];
    return {
      xPosition: across.position,
      yPosition: down.position,
      widthRatio: across.size,
      heightRatio: down.size,
    };
  }

  /** Whether the view is at or past the left end. */
  get atXBeginning(): boolean {
    const { position, extent } = this.axis('x');
    return position <= extent.min;
  }

  /** Whether the view is at or past the right end. */
  get atXEnd(): boolean {
    const { position, extent } = this.axis('x');
    return position >= extent.max;
  }

  /** Whether the view is at or past the top end. */
  get atYBeginning(): boolean {
    const { position, extent } = this.axis('y');
    return position <= extent.min;
  }

  /** Whether the view is at or past the bottom end. */
  get atYEnd(): boolean {
    const { position, extent } = this.axis('y');
    return position >= extent.max;
  }

  /** Whether the content is moving for the user, or from `flick()`. */
  get moving(): boolean {
    return this.movingHorizontally || this.movingVertically;
  }

  /** `moving`, horizontally. */
  get movingHorizontally(): boolean {
    return this.axis('x').moving;
  }

  /** `moving`, vertically. */
  get movingVertically(): boolean {
    return this.axis('y').moving;
  }

  /** Whether the user is dragging the content. */
  get dragging(): boolean {
    return this.draggingHorizontally || this.draggingVertically;
  }

  /** `dragging`, horizontally. */
  get draggingHorizontally(): boolean {
    return this.axis('x').dragging;
  }

  /** `dragging`, vertically. */
  get draggingVertically(): boolean {
    return this.axis('y').dragging;
  }

  /** Whether the content is coasting. */
  get flicking(): boolean {
    return this.flickingHorizontally || this.flickingVertically;
  }

  /** `flicking`, horizontally. */
  get flickingHorizontally(): boolean {
    return this.axis('x').flicking;
  }

  /** `flicking`, vertically. */
  get flickingVertically(): boolean {
    return this.axis('y').flicking;
  }

  /** In pixels per second, positive while `contentX` grows. */
  get horizontalVelocity(): number {
    return this.axis('x').velocity;
  }

  /** In pixels per second, positive while `contentY` grows. */
  get verticalVelocity(): number {
    return this.axis('y').velocity;
  }

  /** The `contentX` at which the content starts, which for a flickable is always 0. */
  readonly originX: number = 0;

  /** The `contentY` at which the content starts, which for a flickable is always 0. */
  readonly originY: number = 0;

  /** Renders at once if it has not yet, so that a new element can be read and flicked. */
  protected get ready(): ScrollPhysicsController {
    if (!this.hasUpdated) this.updateNow();
    return this.physics;
  }

  protected axis(name: AxisName): AxisState {
    return this.ready.axis(name);
  }
}
