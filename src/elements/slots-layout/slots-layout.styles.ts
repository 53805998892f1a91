import { css, type CSSResult } from 'lit';
import { bodyFont, byDensity, dp, gu } from '../../styles/shared.styles.js';

const row = css`
  :host {
    display: block;
    align-content: center;
    color: var(--u-background-text);
    ${bodyFont}
  }

  /* In a server's markup, the row does what suru.css stands in for. */
  :host(:not(:defined)) {
    display: block !important;
    padding: 0 !important;
  }

  [part='layout'] {
    --_padding: var(--u-layout-padding, ${byDensity(1, 2, 2)});
    display: flex;
    align-items: flex-start;
    gap: ${gu(2)};
    /* There is no outline: this is how script reads the grid unit in pixels. */
    outline-offset: var(--u-gu);
    padding: var(--_padding) ${gu(2)};
    /* This makes up for the main slot's margin. */
    margin-block-end: 1px;
  }

  /*
   * The main slot counts a pixel short. Comparing it with the row then shows whether another slot
   * is at least as tall, with no need to measure each one.
   */
  [part='main'] {
    flex: 1;
    min-width: 0;
    margin-block: 0 -1px;
  }

  [part='layout']:is(.centered, .compact) {
    align-items: center;
    margin-block-end: 0;
  }

  :is(.centered, .compact) > [part='main'] {
    margin-block: -0.5px;
  }

  /* A compact list item has its least height, which a button or an icon must not add to. */
  [part='layout'].centered {
    --_padding: var(
      --u-layout-padding,
      calc(${byDensity(1, 2, 2)} - ${gu(0.875)} * var(--_u-compact-row, 0))
    );
  }

  [part='layout'].compact {
    --_padding: var(--u-layout-padding, ${byDensity(0.75, 1, 0.625)});
  }

  [part='layout'] > ::slotted(*) {
    flex: none;
  }
`;

const slotsThatOptOut = css`
  ::slotted([override-vertical-positioning]) {
    position: relative;
    top: calc(-1 * var(--_padding));
    align-self: flex-start;
    /* However tall the slot is, it must not make the row taller. */
    margin-block-end: -10000px !important;
  }

  ::slotted([override-vertical-positioning='baselines' i]) {
    display: grid;
    grid-template: 0 0 / 0 auto;
    align-items: baseline;
    justify-items: end;
    gap: 0;
  }

  ::slotted([override-vertical-positioning='baselines' i])::before,
  ::slotted([override-vertical-positioning='baselines' i])::after {
    content: '\\200b';
    visibility: hidden;
    padding-block-start: calc(var(--_padding) + var(--_main-top, 0px) + var(--_line-top));
  }

  ::slotted([override-vertical-positioning='baselines' i])::before {
    --_line-top: var(--_title-top, 0px);
    grid-area: 1 / 1;
    font: var(
      --_title-font,
      var(--u-font-size-medium) / var(--u-line-height-medium) var(--u-font-family)
    );
  }

  ::slotted([override-vertical-positioning='baselines' i])::after {
    --_line-top: var(--_subtitle-top, calc(var(--u-line-height-medium) + ${dp(2)}));
    grid-area: 2 / 1;
    font: var(
      --_subtitle-font,
      var(--u-font-size-small) / var(--u-line-height-small) var(--u-font-family)
    );
  }
`;

export const styles: CSSResult[] = [row, slotsThatOptOut];
