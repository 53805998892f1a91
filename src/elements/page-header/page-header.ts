import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ActionLink, actionListType, type ActionList } from '../../actions/action-link.js';
import { elementOrId, flagOnByDefault, integerFrom, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { encloses } from '../../dom/flat-tree.js';
import { WordsController } from '../../i18n/words-controller.js';
import { addWords } from '../../i18n/words.js';
import { ChildrenController } from '../../layout/children-controller.js';
import { places, wayBackFrom } from '../../navigation/places.js';
import '../action-bar/define.js';
import { styles } from './page-header.styles.js';
import { SlideController } from './slide-controller.js';

addWords({ back: 'Back' });

declare module '../../i18n/words.js' {
  interface Words {
    back: string;
  }
}

const actionChildren = {
  leading: ':scope > u-action[slot^=leading]',
  trailing: ':scope > u-action:not([slot^=leading])',
};

/**
 * The top of a page: its title, its actions, and a back button when there is a way back.
 *
 * @slot - The `<u-action>`s at the end, and anything else to show before their buttons.
 * @slot leading-actions - The `<u-action>`s at the start, after the back button.
 * @slot trailing-actions - The `<u-action>`s at the end.
 * @slot contents - In place of the title, such as a search field.
 * @slot extension - A row under the title, such as `<u-sections>`.
 * @csspart title - The title.
 * @csspart subtitle - The subtitle, when there is one.
 * @csspart leading-actions - The bar at the start.
 * @csspart trailing-actions - The bar at the end.
 * @csspart button - Each button of the bars.
 * @csspart divider - The line at the bottom.
 * @fires {CustomEvent<{ exposed: boolean }>} u-exposed-changed - It has slid away or come back.
 */
export class PageHeader extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The title, on one line. */
  @property(text) titleText = '';

  /** A smaller line under the title. */
  @property(text) subtitleText = '';

  /** The level of the title as a heading. */
  @property(integerFrom(1)) headingLevel = 1;

  /** Actions from elsewhere for the start, before any children: an array, or ids with spaces between. */
  @property(actionListType) leadingActions: ActionList = [];

  /** Actions from elsewhere for the end, before any children: an array, or ids with spaces between. */
  @property(actionListType) trailingActions: ActionList = [];

  /** Shows a back button on a page that covers another, and a close button in a bottom edge. */
  @property(flagOnByDefault) backButton = true;

  /** The scroller below, or its id. The header lies over it, and slides away and back as it moves. */
  @property(elementOrId) flickable: HTMLElement | string | null = null;

  readonly #words = new WordsController(this);
  readonly #children = new ChildrenController(this);
  readonly #leading = this.#linkActions('leading');
  readonly #trailing = this.#linkActions('trailing');
  readonly #slide = new SlideController(this);
  readonly #onPlacesChanged = (pages?: readonly Element[]): void => {
    // Every header hears of every push, so the quick test comes first.
    const isIn = (page: Element): boolean =>
      page.getRootNode() === this.getRootNode() ? page.contains(this) : encloses(page, this);
    if (pages?.some(isIn) ?? true) this.requestUpdate();
  };
  #back?: HTMLElementTagNameMap['u-action'];

  /** False once it has slid away. Setting it slides the header, with or without a `flickable`. */
  @property(flagOnByDefault)
  get exposed(): boolean {
    return this.#slide.exposed;
  }

  set exposed(exposed: boolean | undefined) {
    this.#slide.expose(exposed ?? true);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    places.listeners.add(this.#onPlacesChanged);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    places.listeners.delete(this.#onPlacesChanged);
  }

  protected override render(): TemplateResult {
    const shownOf = ({ actions }: ActionLink): HTMLElement[] =>
      actions.filter(({ hidden }) => !hidden);
    const [leading, trailing] = this.isHydrated
      ? [[...this.#backActions(), ...shownOf(this.#leading)], shownOf(this.#trailing)]
      : [[], []];
    const hasContents = this.#children.usedSlots?.includes('contents');
    return html`
      <div class="row">
        ${this.#renderBar('leading', leading)}
        <div class="middle">
          ${hasContents ? nothing : this.#renderTitles()}
          <slot name="contents"></slot><slot></slot> <slot name="leading-actions"></slot
          ><slot name="trailing-actions"></slot>
        </div>
        ${this.#renderBar('trailing', trailing)}
      </div>
      <slot name="extension"></slot>
      <div part="divider"></div>
    `;
  }

  #renderTitles(): TemplateResult {
    const { titleText, subtitleText, headingLevel } = this;
    // A stack gives the focus to the title of a page that it shows.
    const title = html`
      <div part="title" role="heading" aria-level=${headingLevel} tabindex="-1">${titleText}</div>
    `;
    return html`
      <div class="titles">
        ${titleText ? title : nothing}
        ${subtitleText ? html`<div part="subtitle">${subtitleText}</div>` : nothing}
      </div>
    `;
  }

  #renderBar(side: 'leading' | 'trailing', actions: HTMLElement[]): unknown {
    if (actions.length === 0) return nothing;
    return html`
      <u-action-bar
        part="${side}-actions"
        exportparts="button"
        alignment=${side}
        .actions=${actions}
      ></u-action-bar>
    `;
  }

  #linkActions(side: 'leading' | 'trailing'): ActionLink {
    return new ActionLink(this, () => [
      `${side}Actions`,
      ...this[`${side}Actions`],
      ...this.querySelectorAll<HTMLElement>(actionChildren[side]),
    ]);
  }

  #backActions(): HTMLElement[] {
    const way = this.backButton ? wayBackFrom(this) : undefined;
    if (!way) return [];
    if (!this.#back) {
      this.#back = document.createElement('u-action');
      this.#back.addEventListener('u-triggered', () => wayBackFrom(this)?.go());
    }
    this.#back.text = this.#words.get(way.kind === 'back' ? 'back' : 'close');
    this.#back.iconName = way.kind === 'back' ? 'go-previous' : 'go-down';
    return [this.#back];
  }
}
