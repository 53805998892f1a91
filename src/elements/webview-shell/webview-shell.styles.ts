import { css, type CSSResult } from 'lit';
import { bodyFont, dp, fontSize, gu, singleLine } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: flex;
    flex-direction: column;
    height: ${gu(60)};
    background: var(--u-background);
    color: var(--u-background-text);
    ${bodyFont}
  }

  [part='tab-bar'] {
    flex: none;
    min-height: ${gu(5)};
  }

  [part='tab'] {
    width: ${gu(22)};
  }

  [part='tab']::part(label),
  u-menu-item::part(label),
  u-popover p {
    unicode-bidi: plaintext;
  }

  [part='toolbar'] {
    container-type: inline-size;
  }

  @container (width < 520px) {
    .zoom,
    #forward[disabled],
    #trust::part(label) {
      display: none;
    }

    #trust {
      max-width: ${gu(3)};
    }
  }

  [slot='trailing'] {
    display: flex;
    align-items: center;
    padding-inline: ${gu(0.5)};
  }

  [part='toolbar'],
  [part='downloads'],
  [part='find-bar'] {
    position: relative;
    display: flex;
    align-items: start;
    gap: ${gu(0.5)};
    padding: ${gu(1)} ${gu(0.5)};
    border-block-end: ${dp(1)} solid var(--u-base);
  }

  [part='button'],
  .zoom {
    flex: none;
  }

  .zoom,
  #trust {
    width: max-content;
    min-width: 0;
  }

  #trust::part(control) {
    min-height: ${gu(3)};
    gap: ${gu(0.5)};
    ${fontSize('small')}
  }

  #trust::part(icon) {
    width: ${gu(2)};
    height: ${gu(2)};
  }

  .zoom::part(control),
  #trust::part(control) {
    padding-inline: ${gu(0.5)};
  }

  u-text-field {
    flex: 1;
    width: 0;
    margin-inline: ${gu(0.5)};
  }

  u-popover p {
    max-width: ${gu(36)};
    overflow-wrap: anywhere;
  }

  u-menu-item {
    max-width: ${gu(44)};
  }

  [part='progress'] {
    position: absolute;
    inset: auto 0 ${dp(-1)};
    width: auto;
    height: ${dp(2)};
  }

  [part='find-bar'] {
    align-items: center;
    justify-content: end;
  }

  [part='find-bar'] > u-text-field {
    max-width: ${gu(36)};
  }

  .count {
    min-width: ${gu(9)};
    color: var(--u-background-secondary-text);
    text-align: center;
    ${fontSize('small')}
  }

  [part='downloads'] > u-scroll-view {
    flex: 1;
    width: 0;
    height: auto;
    max-height: ${gu(16)};
  }

  [part='downloads'] > u-button {
    flex: none;
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, ${gu(34)}), 1fr));
    align-items: start;
    gap: ${gu(1)} ${gu(3)};
    margin: 0;
    padding: 0 ${gu(1)};
    list-style: none;
  }

  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    row-gap: ${gu(0.5)};
    overflow-wrap: anywhere;
  }

  li > u-progress-bar {
    grid-column: 1 / -1;
    width: auto;
  }

  .outcome {
    color: var(--u-background-secondary-text);
    ${fontSize('small')}
  }

  .pages {
    position: relative;
    flex: 1;
  }

  /* A tab in the background keeps its size, so that its page is laid out as it will be seen. */
  u-webview {
    position: absolute;
    inset: 0;
    height: auto;
  }

  u-webview[inert] {
    visibility: hidden;
  }

  [part='status'] {
    position: absolute;
    bottom: 0;
    left: 0;
    box-sizing: border-box;
    max-width: 80%;
    padding: ${gu(0.5)} ${gu(1)};
    border: solid var(--u-base);
    border-width: ${dp(1)} ${dp(1)} 0 0;
    border-top-right-radius: ${gu(0.75)};
    background: var(--u-foreground);
    color: var(--u-foreground-text);
    pointer-events: none;
    ${fontSize('small')}
    ${singleLine}
  }
`;
