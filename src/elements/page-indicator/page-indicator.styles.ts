import { css, type CSSResult } from 'lit';
import { currentTabColor } from '../../navigation/strip.styles.js';
import { byDensity, dp, focusRing, gu, hoverTint, pressTint } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: block;
    min-height: ${gu(3)};
    -webkit-tap-highlight-color: transparent;
  }

  [part='row'] {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
  }

  [part~='dot'] {
    display: grid;
    place-content: center;
    width: ${gu(2)};
    height: ${gu(3)};
    border-radius: 50%;
    color: var(--u-background-tertiary-text);
  }

  /* The current dot differs by more than its colour: it is filled. */
  [part~='dot']::before {
    content: '';
    box-sizing: border-box;
    width: ${gu(1)};
    height: ${gu(1)};
    border: ${dp(1)} solid;
    border-radius: 50%;
  }

  [part~='current'] {
    color: ${currentTabColor};
  }

  [part~='current']::before {
    border-width: ${gu(0.5)};
  }

  [role='tab'] {
    width: ${byDensity(3, 3, 5.5)};
    height: ${byDensity(3, 3, 5.5)};
    cursor: pointer;
  }

  [role='tab']:hover {
    ${hoverTint}
  }

  [role='tab']:active {
    ${pressTint}
  }

  [role='tab']:focus-visible {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }
`;
