import { css, type CSSResult } from 'lit';

export const styles: CSSResult = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    position: relative;
    height: 100%;
    overflow: clip;
    isolation: isolate;
  }

  ::slotted(:is(u-page, [data-u-column])) {
    grid-area: 1 / 1;
    z-index: 0;
  }

  ::slotted([data-u-column]) {
    background-color: var(--u-background);
  }

  ::slotted([data-u-moving]) {
    z-index: 1;
  }

  ::slotted([data-u-column='-1']) {
    z-index: -1;
  }

  /* It takes the focus for a page that has no title and no control. */
  .start {
    position: absolute;
    outline: none;
  }

  ::slotted(:is([data-u-column='none'], u-page:not([data-u-column], :first-of-type))) {
    display: none !important;
  }
`;
