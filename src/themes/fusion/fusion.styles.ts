import { css } from 'lit';
import { dp, gu, shadow } from '../../styles/shared.styles.js';
import type { NamedStyles } from '../../theming/named-styles/define-styles.js';
import { unlessForcedColors } from '../../theming/theme-parts.styles.js';

const outline = css`inset 0 0 0 ${dp(1)} var(--_edge, color-mix(in srgb, var(--u-background-text) 35%, transparent))`;

const bevel = css`
  background-image: linear-gradient(transparent, ${shadow(10)});
  box-shadow:
    ${outline},
    inset 0 ${dp(2)} color-mix(in srgb, var(--u-raised) 35%, transparent);
`;

const sunken = css`
  ${outline}, inset 0 ${dp(2)} ${dp(1)} ${shadow(8)}
`;

const marksInvalid = css`
  [aria-invalid] {
    --_edge: var(--u-negative);
  }
`;

const button = unlessForcedColors(css`
  [part='control']:is(.neutral, .positive, .negative) {
    ${bevel}
  }

  [part='control']:is(.neutral, .positive, .negative):is(
      [aria-pressed='true'],
      :is(:enabled, [href]):active
    ) {
    background-image: linear-gradient(${shadow(14)}, ${shadow(6)});
    box-shadow: ${sunken};
  }
`);

const tickedBox = css`
  ${marksInvalid}

  [part='control']:is(:checked, *) {
    background: var(--u-field);
    box-shadow: ${sunken};
  }

  [part='mark'] {
    color: var(--u-field-text);
    stroke-width: 1.75;
  }
`;

const checkbox = unlessForcedColors(css`
  ${tickedBox}

  [part='control'] {
    border-radius: ${gu(0.25)};
  }
`);

const toggleSwitch = unlessForcedColors(css`
  ${marksInvalid}

  [part='control'] {
    border-radius: var(--u-radius-small);
    background: ${shadow(10)};
    box-shadow: ${sunken};
  }

  [part='control']:checked {
    background: var(--u-activity);
  }

  [part='thumb'] {
    border-radius: var(--u-radius-small);
    background: var(--u-normal-foreground);
    ${bevel}
  }
`);

const field = unlessForcedColors(css`
  [part='frame']::after {
    box-shadow: inset 0 ${dp(1)} ${dp(1)} ${shadow(8)};
  }
`);

const comboBox = unlessForcedColors(css`
  :host(:not([filterable])) [part='frame']::after {
    ${bevel}
  }
`);

const slider = unlessForcedColors(css`
  [part='track'],
  [part='fill'] {
    block-size: ${gu(0.75)};
    border-radius: ${gu(0.25)};
    box-shadow: ${outline};
  }

  [part='track'] {
    background: ${shadow(10)};
  }

  [part='thumb'] {
    border-radius: var(--u-radius-small);
    background: var(--u-normal-foreground);
    ${bevel}
  }
`);

export const styles: NamedStyles = {
  ButtonStyle: button,
  CheckBoxStyle: checkbox,
  RadioStyle: unlessForcedColors(tickedBox),
  SwitchStyle: toggleSwitch,
  TextFieldStyle: field,
  TextAreaStyle: field,
  ComboBoxStyle: comboBox,
  SliderStyle: slider,
};
