import { css, type CSSResult } from 'lit';
import { gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }

  ::slotted(u-text-area) {
    width: auto;
  }

  ::slotted(:is(img, video, canvas)) {
    place-self: center;
    max-width: 100%;
    max-height: 100%;
  }

  /* Its size is watched, to notice a change of the grid unit. */
  .ruler {
    position: absolute;
    width: ${gu(1)};
    visibility: hidden;
  }
`;
