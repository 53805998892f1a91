import { css, type CSSResult } from 'lit';
import { listStyles } from '../../forms/list.styles.js';
import { byDensity, gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: block;
  }

  [part~='caption'] {
    margin-block-end: ${gu(2)};
  }

  [part='frame'] {
    overflow: clip;
    border-radius: ${gu(1.325)};
  }

  [role='combobox'] {
    height: ${byDensity(4, 5, 5.5)};
    padding-inline-start: ${gu(2)};
    background: var(--u-highlighted-background);
  }

  [role='combobox'] .hint {
    color: inherit;
  }

  /* It keeps the focus while the list takes its place. */
  .open [role='combobox'] {
    position: absolute;
    opacity: 0;
    pointer-events: none;
  }

  [part='frame']:not(.open) [role='listbox'] {
    display: none;
  }

  u-scroll-view:not(:defined) {
    display: block;
    overflow: auto;
  }

  ${listStyles}

  [part='frame']:has(:focus-visible) {
    --_active-ring: solid;
  }

  :host(:disabled) [part='list'] {
    opacity: 0.4;
    pointer-events: none;
  }
`;
