import type { ReactiveController } from '@lit/reactive-element';
import { html, nothing, type TemplateResult } from 'lit';
import type { CommandElement } from '../../actions/command-element.js';
import { hasModifier } from '../../dom/keys.js';
import type { Point } from '../../util/point.js';
import type { Menu } from '../menu/menu.js';
import { menuCode } from './on-demand.js';
import type { RowParts } from './row-parts.js';

function keepInside(event: Event): void {
  event.stopPropagation();
}

/** The page listens for Escape and shortcuts. A list around the row must not see the other keys. */
function keepKeysInside(event: KeyboardEvent): void {
  if (event.key !== 'Escape' && !hasModifier(event)) keepInside(event);
}

/** The context menu of a row's actions, which exists only while it is open. */
export class RowMenu implements ReactiveController {
  readonly #parts: RowParts;
  #isWanted = false;
  #pendingPoint?: Point;

  constructor(parts: RowParts) {
    this.#parts = parts;
    parts.row.addController(this);
  }

  openAt({ x, y }: Point): void {
    const { row } = this.#parts;
    this.#isWanted = true;
    this.#pendingPoint = { x, y };
    if (row.swiped !== 'none') row.swiped = 'none';
    row.requestUpdate();
  }

  reset(): void {
    this.#isWanted = false;
    this.#pendingPoint = undefined;
  }

  render(): TemplateResult | typeof nothing {
    const { row, actions } = this.#parts;
    if (!this.#isWanted || !menuCode.for(row, () => this.reset())) return nothing;
    const [leading, trailing] = [actions.on('leading'), actions.on('trailing')];
    const isDivided = leading.length > 0 && trailing.length > 0;
    return html`
      <u-menu
        aria-label=${actions.label()}
        @click=${keepInside}
        @keydown=${keepKeysInside}
        @u-closed=${this.#onClosed}
      >
        ${leading.map((action) => this.#renderItem(action))}
        ${isDivided ? html`<u-menu-separator></u-menu-separator>` : nothing}
        ${trailing.map((action) => this.#renderItem(action))}
      </u-menu>
    `;
  }

  hostUpdated(): void {
    // Opening moves the focus, which updates the row.
    if (this.#pendingPoint && this.#menu) queueMicrotask(() => this.#show());
  }

  get #menu(): Menu | null {
    return this.#parts.row.renderRoot.querySelector('u-menu');
  }

  #show(): void {
    const point = this.#pendingPoint;
    this.#pendingPoint = undefined;
    if (point) this.#menu?.show(point);
  }

  readonly #onClosed = (): void => {
    if (this.#pendingPoint || this.#menu?.open) return;
    this.reset();
    this.#parts.row.requestUpdate();
  };

  #renderItem(action: CommandElement): TemplateResult {
    const choose = (click: Event): void => {
      // The item would trigger the action with no index.
      click.preventDefault();
      this.#menu?.closeFor('choice');
      action.trigger(this.#parts.state.index);
    };
    return html`<u-menu-item .action=${action} @click=${choose}></u-menu-item>`;
  }
}
