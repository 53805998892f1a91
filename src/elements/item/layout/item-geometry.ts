import type { ReactiveController } from '@lit/reactive-element';
import type { SuruElement } from '../../../core/suru-element.js';
import { warn } from '../../../core/warn.js';
import { isServer } from '../../../dom/is-server.js';
import { propertyChannel } from '../../../states/channel.js';
import { parseAnchors } from '../anchors/syntax.js';
import { rectKeys, type Rect, type RectKey } from '../geometry.js';
import { positionIn } from './block-layout.js';
import { LayoutNode, layoutNodes } from './layout-node.js';
import { boxAround } from './measure.js';
import {
  addToLayout,
  predict,
  removeFromLayout,
  requestEvents,
  requestLayout,
  requestMove,
  updateLayout,
} from './scheduler.js';

type Host = SuruElement & LayoutNode['element'];

/** Connects an item's geometry properties to the layout, for both writing and reading. */
export class ItemGeometry implements ReactiveController {
  readonly node: LayoutNode;
  readonly #host: Host;
  #anchors = '';

  constructor(host: Host, onLaidOut: () => void) {
    this.#host = host;
    this.node = new LayoutNode(host, () => {
      this.#warnOfProblems();
      onLaidOut();
    });
    // A state must restore "unset", and a transition must be able to move what is anchored.
    const affects = rectKeys.map((key) =>
      propertyChannel(host, key, {
        given: () => this.node.given[key],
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
    this.node.anchors = anchors;
    requestLayout(this.node);
  }

  get childrenRect(): Rect {
    this.updateLayout();
    return { ...this.node.childrenRect };
  }

  get(key: RectKey): number {
    const { node } = this;
    const host = this.#host;
    const own = node.own(key);
    if (!layoutNodes.has(host) || (own !== undefined && !node.mayBeAnchored(key))) return own ?? 0;
    const predicted = predict(node, key);
    if (predicted !== undefined) return predicted;
    this.updateLayout();
    // No observer reports a move within the page's flow, so measure it now.
    const box = node.isInFlow && (key === 'x' || key === 'y') && boxAround(host);
    return box ? positionIn(box, host)[key] : node.rect[key];
  }

  set(key: RectKey, value: number | undefined): void {
    if (value === this.node.given[key]) return;
    this.node.given[key] = value;
    requestMove(this.node);
  }

  updateLayout(): void {
    if (layoutNodes.has(this.#host)) updateLayout(this.#host);
  }

  hostConnected(): void {
    if (!isServer) addToLayout(this.node);
  }

  hostDisconnected(): void {
    removeFromLayout(this.node);
  }

  #hold(key: RectKey, value: number | undefined): void {
    // An easing may overshoot.
    const isSize = key === 'width' || key === 'height';
    this.node.held[key] = isSize && value !== undefined ? Math.max(0, value) : value;
    requestLayout(this.node);
  }

  #warnOfProblems(): void {
    const page = this.#host.ownerDocument;
    for (const problem of this.node.problems) {
      if (page.readyState !== 'loading') warn(this.#host, problem);
      else page.addEventListener('DOMContentLoaded', this.#warnAgain);
    }
  }

  readonly #warnAgain = (): void => requestEvents(this.node);
}
