import { css, type CSSResult } from 'lit';
import { dp, gu, printedInColor } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: grid;
    border-radius: var(--u-radius-small);
  }

  :host([shape='circle' i]) {
    flex: none;
    width: ${gu(5)};
    aspect-ratio: 1;
    border-radius: 50%;
  }

  :host([shape='rectangle' i]) {
    height: ${gu(12)};
  }

  [part='shape'] {
    border-radius: inherit;
    background: color-mix(in srgb, var(--u-background-text) 11%, transparent);
    ${printedInColor}
  }

  /* A real line gives the height. WebKit would reuse another element's value for the unit lh. */
  .line {
    position: relative;
    border-radius: inherit;
  }

  .line::before {
    content: '\\a0' / '';
  }

  .line > * {
    position: absolute;
    inset: 20% 0;
  }

  .line + .line:last-of-type {
    width: 60%;
  }

  @media (prefers-reduced-motion: no-preference) {
    [part='shape'] {
      animation: pulse 1s ease-in-out infinite alternate;
    }
  }

  @keyframes pulse {
    to {
      opacity: 0.45;
    }
  }

  @media (forced-colors: active) {
    [part='shape'] {
      outline: ${dp(1)} solid GrayText;
    }
  }
`;
