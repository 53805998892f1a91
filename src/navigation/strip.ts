import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { html, type TemplateResult } from 'lit';
import { AriaController } from '../a11y/aria-controller.js';
import { isRightToLeft } from '../dom/flat-tree.js';
import { scaleOf } from '../dom/measure.js';
import { ResizeWatcher } from '../dom/resize-watcher.js';
import { Glide } from '../scroll/glide.js';
import { wheelDistance } from '../scroll/native-scroller.js';
import { ScrollPhysicsController } from '../scroll/scroll-physics-controller.js';
import { durations } from '../tokens/motion.js';
import { leadingAxis } from '../util/point.js';
import { clamp } from '../util/range.js';
import { TabList, type TabListOwner } from './tab-list.js';

export type StripOwner = Omit<TabListOwner, 'list'>;

/** A row of tabs that scrolls when it is full, and keeps the current one in view. */
export class Strip implements ReactiveController {
  readonly physics: ScrollPhysicsController;
  readonly tabList: TabList;

  readonly #host: ReactiveElement;
  readonly #owner: StripOwner;
  readonly #glide: Glide;
  readonly #sizes = new ResizeWatcher(() => this.#onResize());
  #current?: HTMLElement;
  #currentIndex = -1;
  #isMeasured = false;
  /** False once the user has scrolled, so that a change of size does not undo that. */
  #followsCurrent = true;

  constructor(host: ReactiveElement, owner: StripOwner) {
    this.#host = host;
    this.#owner = owner;
    this.physics = new ScrollPhysicsController(host, {
      scroller: (): HTMLElement | null => host.renderRoot.querySelector('[part=strip]'),
      content: (): HTMLElement | null => this.row,
    });
    this.#glide = new Glide(this.physics, durations.fast);
    this.tabList = new TabList(host, {
      ...owner,
      list: (): HTMLElement | null => this.row,
      pick: (index): void => {
        if (index === owner.currentIndex()) this.reveal();
        owner.pick(index);
      },
    });
    new AriaController(host, () => this.row);
    host.addController(this);
    host.addEventListener('u-view-changed', () => this.#fadeEdges());
    host.addEventListener('u-movement-started', () => this.letGo());
  }

  /** The box around the tabs, which is as wide as they are. */
  get row(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('[role=tablist]');
  }

  render(tabs: unknown): TemplateResult {
    // Firefox would make the scroller a tab stop of its own.
    return html`
      <div part="strip" tabindex="-1" @wheel=${this.#wheelListener}>
        <div><div role="tablist">${tabs}</div></div>
      </div>
    `;
  }

  /** Brings the current tab into view, and keeps it there until the user scrolls. */
  reveal(): void {
    this.#followsCurrent = true;
    // The first measurement is still to come, and will do this.
    if (!this.#isMeasured) return;
    const from = this.physics.axis('x').position;
    if (this.#target() === from) this.#glide.stop();
    else this.#glide.start('x', () => this.#target(from));
  }

  /** Leaves the position to the user. */
  letGo(): void {
    this.#followsCurrent = false;
    this.#glide.stop();
  }

  scrollBy(distance: number): void {
    this.letGo();
    const { position, extent } = this.physics.axis('x');
    this.physics.jumpTo('x', clamp(position + distance, extent.min, extent.max));
  }

  hostConnected(): void {
    this.#watchSizes();
  }

  hostUpdated(): void {
    this.#watchSizes();
    const index = this.#owner.currentIndex();
    const current = this.#owner.tabs()[index];
    const isNew = current !== this.#current;
    const hasMoved = index !== this.#currentIndex;
    [this.#current, this.#currentIndex] = [current, index];
    if (isNew || (hasMoved && this.#followsCurrent)) this.reveal();
  }

  hostDisconnected(): void {
    this.#glide.stop();
    this.#sizes.watch();
    this.#isMeasured = false;
  }

  #watchSizes(): void {
    const [{ scroller }, { row }] = [this.physics, this];
    if (scroller && row && this.#host.isConnected) this.#sizes.watch([scroller, row]);
  }

  /** The position nearest to `from` that shows the current tab, and a little of its neighbours. */
  #target(from?: number): number {
    const { position, extent } = this.physics.axis('x');
    const { row } = this;
    if (!row || !this.#current?.checkVisibility()) return position;
    const scale = scaleOf(row).x;
    const box = this.#current.getBoundingClientRect();
    const left = (box.left - row.getBoundingClientRect().left) / scale;
    const spare = extent.view - box.width / scale;
    const margin = Math.min(row.offsetHeight, spare / 2);
    const nearest = clamp(from ?? position, left - spare + margin, left - margin);
    return clamp(nearest, extent.min, extent.max);
  }

  #fadeEdges(): void {
    const { position, extent } = this.physics.lastKnown('x');
    this.physics.scroller?.classList.toggle('more-left', position > extent.min + 1);
    this.physics.scroller?.classList.toggle('more-right', position < extent.max - 1);
  }

  #onResize(): void {
    this.#isMeasured = true;
    if (this.#followsCurrent && !this.#glide.running) this.physics.jumpTo('x', this.#target());
  }

  /** Most mice have only a wheel that goes up and down. */
  readonly #wheelListener = {
    passive: false,
    handleEvent: (event: WheelEvent): void => {
      const distance = wheelDistance(event);
      if (event.ctrlKey || leadingAxis(distance) === 'x') return;
      const before = this.physics.axis('x');
      if (before.extent.max === before.extent.min) return;
      this.scrollBy(isRightToLeft(this.#host) ? -distance.y : distance.y);
      if (this.physics.lastKnown('x').position !== before.position) event.preventDefault();
    },
  };
}
