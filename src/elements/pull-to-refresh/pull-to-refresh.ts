import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { liveRegionStyles } from '../../a11y/live-region.js';
import { emit } from '../../core/emit.js';
import { aboveZero, elementOrId, flag, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import type { Style, StyleInput } from '../../core/style.js';
import { SuruElement } from '../../core/suru-element.js';
import { warn } from '../../core/warn.js';
import { keepAttributes } from '../../dom/keep-attributes.js';
import { WordsController } from '../../i18n/words-controller.js';
import { addWords } from '../../i18n/words.js';
import '../activity-indicator/define.js';
import type { ScrollTarget } from '../../scroll/registry.js';
import { ScrollTargetController } from '../../scroll/scroll-target-controller.js';
import { styles } from './pull-to-refresh.styles.js';
import { ScrollerAttachment } from './scroller-attachment.js';

addWords({
  pullToRefresh: 'Pull to refresh…',
  releaseToRefresh: 'Release to refresh…',
  refresh: 'Refresh',
  refreshing: 'Refreshing…',
  refreshFinished: 'Refresh finished',
});

declare module '../../i18n/words.js' {
  interface Words {
    pullToRefresh: string;
    releaseToRefresh: string;
    refresh: string;
    refreshing: string;
    refreshFinished: string;
  }
}

/** A style for pull to refresh, which may also say when a pull counts. */
export interface PullToRefreshStyle extends Style<PullToRefresh> {
  /** In pixels, for an element that has no `activationThreshold` of its own. */
  readonly activationThreshold?: number;
  /** Is shown in place of the label and the indicator, unless the element has children. */
  defaultContent?(styledItem: PullToRefresh): unknown;
  /** Whether letting go after a pull of this many pixels will refresh. It outranks any threshold. */
  releaseToRefresh?(styledItem: PullToRefresh, distance: number): boolean;
}

export interface RefreshDetail {
  /** Ends the refresh when this promise, and any other given here, has settled. */
  readonly waitUntil: (promise: PromiseLike<unknown>) => void;
}

/**
 * Asks for new content when a scroller is pulled down from its top and let go. Put it in the
 * scroller, where it takes no room. For the keyboard, it has a button that shows on focus.
 *
 * @slot - Replaces the label and the activity indicator.
 * @csspart panel - The box that a pull reveals.
 * @csspart label - The words that say what to do.
 * @csspart indicator - The activity indicator.
 * @csspart button - The button that refreshes without a gesture.
 * @fires {CustomEvent<RefreshDetail>} u-refresh - A refresh is starting. Cancel it, pass a promise to `detail.waitUntil()`, or set `refreshing` to false when it is done.
 * @fires {CustomEvent<{ releaseToRefresh: boolean }>} u-release-to-refresh-changed - A pull has crossed the threshold, or has ended beyond it.
 */
export class PullToRefresh extends SuruElement {
  static override styles: CSSResultGroup = [liveRegionStyles, styles];

  /** Holds the content open on the indicator. A pull sets it, and the application clears it. */
  @property(flag) refreshing = false;

  /** Keeps the user, and `refresh()`, from starting a refresh. */
  @property(flag) disabled = false;

  /** The id of the scroller, if it is not the nearest one around this element. */
  @property(text) for = '';

  /** A style of this element's own, or its CSS. It outranks any named style. */
  declare customStyle: StyleInput<PullToRefreshStyle> | null;

  /** @internal */
  declare activeStyle?: PullToRefreshStyle | undefined;

  readonly #words = new WordsController(this);
  readonly #targets = new ScrollTargetController(
    this,
    () => (this.#target ? ['target', this.#target] : ['for', this.for]),
    (target, signal) => this.#attach(target, signal),
  );
  /** The promises that the current refresh is waiting for. */
  #awaited?: Set<PromiseLike<unknown>>;
  #attachment?: ScrollerAttachment;
  #target?: HTMLElement | string;
  #threshold?: number;
  #isArmed = false;
  #hasFinished = false;

  /** The scroller. Assign an element or an id; it outranks `for`. */
  @property(elementOrId)
  get target(): HTMLElement | null {
    return this.#targets.element;
  }

  set target(target: HTMLElement | string | null | undefined) {
    this.#target = target ?? undefined;
    this.requestUpdate();
  }

  /** How far the content must be pulled, in pixels. By default its style's, or else the height of this element. */
  @property(aboveZero)
  get activationThreshold(): number {
    // Lit reads every property as it first updates, which must not cost a layout.
    return (
      this.#threshold ??
      this.activeStyle?.activationThreshold ??
      (this.updating && !this.hasUpdated ? 0 : this.offsetHeight)
    );
  }

  set activationThreshold(threshold: number | undefined) {
    this.#threshold = threshold;
  }

  /** Whether a pull has passed the threshold, so that letting go will refresh. */
  get releaseToRefresh(): boolean {
    return this.#isArmed;
  }

  /** Starts a refresh as a pull does, with `u-refresh`, unless one is under way. */
  refresh(): void {
    if (this.refreshing || this.disabled) return;
    const awaited = (this.#awaited = new Set());
    const waitUntil = (promise: PromiseLike<unknown>): void => {
      awaited.add(promise);
      void Promise.allSettled([promise]).then(() => {
        awaited.delete(promise);
        if (awaited === this.#awaited && awaited.size === 0) this.refreshing = false;
      });
    };
    // It is set first, so that a listener with nothing to wait for can clear it.
    this.refreshing = true;
    if (!emit(this, 'u-refresh', { waitUntil }, { cancelable: true })) this.refreshing = false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A list's default slot is for its rows.
    keepAttributes(this, { slot: this.parentElement?.localName === 'u-list-view' && 'header' });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    keepAttributes(this, { slot: false });
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    this.#hasFinished = changed.get('refreshing') ?? this.#hasFinished;
    if (!this.refreshing) this.#awaited = undefined;
  }

  protected override render(): TemplateResult {
    return html`
      <div part="panel">
        <button
          part="button"
          ?hidden=${this.disabled}
          aria-disabled=${ifDefined(this.refreshing || undefined)}
          @click=${(): void => this.refresh()}
        >
          ${this.#words.get('refresh')}
        </button>
        <slot>${this.#renderContent()}</slot>
        <div role="status" aria-live="polite">${this.#status}</div>
      </div>
    `;
  }

  protected override updated(): void {
    if (this.disabled || this.refreshing) this.#updateArmed(0);
    this.#attachment?.update();
  }

  /** The status says what the default content shows, so that is hidden from a screen reader. */
  #renderContent(): TemplateResult | typeof nothing {
    if (this.activeStyle?.defaultContent) {
      try {
        const content = this.activeStyle.defaultContent(this);
        return html`<span part="label" aria-hidden="true" inert>${content}</span>`;
      } catch (error) {
        warn(this, `its style's defaultContent failed, so the default is shown: ${String(error)}`);
      }
    }
    if (this.refreshing) {
      return html`
        <u-activity-indicator part="indicator" aria-hidden="true" running></u-activity-indicator>
      `;
    }
    if (this.disabled || this.#hasFinished) return nothing;
    const label = this.#words.get(this.#isArmed ? 'releaseToRefresh' : 'pullToRefresh');
    return html`<span part="label" aria-hidden="true">${label}</span>`;
  }

  get #status(): string | typeof nothing {
    if (this.refreshing) return this.#words.get('refreshing');
    if (this.#isArmed) return this.#words.get('releaseToRefresh');
    return this.#hasFinished ? this.#words.get('refreshFinished') : nothing;
  }

  #attach(target: ScrollTarget, signal: AbortSignal): void {
    const panel = this.renderRoot.querySelector('[part=panel]') as HTMLElement;
    const updateArmed = (distance: number): boolean => this.#updateArmed(distance);
    this.#attachment = new ScrollerAttachment(
      { element: this, panel, updateArmed },
      target,
      signal,
    );
    signal.addEventListener('abort', () => (this.#attachment = undefined));
  }

  #updateArmed(distance: number): boolean {
    const isPulling = distance > 0 && !this.disabled && !this.refreshing;
    if (isPulling && this.#hasFinished) {
      this.#hasFinished = false;
      this.requestUpdate();
    }
    const releaseToRefresh =
      isPulling &&
      (this.activeStyle?.releaseToRefresh?.(this, distance) ?? distance > this.activationThreshold);
    if (releaseToRefresh !== this.#isArmed) {
      this.#isArmed = releaseToRefresh;
      // This may be called from within an update.
      queueMicrotask(() => this.requestUpdate());
      emit(this, 'u-release-to-refresh-changed', { releaseToRefresh });
    }
    return releaseToRefresh;
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-refresh': CustomEvent<RefreshDetail>;
    'u-release-to-refresh-changed': CustomEvent<{ releaseToRefresh: boolean }>;
  }
}
