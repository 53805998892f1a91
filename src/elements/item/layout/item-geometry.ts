import type { ReactiveController } from '@lit/reactive-element';
import { isServer } from 'lit';
import type { SuruElement } from '../../../core/suru-element.js';
import { warn } from '../../../core/warn.js';
import { propertyChannel } from '../../../states/channel.js';
import { parseAnchors } from '../anchors/syntax.js';
import { rectKeys, type Rect, type RectKey } from '../geometry.js';
import { positionIn } from './block-layout.js';
import { boxAround } from './measure.js';
import { Placement, placements } from './layout-node.js';
import {
  enterScene,
  foresee,
  leaveScene,
  requestAnnouncement,
  requestLayout,
  requestMove,
  settle,
} from './scheduler.js';

type Host = SuruElement & Placement['element'];

/** An item's side of the layout: what its geometry properties write, and what they read back. */
export class ItemGeometry implements ReactiveController {
  readonly placement: Placement;
  readonly #host: Host;
  #anchors = '';

  constructor(host: Host, onLaidOut: () => void) {
    this.#host = host;
    this.placement = new Placement(host, () => {
      this.#warnOfProblems();
      onLaidOut();
    });
    // A state must restore "unset", and a transition must be able to move what is anchored.
    const affects = rectKeys.map((key) =>
      propertyChannel(host, key, {
        given: () => this.placement.given[key],
        hold: (value) => this.#hold(key, value),
      }),
    );
    propertyChannel(host, 'anchors', { affects });
    host.addController(this);
  }

  get anchors(): string {
    return this.#anchors;
  }

  set anchors(text: string) {
    if (text === this.#anchors) return;
    const { anchors, problems } = parseAnchors(text);
    for (const problem of problems) warn(this.#host, problem);
    this.#anchors = text;
    this.placement.anchors = anchors;
    requestLayout(this.placement);
  }

  get childrenRect(): Rect {
    this.settle();
    return { ...this.placement.childrenRect };
  }

  get(key: RectKey): number {
    const { placement } = this;
    const host = this.#host;
    const own = placement.own(key);
    if (!placements.has(host) || (own !== undefined && !placement.mayBeAnchored(key)))
      return own ?? 0;
    const foreseen = foresee(placement, key);
    if (foreseen !== undefined) return foreseen;
    this.settle();
    // Nothing tells of a move in the page's flow.
    const box = placement.isInFlow && (key === 'x' || key === 'y') && boxAround(host);
    return box ? positionIn(box, host)[key] : placement.rect[key];
  }

  set(key: RectKey, value: number | undefined): void {
    if (value === this.placement.given[key]) return;
    this.placement.given[key] = value;
    requestMove(this.placement);
  }

  settle(): void {
    if (placements.has(this.#host)) settle(this.#host);
  }

  hostConnected(): void {
    if (!(isServer as boolean)) enterScene(this.placement);
  }

  hostDisconnected(): void {
    leaveScene(this.placement);
  }

  #hold(key: RectKey, value: number | undefined): void {
    // An easing may overshoot.
    const isSize = key === 'width' || key === 'height';
    this.placement.held[key] = isSize && value !== undefined ? Math.max(0, value) : value;
    requestLayout(this.placement);
  }

  #warnOfProblems(): void {
    const page = this.#host.ownerDocument;
    for (const problem of this.placement.problems) {
      if (page.readyState !== 'loading') warn(this.#host, problem);
      else page.addEventListener('DOMContentLoaded', this.#announceAgain);
    }
  }

  readonly #announceAgain = (): void => requestAnnouncement(this.placement);
}
