import { css, type CSSResult } from 'lit';
import { bodyFont, fontSize, gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    --_image-width: initial;
    --_image-height: initial;
    display: inline-grid;
    flex: none;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    vertical-align: middle;
    /* The picture's own size gives way, on both axes, when the page sets either one. */
    width: fit-content;
    /* In WebKit, only its own keyword lets a small height narrow the box. */
    width: intrinsic;
    height: fit-content;
    min-width: 0;
    min-height: 0;
    overflow: clip;
  }

  .frame {
    position: relative;
    height: 100%;
  }

  .frame::before {
    content: '';
    display: block;
    width: var(--_image-width);
  }

  img {
    --_x: 50%;
    --_y: 50%;
    --_position: var(--_x) var(--_y);
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    object-position: var(--_position);
    background: var(--_position) / var(--_image-width) var(--_image-height);
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }

  :host(:not([fill-mode])) :is(.frame, img) {
    object-fit: inherit;
  }

  /* Not while a server's picture waits for the script, which alone can tell that it is ready. */
  :host(:defined) :not(.ready) > img {
    opacity: 0;
    pointer-events: none;
  }

  .left {
    --_x: 0%;
  }

  .right {
    --_x: 100%;
  }

  .top {
    --_y: 0%;
  }

  .bottom {
    --_y: 100%;
  }

  .mirror {
    --_position: calc(100% - var(--_x)) var(--_y);
    scale: -1 1;
  }

  .sharp {
    image-rendering: pixelated;
  }

  .preserve-aspect-fit {
    object-fit: contain;
  }

  .preserve-aspect-crop {
    object-fit: cover;
  }

  /* The background draws these. */
  .pad,
  [class^='tile'] {
    object-position: -99999px;
  }

  .pad {
    background-repeat: no-repeat;
  }

  .tile-vertically {
    background-size: 100% var(--_image-height);
  }

  .tile-horizontally {
    background-size: var(--_image-width) 100%;
  }

  .ruler {
    position: absolute;
    top: 0;
    width: var(--u-gu);
  }

  [part='placeholder'] {
    display: flex;
    align-items: center;
    align-items: safe center;
    justify-content: center;
    justify-content: safe center;
    box-sizing: border-box;
    height: 100%;
    background: var(--u-foreground);
    color: var(--u-foreground-text);
    ${bodyFont}
    ${fontSize('small')}
  }

  svg {
    flex: none;
    width: ${gu(2)};
    margin: ${gu(0.5)};
    fill: none;
    stroke: currentColor;
    stroke-width: 1.25;
  }

  span {
    min-width: 0;
    margin-inline-end: ${gu(0.5)};
  }
`;
