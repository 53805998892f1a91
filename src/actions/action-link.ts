import type { ReactiveElement } from '@lit/reactive-element';
import { IdReferenceController, type References } from '../a11y/id-reference-controller.js';
import { HostStyleController } from '../core/host-style-controller.js';
import type { PropertyType } from '../core/property-types.js';
import { warn } from '../core/warn.js';
import { isElement } from '../dom/flat-tree.js';
import { splitList } from '../util/split-list.js';
import type { CommandElement } from './command-element.js';

/** Actions, or their ids. */
export type ActionList = readonly (HTMLElement | string)[];

export const actionListType: PropertyType<ActionList> = {
  allowed: 'ids with spaces between, or an array of actions or ids',
  parse: (input): ActionList | undefined => {
    if (typeof input === 'string') return splitList(input);
    const isList =
      Array.isArray(input) && input.every((item) => typeof item === 'string' || isElement(item));
    return isList ? [...input] : undefined;
  },
};

const actionChanged = 'u-action-changed';

/** Tells the elements that show an action to look at it again. */
export function announceChange(action: Element): void {
  action.dispatchEvent(new Event(actionChanged));
}

/** Finds the `<u-action>`s that a host refers to, and updates the host whenever they change. */
export class ActionLink {
  readonly #references: IdReferenceController;

  constructor(host: ReactiveElement, references: () => References) {
    this.#references = new IdReferenceController(host, references, (element, signal) => {
      if (element.localName !== 'u-action') {
        warn(host, `${references()[0]} cannot be a <${element.localName}>. Use a <u-action>.`);
      }
      element.addEventListener(actionChanged, () => host.requestUpdate(), { signal });
    });
  }

  /** Leaves out those that are not yet defined. */
  get actions(): CommandElement[] {
    return this.#references.elements.filter(
      (element): element is CommandElement =>
        element.localName === 'u-action' && 'trigger' in element,
    );
  }

  get action(): CommandElement | undefined {
    return this.actions[0];
  }
}

type ActionHost = ReactiveElement & { action: HTMLElement | string | null; checked: boolean };

/** Links a control to the action that it stands for. It is checked and hidden as that action is. */
export function followAction(host: ActionHost): ActionLink {
  const link = new ActionLink(host, () => ['action', host.action]);
  new HostStyleController(host, () => (link.action?.hidden ? ':host{display:none}' : undefined));
  host.addController({
    hostUpdate: (): void => {
      host.checked = link.action?.checked ?? host.checked;
    },
  });
  return link;
}
