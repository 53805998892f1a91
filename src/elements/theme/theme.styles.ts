import { css, unsafeCSS, type CSSResult } from 'lit';
import { accentColors } from '../../styles/accent.js';
import { rule } from '../../styles/css-text.js';
import { themeAttribute, themeRules } from '../../styles/theme-rules.js';

const rules = themeRules({
  select: (condition) => `:host(${condition})`,
  attribute: themeAttribute,
});

export const styles: CSSResult = css`
  :host {
    /* Keeps the margins of the content inside the painted background. */
    display: flow-root;
  }

  ${unsafeCSS(rules + rule(':host', accentColors))}
`;
