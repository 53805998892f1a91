import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { repeat } from 'lit/directives/repeat.js';
import { IdReferenceController, type References } from '../../a11y/id-reference-controller.js';
import { ActionLink, actionListType, type ActionList } from '../../actions/action-link.js';
import type { CommandElement } from '../../actions/command-element.js';
import { withoutMnemonic } from '../../actions/mnemonic.js';
import { CurrentItem } from '../../collection/current-item.js';
import { flag, integerFrom, type PropertyType } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { ChildrenController } from '../../layout/children-controller.js';
import { Strip } from '../../navigation/strip.js';
import { stripStyles } from '../../navigation/strip.styles.js';
import '../action/define.js';
import { styles } from './sections.styles.js';

function fromText(text: string): unknown {
  if (!text.trimStart().startsWith('[')) return text.split(',').map((each) => each.trim());
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isText(item: unknown): boolean {
  return typeof item === 'string' || typeof item === 'number';
}

const modelType: PropertyType<readonly string[]> = {
  allowed: 'an array of texts, its JSON, or texts with commas between',
  parse: (input): readonly string[] | null | undefined => {
    if (input === '') return null;
    const model = typeof input === 'string' ? fromText(input) : input;
    return Array.isArray(model) && Array.from(model).every(isText) ? model.map(String) : undefined;
  },
};

/** An action, or an index into the model, so that new texts leave the selection where it is. */
type Section = CommandElement | number;

function isEnabled(section: Section): boolean {
  return typeof section === 'number' || !section.disabled;
}

/**
 * A row of underlined titles that switches between the sections of a page. It scrolls when full.
 *
 * @slot - The `<u-action>`s.
 * @csspart strip - The box that scrolls.
 * @csspart section - Each title.
 * @csspart selected - The selected title.
 * @fires {Event} change - The user selected another section.
 */
export class Sections extends SuruElement {
  static override styles: CSSResultGroup = [stripStyles, styles];

  /** The titles, in place of any actions: an array, its JSON, or texts with commas between. */
  @property(modelType) model: readonly string[] | undefined = undefined;

  /** Actions from elsewhere, shown before the children: an array, or ids with spaces between. */
  @property(actionListType) actions: ActionList = [];

  /** Stops the user from selecting a section. */
  @property(flag) disabled = false;

  readonly #link = new ActionLink(this, () => this.#references);
  readonly #selected = new CurrentItem<Section>(this, {
    items: (): Section[] => this.#sections,
    isUsable: isEnabled,
    allowsNone: true,
  });
  readonly #strip = new Strip(this, {
    tabs: (): HTMLElement[] => [...this.renderRoot.querySelectorAll<HTMLElement>('[role=tab]')],
    currentIndex: (): number => this.selectedIndex,
    pick: (index): void => this.#pick(index),
  });

  constructor() {
    super();
    new ChildrenController(this);
    // A shortcut or a menu may trigger the same action.
    new IdReferenceController(
      this,
      () => this.#references,
      (action, signal) => {
        const select = (): void => {
          const section = this.#sections.find((each) => each === action);
          if (section) this.#selected.choose(section);
        };
        action.addEventListener('u-triggered', select, { signal, capture: true });
      },
    );
  }

  /** The place of the selected section, or -1 for none. */
  @property(integerFrom(-1))
  get selectedIndex(): number {
    return this.#selected.index;
  }

  set selectedIndex(index: number | undefined) {
    this.#selected.assign(index);
  }

  protected override render(): TemplateResult {
    const { selectedIndex } = this;
    const titles = repeat(
      this.#sections,
      (section) => section,
      (section, index) => html`
        <div
          part=${index === selectedIndex ? 'section selected' : 'section'}
          role="tab"
          aria-selected=${index === selectedIndex}
          aria-disabled=${ifDefined(this.disabled || !isEnabled(section) || undefined)}
        >
          ${typeof section === 'number' ? this.model?.[section] : withoutMnemonic(section.text)}
        </div>
      `,
    );
    return html`${this.#strip.render(titles)}<slot></slot>`;
  }

  get #references(): References {
    return ['actions', ...this.actions, ...this.querySelectorAll<HTMLElement>(':scope > u-action')];
  }

  get #sections(): Section[] {
    if (this.model) return [...this.model.keys()];
    return this.isHydrated ? [...new Set(this.#link.actions)].filter(({ hidden }) => !hidden) : [];
  }

  #pick(index: number): void {
    const section = this.#sections[index];
    if (section === undefined || index === this.selectedIndex) return;
    this.#selected.choose(section);
    if (typeof section !== 'number') section.trigger();
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }
}
