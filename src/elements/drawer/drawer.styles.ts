import { css, type CSSResult } from 'lit';
import { dp, gu } from '../../styles/shared.styles.js';

const motion = css`
  .surface {
    --_position: 0;
    --_out: calc((1 - var(--_position)) * 100%);
    --_forward: 1;
  }

  .surface:dir(rtl) {
    --_forward: -1;
  }

  :host([open]) .surface {
    --_position: 1;
  }

  .surface,
  [part='scrim'],
  [part='panel'] {
    transition: var(--u-duration-brisk) var(--u-easing);
    transition-property: none;
  }

  .surface[data-dragged],
  .surface[data-dragged] > * {
    transition-duration: 0s;
    -webkit-user-select: none;
    user-select: none;
  }

  [part='panel'] {
    flex: none;
    border-radius: 0;
    background: var(--u-background);
    color: var(--u-background-text);
  }

  [part='content'] {
    display: flow-root;
  }
`;

const modal = css`
  dialog.surface {
    overflow: clip;
  }

  [part='scrim'] {
    opacity: var(--_position);
    transition-property: opacity;
  }

  dialog [part='panel'] {
    position: absolute;
    inset: 0;
    transition-property: translate;
  }

  dialog:is(.leading, .trailing) [part='panel'] {
    width: var(--u-drawer-size, ${gu(36)});
    max-width: 85%;
  }

  dialog:is(.top, .bottom) [part='panel'] {
    height: var(--u-drawer-size, auto);
    max-height: 85%;
  }

  dialog.leading [part='panel'] {
    inset-inline-end: auto;
    translate: calc(var(--_out) * var(--_forward) * -1);
  }

  dialog.trailing [part='panel'] {
    inset-inline-start: auto;
    translate: calc(var(--_out) * var(--_forward));
  }

  dialog.top [part='panel'] {
    bottom: auto;
    translate: 0 calc(var(--_out) * -1);
  }

  dialog.bottom [part='panel'] {
    top: auto;
    translate: 0 var(--_out);
  }

  @starting-style {
    :host([open]) dialog:not([data-shown]) > * {
      --_position: 0;
      --_out: 100%;
    }
  }
`;

const inline = css`
  :host([inline]) {
    display: grid;
    flex: none;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }

  div.surface {
    --_drawer-size: var(--u-drawer-size, ${gu(36)});
    display: flex;
    position: static;
    width: auto;
    min-width: 0;
    overflow: clip;
    transition-property: width, height;
  }

  div.surface:is(.leading, .trailing) {
    flex-direction: row;
    width: calc(var(--_position) * var(--_drawer-size));
  }

  div.surface:is(.top, .bottom) {
    height: calc(var(--_position) * var(--_drawer-size));
  }

  div.surface:is(.leading, .top) {
    justify-content: flex-end;
  }

  div.surface > [part='panel'] {
    flex-basis: var(--_drawer-size);
    min-width: 0;
    max-width: none;
    border: 0 solid var(--u-base);
    box-shadow: none;
  }

  :host(:not([open])) div.surface:not([data-shown]) > [part='panel'] {
    display: none;
  }

  div.surface.leading > [part='panel'] {
    border-inline-end-width: ${dp(1)};
  }

  div.surface.trailing > [part='panel'] {
    border-inline-start-width: ${dp(1)};
  }

  div.surface.top > [part='panel'] {
    border-bottom-width: ${dp(1)};
  }

  div.surface.bottom > [part='panel'] {
    border-top-width: ${dp(1)};
  }
`;

export const styles: CSSResult[] = [motion, modal, inline];
