import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { focusedElement, focusFirst, focusInside, tabStops } from '../../a11y/tab-stops.js';
import { emit } from '../../core/emit.js';
import { text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { quote, warn } from '../../core/warn.js';
import { encloses, lineage } from '../../dom/flat-tree.js';
import { ChildSlots } from '../../layout/child-slots.js';
import { takesRoom } from '../../layout/takes-room.js';
import { awaitModalWithin } from '../../overlay/top-layer.js';
import { styles } from './adaptive.styles.js';
import { allowedTerms, parseCondition, type Environment } from './condition.js';
import { EnvironmentController } from './environment-controller.js';

function conditionOf(child: Element): string {
  return child.getAttribute('when')?.trim() ?? '';
}

/** A dialog or an action with no condition is not the fallback: it serves every variant. */
function isVariant(child: Element): child is HTMLElement {
  return !!conditionOf(child) || takesRoom(child);
}

/**
 * Shows the first child whose `when` fits the width, pointer, platform or locale, or else the one
 * with no `when`. The others keep their state.
 *
 * @slot - The variants.
 * @fires {CustomEvent<{ variant: HTMLElement | null }>} u-variant-changed - Another variant is shown, or none.
 */
export class Adaptive extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The application's own selectors that hold, between spaces. `when="+kiosk"` asks for one. */
  @property(text) selectors = '';

  readonly #slots = new ChildSlots(this, ['when']);
  readonly #environment = new EnvironmentController(this);
  #current: HTMLElement | null = null;
  /** False for an update that is forced, as by a stack that is about to move the focus into it. */
  #isScheduled = false;

  /** The child that is shown. */
  get currentVariant(): HTMLElement | null {
    return this.#current;
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>
      <div class="ruler"></div>`;
  }

  protected override scheduleUpdate(): void {
    this.#isScheduled = true;
    void super.scheduleUpdate();
    this.#isScheduled = false;
  }

  protected override updated(): void {
    if (!this.isHydrated) return;
    if (!this.#isScheduled) {
      this.#show(this.#choose());
      return;
    }
    // Every instance renders, then each measures, then each shows, so that they share one layout.
    // The layout queue would put off any change after a frame's first until the next frame.
    queueMicrotask(() => {
      const chosen = this.#choose();
      queueMicrotask(() => this.#show(chosen));
    });
  }

  #show(fitting: HTMLElement | null): void {
    const previous = this.#current;
    const hadFocus = !!previous && encloses(previous, focusedElement(this.ownerDocument));
    const waits =
      fitting !== previous &&
      previous?.parentNode === this &&
      !previous.hidden &&
      awaitModalWithin(previous, this.#chooseAgain);
    const current = (this.#current = waits ? previous : fitting);
    // No slot has this name, so these are not drawn, focused or announced, and have no shortcuts.
    this.#slots.place((child) => (child !== current && isVariant(child) ? 'unfit' : undefined));
    if (current === previous) return;
    if (hadFocus && previous.parentNode === this) this.#takeFocusFrom(previous);
    // A listener may change a property, which an update in progress would miss.
    queueMicrotask(() => emit(this, 'u-variant-changed', { variant: current }));
  }

  readonly #chooseAgain = (): void => this.requestUpdate();

  #choose(): HTMLElement | null {
    const environment = this.#environment.read(this.selectors.toLowerCase().split(/[\s,+]+/));
    const variants = [...this.children].filter(isVariant).filter(({ hidden }) => !hidden);
    const [fitting] = variants.filter((variant) => this.#fits(conditionOf(variant), environment));
    return fitting ?? variants.find((variant) => !conditionOf(variant)) ?? null;
  }

  #fits(when: string, environment: Environment): boolean {
    const condition = parseCondition(when);
    if (when && !condition) warn(this, `when cannot be ${quote(when)}. Use ${allowedTerms}.`);
    return !!condition?.(environment);
  }

  /** Gives the focus to the new variant or, if that has no control, to the nearest one around. */
  #takeFocusFrom(previous: Element): void {
    if (this.#current) focusInside(this.#current);
    const focused = focusedElement(this.ownerDocument);
    if (focused && !encloses(previous, focused)) return;
    lineage(this).some((around) => focusFirst(tabStops(around), { preventScroll: true }));
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-variant-changed': CustomEvent<{ variant: HTMLElement | null }>;
  }
}
