import { css, unsafeCSS, type CSSResult } from 'lit';
import { bareButtonStyles } from '../../styles/bare-button.styles.js';
import { bodyFont, dp, gu } from '../../styles/shared.styles.js';
import { linkStyles } from './links.styles.js';

export const narrowWindow = '(width < 720px)';

const sideNav = css`
  :host {
    display: grid;
    flex: none;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    width: fit-content;
    color: var(--u-background-text);
    ${bodyFont}
  }

  nav {
    box-sizing: border-box;
    display: flex;
    flex-direction: column;
    padding: ${gu(1)};
  }

  :host > nav {
    width: var(--u-side-nav-width, ${gu(30)});
    max-width: 100%;
    border-inline-end: ${dp(1)} solid var(--u-base);
    background: color-mix(in srgb, var(--u-foreground) 45%, var(--u-background));
  }

  u-drawer nav {
    height: 100dvh;
  }

  [name]::slotted(*) {
    flex: none;
  }

  /* The scrollbar lies in the padding, beside the links. */
  u-scroll-view {
    display: block;
    flex: 1 1 auto;
    height: auto;
    min-height: 0;
    margin-inline: ${gu(-1)};
    overflow: auto;
  }

  .links {
    display: flow-root;
    padding-inline: ${gu(1)};
  }

  button {
    width: ${gu(6)};
    height: ${gu(6)};
  }

  .menu {
    width: ${gu(2.5)};
    height: ${gu(2.5)};
    stroke-width: 1.25;
  }

  /* A server cannot know the window's width, so its column waits for the script to choose. */
  @media ${unsafeCSS(narrowWindow)} and (scripting: enabled) {
    :host(:not(:defined, [mode='inline'])) nav {
      display: none;
    }
  }

  :host(:not(:defined)) {
    padding: 0 !important;
  }
`;

export const styles: CSSResult[] = [bareButtonStyles, linkStyles, sideNav];
