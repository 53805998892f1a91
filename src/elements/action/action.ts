import { css, type CSSResultGroup } from 'lit';
import { announceChange } from '../../actions/action-link.js';
import { CommandElement } from '../../actions/command-element.js';

/**
 * One thing that the user can do, shared by any number of buttons, menu items and bars through
 * their `action`. It draws nothing itself, and `hidden` hides everything that shows it.
 */
export class Action extends CommandElement {
  static override styles: CSSResultGroup = css`
    :host {
      display: none;
    }
  `;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'hidden') this.requestUpdate();
  }

  override requestUpdate(...args: Parameters<CommandElement['requestUpdate']>): void {
    super.requestUpdate(...args);
    // Announced before the update, so that a button's `updateComplete` waits for this change.
    announceChange(this);
  }
}
