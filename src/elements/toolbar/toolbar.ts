import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { dp, gu } from '../../styles/shared.styles.js';
import { ActionBar } from '../action-bar/action-bar.js';

/**
 * A bar across a window, with any content and a row of actions that overflows into a menu.
 *
 * @slot - The `<u-action>`s, and content to put before their buttons.
 * @slot trailing - Content to put after the buttons.
 * @csspart row - The box around the buttons.
 * @csspart button - Each button.
 * @csspart overflow - The button that opens the menu.
 */
export class Toolbar extends ActionBar {
  static override styles: CSSResultGroup = [
    ActionBar.styles,
    css`
      :host {
        gap: ${gu(1)};
        background: var(--u-background);
        box-shadow: inset 0 ${dp(-1)} var(--u-base);
      }

      /* These put a gap at each end. A page's CSS reset would take away a padding. */
      :host::before,
      :host::after {
        content: '';
      }

      /* The actions give way before the content does. */
      [part='row'] {
        flex-basis: 0;
      }
    `,
  ];

  protected override render(): TemplateResult {
    return html`${super.render()}<slot name="trailing"></slot>`;
  }
}
