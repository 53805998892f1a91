import { css, type CSSResult } from 'lit';
import {
  bodyFont,
  dp,
  focusRing,
  gu,
  hoverTint,
  pressTint,
  shadow,
  smallPrint,
} from '../../styles/shared.styles.js';
import { withoutStandIn } from '../../styles/stand-in.styles.js';

const padding = css`var(--u-card-padding, ${gu(2)})`;

const card = css`
  :host {
    /* As a grid, it would keep its height in Firefox 128 when it grew wider. */
    display: flex;
    flex-direction: column;
    color: var(--u-background-text);
    border-radius: var(--u-radius-medium);
    ${bodyFont}
    line-height: 1.4;
  }

  [part='box'] {
    position: relative;
    isolation: isolate;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    border-radius: inherit;
    background: color-mix(in srgb, var(--u-overlay) 25%, var(--u-background));
    box-shadow:
      0 0 0 ${dp(1)} color-mix(in srgb, currentColor 12%, transparent),
      0 ${dp(1)} ${dp(3)} ${shadow(10)};
  }

  [name='media'] {
    display: grid;
    overflow: clip;
    border-radius: inherit;
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }

  [name='media']::slotted(*) {
    width: 100%;
    object-fit: cover;
  }

  [part='body'] {
    flex: 1 1 auto;
    margin: calc(${padding} - ${gu(1)}) ${padding};
    overflow-wrap: break-word;
  }

  /* Margins collapse through an empty block, so an unused slot takes no room, even on a server. */
  [name='header'],
  [part='content'] {
    display: block;
    margin-block: ${gu(1)};
  }

  ::slotted(:is(p, h1, h2, h3, h4, h5, h6)) {
    margin-block: ${gu(1)};
  }

  [part='title'] {
    font-size: calc(var(--u-font-size-medium) + ${dp(2)});
    font-weight: 500;
    line-height: ${gu(3)};
  }

  [part='subtitle'] {
    color: var(--u-background-secondary-text);
    ${smallPrint}
  }

  [part='actions'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    column-gap: ${gu(1)};
    padding-inline: ${padding};
  }

  /* A page's CSS reset would otherwise outrank the margin. */
  [part='actions']::slotted(*) {
    z-index: 2;
    margin-block-end: ${padding} !important;
  }

  a {
    position: absolute;
    inset: 0;
    z-index: 1;
    border-radius: inherit;
    -webkit-tap-highlight-color: transparent;
  }

  a:hover {
    ${hoverTint}
  }

  a:active {
    ${pressTint}
  }

  a:focus-visible {
    ${focusRing}
  }

  @media (forced-colors: active) {
    [part='box'] {
      outline: ${dp(1)} solid;
    }
  }
`;

export const styles: CSSResult[] = [withoutStandIn, card];
