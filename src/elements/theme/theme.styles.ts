import { css, unsafeCSS, type CSSResult } from 'lit';
import { themeRules } from '../../styles/theme-rules.js';

const rules = themeRules({
  select: (condition) => `:host(${condition})`,
  themeAttribute: 'name',
  contrastAttribute: 'contrast',
});

export const styles: CSSResult = css`
  :host {
    /* Keeps the margins of the content inside the painted background. */
    display: flow-root;
  }

  ${unsafeCSS(rules)}
`;
