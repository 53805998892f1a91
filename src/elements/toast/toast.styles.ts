import { css, type CSSResult } from 'lit';
import { gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  [role='status'] {
    position: absolute;
  }

  .surface {
    align-items: center;
    justify-content: flex-end;
    padding: ${gu(2)};
    padding-block-end: calc(${gu(2)} + env(safe-area-inset-bottom));
    pointer-events: none;
  }

  /* The colours are reversed, so that it stands out from any page. */
  [part='panel'] {
    flex-direction: row;
    align-items: center;
    max-width: min(100%, ${gu(70)});
    background: var(--u-overlay-text);
    color: var(--u-overlay);
    pointer-events: auto;
  }

  .badge {
    flex: none;
    display: flex;
    margin-inline: ${gu(1.5)} ${gu(-0.75)};
    padding: ${gu(0.5)};
    border-radius: 50%;
    background: var(--_tone);
    color: var(--_on-tone);
  }

  [part='icon'] {
    width: ${gu(2)};
    height: ${gu(2)};
  }

  u-scroll-view {
    max-height: 50vh;
  }

  [part='content'] {
    padding: ${gu(2)};
    overflow-wrap: anywhere;
  }

  u-button {
    --u-hover: color-mix(in srgb, currentColor 12%, transparent);
    flex: none;
    max-width: 50%;
    margin-inline-end: ${gu(1)};
    color: inherit;
    font-weight: 500;
  }

  u-button::part(control):active {
    background: color-mix(in srgb, currentColor 20%, transparent);
  }

  u-button::part(control):focus-visible {
    outline-color: currentColor;
  }
`;
