import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Orientation } from '../../a11y/roving-tab-stop.js';
import { focusedElement } from '../../a11y/tab-stops.js';
import { emit } from '../../core/emit.js';
import { keyword, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { quote, warn } from '../../core/warn.js';
import { encloses, isRightToLeft } from '../../dom/flat-tree.js';
import { hasModifier } from '../../dom/keys.js';
import { contentSize, scaleOf, setLengths } from '../../dom/measure.js';
import { units } from '../../dom/units.js';
import { addRecognizer } from '../../gestures/arbiter.js';
import { WordsController } from '../../i18n/words-controller.js';
import { addWords } from '../../i18n/words.js';
import { ChildSlots } from '../../layout/child-slots.js';
import { LayoutWatcher } from '../../layout/layout-watcher.js';
import { fillStyles } from '../../styles/fill.styles.js';
import type { Point } from '../../util/point.js';
import { StateSaver } from '../../saving/state-saver.js';
import { numbersIn } from '../../saving/stored-values.js';
import { HandleRecognizer, distanceForKey } from './handle-input.js';
import { HandleMove, HandleDrag } from './handle-move.js';
import { paneAttributes, PaneSet, sizesType, type PlacedPane } from './pane-set.js';
import { handleRanges, primaryPane, sum } from './pane-sizes.js';
import { styles } from './split-view.styles.js';

addWords({ resizePane: 'Resize' });

/**
 * Lays its children out as panes, with handles between them that resize and collapse them.
 *
 * @slot - The panes. Each may have `minimum-size`, `maximum-size`, `preferred-size`, `collapse-below` and `fill`.
 * @csspart pane - The box around each pane.
 * @csspart handle - Each line between two panes.
 * @fires {CustomEvent<{ sizes: number[] }>} u-sizes-changed - The user has finished changing the sizes.
 * @fires {CustomEvent<{ index: number }>} u-pane-collapsed - The user has collapsed a pane.
 * @fires {CustomEvent<{ index: number }>} u-pane-expanded - The user has brought a pane back.
 */
export class SplitView extends SuruElement {
  static override styles: CSSResultGroup = [fillStyles, styles];

  /** Whether the panes lie side by side, or one above another. */
  @property(keyword(['horizontal', 'vertical'])) orientation: Orientation = 'horizontal';

  /** A key under which the sizes that the user sets are kept in the browser, and put back on the next visit. */
  @property(text) saveState = '';

  readonly #panes = new PaneSet(this);
  readonly #slots = new ChildSlots(this, [...paneAttributes, 'aria-label']);
  readonly #words = new WordsController(this);
  /** As last rendered. */
  #placed: PlacedPane[] = [];
  /** Kept while it is hidden. */
  #room = 0;
  #isMeasured = false;
  #drag?: HandleDrag;

  constructor() {
    super();
    const saver = new StateSaver(this, {
      sizes: (stored): boolean => {
        const sizes = numbersIn(stored);
        const fits = sizes.length === this.#placed.length;
        if (fits) this.sizes = sizes;
        return fits;
      },
    });
    this.addEventListener('u-sizes-changed', () => saver.save('sizes', this.sizes));
    new LayoutWatcher(this, () => this.#all('.panes, .ruler'));
  }

  /** Each pane's size in pixels, where 0 is collapsed. An empty list restores the preferred sizes. */
  @property(sizesType)
  get sizes(): readonly number[] {
    return (this.updating ? this.#placed : this.#place()).map(({ size }) => size);
  }

  set sizes(sizes: readonly number[] | undefined) {
    this.#panes.assign(sizes ?? []);
    this.requestUpdate();
  }

  /** Whether a handle is being dragged. */
  get resizing(): boolean {
    return !!this.#drag;
  }

  /** Collapses the pane at an index, unless it is the only one that is open. */
  collapse(index: number): void {
    this.#setCollapsed(index, true);
  }

  /** Brings back the pane at an index, at the size that it had. */
  expand(index: number): void {
    this.#setCollapsed(index, false);
  }

  protected override willUpdate(): void {
    if (!this.#drag?.follow(this.#panes.sync(), () => this.#place())) this.#drag = undefined;
    this.#placed = this.#place();
    const focused = this.isHydrated ? focusedElement(this.ownerDocument) : undefined;
    const index = this.#placed.findIndex(
      ({ collapsed, state }) => collapsed && encloses(state.element, focused),
    );
    const handles = this.#all('[part=handle]');
    if (index >= 0) (handles[index] ?? handles.at(-1))?.focus({ preventScroll: true });
  }

  protected override render(): TemplateResult {
    const handles = this.#renderHandles();
    return html`
      <div class="panes ${this.orientation}" ?data-resizing=${this.resizing}>
        ${repeat(
          this.#placed,
          ({ state }) => state.id,
          (pane, index) => this.#renderPane(pane, handles[index]),
        )}
        <slot></slot>
        <div class="ruler"></div>
      </div>
    `;
  }

  protected override firstUpdated(): void {
    const recognizer = new HandleRecognizer(() => this.#all('[part=handle]'), {
      onStart: (handle): void => {
        this.#drag = new HandleDrag(this.#place(), handle, units.dp(1, this));
      },
      onMove: (travel): void => {
        this.#drag?.moveTo(this.#along(travel));
        this.requestUpdate();
      },
      onEnd: (isReleased): void => this.#endDrag(isReleased),
      onDoublePress: (handle): void => this.#toggleAt(handle),
    });
    for (const panes of this.#all('.panes')) addRecognizer(panes, recognizer);
  }

  protected override updated(changed: PropertyValues): void {
    if (!this.isHydrated) return;
    const names = new Map(this.#placed.map(({ state }) => [state.element, `pane-${state.id}`]));
    this.#slots.place((child) => names.get(child));
    const boxes = this.#all('[part=pane]');
    this.#placed.forEach(({ size }, index) => {
      if (boxes[index]) setLengths(boxes[index], { 'flex-basis': size });
    });
    // A first render, or one in a new orientation, had no true box to measure.
    if (!this.#isMeasured || changed.has('orientation')) queueMicrotask(() => this.requestUpdate());
    this.#isMeasured = true;
  }

  #renderPane(
    { state, fills, collapsed, size, maximum }: PlacedPane,
    handle: TemplateResult | undefined,
  ): TemplateResult {
    return html`
      <div
        part="pane"
        class="filled"
        id="pane-${state.id}"
        ?inert=${collapsed}
        ?data-fills=${fills && size < maximum}
        ?data-collapsing=${state === this.#drag?.move.collapsing}
      >
        <slot name="u-pane-${state.id}"></slot>
      </div>
      ${handle ?? nothing}
    `;
  }

  #renderHandles(): TemplateResult[] {
    const panes = this.#placed;
    const sizes = panes.map((pane) => pane.size);
    const total = sum(sizes) || 1;
    const percent = (length: number): number => Math.round((100 * length) / total);
    return handleRanges(panes, sizes).map(({ least, most }, handle) => {
      const { state, size } = panes[primaryPane(panes, handle)] as PlacedPane;
      return html`
        <div
          part="handle"
          role="separator"
          tabindex="0"
          aria-label=${state.element.getAttribute('aria-label') ?? this.#words.get('resizePane')}
          aria-controls="pane-${state.id}"
          aria-orientation=${this.orientation === 'vertical' ? 'horizontal' : 'vertical'}
          aria-valuenow=${percent(size)}
          aria-valuemin=${percent(least)}
          aria-valuemax=${percent(most)}
          @keydown=${(event: KeyboardEvent): void => this.#onKeyDown(event, handle)}
        ></div>
      `;
    });
  }

  #all(selector: string): HTMLElement[] {
    return this.hasUpdated ? [...this.renderRoot.querySelectorAll<HTMLElement>(selector)] : [];
  }

  #place(): PlacedPane[] {
    if (!this.isHydrated) return [];
    const [box = this] = this.#all('.panes');
    const side = this.orientation === 'vertical' ? 'height' : 'width';
    this.#room = contentSize(box, side) ?? this.#room;
    return this.#panes.place(this.#room);
  }

  /** How far a pointer has gone towards the last pane. */
  #along({ x, y }: Point): number {
    const scale = scaleOf(this);
    return this.orientation === 'vertical' ? y / scale.y : (isRightToLeft(this) ? -x : x) / scale.x;
  }

  #endDrag(isReleased: boolean): void {
    const drag = this.#drag;
    this.#drag = undefined;
    if (isReleased) drag?.move.release();
    else drag?.move.undo();
    if (drag) this.#emitChangesSince(drag.from);
  }

  #onKeyDown(event: KeyboardEvent, handle: number): void {
    const from = this.#place();
    const isAfterPrimaryPane = primaryPane(from, handle) === handle;
    const distance = distanceForKey(event, this, this.orientation, isAfterPrimaryPane);
    if (hasModifier(event) || this.#drag || (distance === undefined && event.key !== 'Enter'))
      return;
    event.preventDefault();
    if (distance === undefined) {
      this.#toggleAt(handle);
      return;
    }
    const move = new HandleMove(from, handle);
    move.moveBy(distance);
    move.collapseEmptied();
    this.#emitChangesSince(from);
  }

  #toggleAt(handle: number): void {
    const from = this.#place();
    const index = primaryPane(from, handle);
    this.#setCollapsed(index, !from[index]?.collapsed);
    this.#emitChangesSince(from);
  }

  #setCollapsed(index: number, collapsed: boolean): void {
    const states = this.#panes.sync();
    const state = states[index];
    if (!state)
      warn(this, `there is no pane ${quote(index)}. Use an index below ${states.length}.`);
    else if (states.some((other) => other !== state && !other.collapsed))
      state.collapsed = collapsed;
    // Its neighbours may have been dragged over all its room, which would leave it out of sight.
    if (!collapsed && this.#room > 0 && this.#place()[index]?.size === 0) {
      for (const each of states) each.size = undefined;
    }
    this.requestUpdate();
  }

  #emitChangesSince(from: readonly PlacedPane[]): void {
    const now = this.#place();
    this.requestUpdate();
    now.forEach(({ state, collapsed }, index) => {
      if (from.some((pane) => pane.state === state && pane.collapsed !== collapsed)) {
        emit(this, collapsed ? 'u-pane-collapsed' : 'u-pane-expanded', { index });
      }
    });
    if (now.some(({ size }, index) => size !== from[index]?.size)) {
      emit(this, 'u-sizes-changed', { sizes: now.map(({ size }) => size) });
    }
  }
}

declare module '../../i18n/words.js' {
  interface Words {
    resizePane: string;
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-sizes-changed': CustomEvent<{ sizes: number[] }>;
    'u-pane-collapsed': CustomEvent<{ index: number }>;
    'u-pane-expanded': CustomEvent<{ index: number }>;
  }
}
