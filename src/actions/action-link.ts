import type { ReactiveElement } from '@lit/reactive-element';
import { IdReferenceController, type References } from '../a11y/id-reference-controller.js';
import { warn } from '../core/warn.js';
import type { CommandElement } from './command-element.js';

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
