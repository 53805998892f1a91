import { css, type CSSResult } from 'lit';
import { byDensity, dp, gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    position: relative;
    grid-template-columns: minmax(0, max-content) minmax(max-content, 1fr);
    height: ${byDensity(4.5, 5, 5.5)};
    box-shadow: inset 0 ${dp(-1)} var(--u-base);
  }

  :host([reorderable]) [role='tablist'] {
    touch-action: pan-y pinch-zoom;
  }

  ::slotted(u-tab) {
    min-height: 0;
  }

  [name='trailing'] {
    display: flex;
    align-items: center;
    gap: ${gu(1)};
  }

  ::slotted([slot='trailing']:not(u-action-bar)) {
    margin-inline: ${gu(0.5)};
  }
`;
