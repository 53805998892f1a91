import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { SuruElement } from '../../core/suru-element.js';
import { dp } from '../../styles/shared.styles.js';

/**
 * A break between groups of items in a menu.
 *
 * @csspart line - The line.
 */
export class MenuSeparator extends SuruElement {
  static override styles: CSSResultGroup = css`
    :host {
      display: flow-root;
    }

    /* Where every row has a divider, a separator must be heavier. */
    div {
      border-block-start: calc(${dp(1)} + 2 * var(--_row-divider, 0px)) solid var(--u-base);
      margin-block: var(--_separator-margin, 0);
    }
  `;

  protected override render(): TemplateResult {
    return html`<div part="line" role="separator"></div>`;
  }
}
