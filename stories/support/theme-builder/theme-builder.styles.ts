import { css, type CSSResult } from 'lit';

export const styles: CSSResult = css`
  :host {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 24px;
  }

  aside {
    flex: 1 1 360px;
    min-width: 0;
    position: sticky;
    top: 16px;
  }

  u-theme {
    padding: 16px;
    border: 1px solid var(--u-base);
  }

  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    margin-block: 8px;
  }

  table {
    border-spacing: 8px 2px;
    font-size: var(--u-font-size-small);
  }

  th {
    font-weight: inherit;
    text-align: start;
  }

  .changed th {
    font-weight: 500;
  }

  input,
  select,
  button {
    font: inherit;
  }

  /* Colours, names and code read from left to right in every language. */
  input,
  pre {
    direction: ltr;
  }

  ::placeholder {
    color: var(--u-background-secondary-text);
  }

  td input[type='text'] {
    width: 10ch;
  }

  input[type='color'] {
    width: 32px;
    height: 22px;
    padding: 0;
    vertical-align: middle;
  }

  .swatch {
    display: inline-block;
    width: 14px;
    height: 14px;
    outline: 1px solid var(--u-base);
    vertical-align: middle;
  }

  .faint,
  [role='alert'] {
    color: var(--u-background-negative-text);
    font-weight: 500;
  }

  pre {
    overflow: auto;
    max-height: 40vh;
  }
`;
