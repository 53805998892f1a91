import { ActionLink, type ActionList } from '../../actions/action-link.js';
import type { CommandElement } from '../../actions/command-element.js';
import type { SuruElement } from '../../core/suru-element.js';
import { WordsController } from '../../i18n/words-controller.js';
import { addWords } from '../../i18n/words.js';

addWords({ rowActions: 'Actions' });

declare module '../../i18n/words.js' {
  interface Words {
    rowActions: string;
  }
}

interface ActionsHost extends SuruElement {
  readonly action: HTMLElement | string | null;
  readonly leadingActions: ActionList;
  readonly trailingActions: ActionList;
}

export const sides = ['leading', 'trailing'] as const;
export type Side = (typeof sides)[number];

const slotNames: Record<Side, readonly string[]> = {
  leading: ['leading-actions', 'leading'],
  trailing: ['trailing-actions', 'trailing', ''],
};

/** Finds a row's actions. Nothing is looked up or watched before it is first asked for. */
export class RowActions {
  readonly #row: ActionsHost;
  readonly #links: Partial<Record<Side | 'main', ActionLink>> = {};
  #words?: WordsController;

  constructor(row: ActionsHost) {
    this.#row = row;
  }

  get children(): HTMLElement[] {
    const found: HTMLElement[] = [];
    if (!this.#row.isHydrated) return found;
    for (let child = this.#row.firstElementChild; child; child = child.nextElementSibling) {
      if (child.localName === 'u-action') found.push(child as HTMLElement);
    }
    return found;
  }

  /** Whether a click or a swipe has an action, among those that have been looked up. */
  get isActionable(): boolean {
    const links = this.#links;
    const shows = (side: Side): boolean => !!links[side]?.actions.some(({ hidden }) => !hidden);
    return links.main?.action?.disabled === false || sides.some(shows);
  }

  /** The action of a click. */
  main(): CommandElement | undefined {
    const row = this.#row;
    if (!row.action || !row.isHydrated) return undefined;
    return (this.#links.main ??= new ActionLink(row, () => ['action', row.action])).action;
  }

  /** Whether either side has an action to show. */
  hasAny(): boolean {
    return sides.some((side) => this.on(side).length > 0);
  }

  on(side: Side): CommandElement[] {
    if (!this.#row.isHydrated || this.#references(side).length === 0) return [];
    const link = (this.#links[side] ??= new ActionLink(this.#row, () => [
      `${side}Actions`,
      ...this.#references(side),
    ]));
    return [...new Set(link.actions)].filter(({ hidden }) => !hidden);
  }

  /** The name of the row's panels and menu. Only a row that has shown one follows the language. */
  label(): string {
    return (this.#words ??= new WordsController(this.#row)).get('rowActions');
  }

  /** Looks everything up now, for `isActionable` and so that a wrong id is reported. */
  lookUpAll(): void {
    this.main();
    for (const side of sides) this.on(side);
  }

  #references(side: Side): (HTMLElement | string)[] {
    const children = this.children.filter(({ slot }) => slotNames[side].includes(slot));
    return [...this.#row[`${side}Actions`], ...children];
  }
}
