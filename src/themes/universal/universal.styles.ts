import { css } from 'lit';
import { dp, gu, shadow } from '../../styles/shared.styles.js';
import type { NamedStyles } from '../../theming/named-styles/define-styles.js';
import { outlinedToggle, unlessForcedColors } from '../../theming/theme-parts.styles.js';

const button = unlessForcedColors(css`
  [part='control']:is(.neutral, .positive, .negative):is([aria-pressed], *) {
    box-shadow: none;
  }

  [part='control']:is(.neutral, .positive, .negative):is(
      [aria-pressed='true'],
      :is(:enabled, [href]):is(:hover, :active)
    ) {
    box-shadow: inset 0 0 0 ${dp(2)} ${shadow(40)};
  }

  [part='control'].outline {
    box-shadow: inset 0 0 0 ${dp(2)} currentColor;
  }
`);

const outlined = outlinedToggle(css`var(--u-background-text)`);

const checkbox = unlessForcedColors(css`
  ${outlined}

  [part='control'] {
    border-radius: 0;
  }

  [part='mark'] {
    color: var(--u-activity-text);
    stroke-width: 1.5;
  }
`);

const radio = unlessForcedColors(css`
  ${outlined}

  [part='mark'] {
    color: var(--u-background-text);
    stroke-width: 3;
  }
`);

const toggleSwitch = unlessForcedColors(css`
  ${outlined}

  [part='control'] {
    border-radius: ${gu(1.25)};
  }

  [part='thumb'] {
    border-radius: 50%;
    background: var(--u-background-text);
    box-shadow: none;
    scale: 0.5;
  }

  :checked + [part='thumb'] {
    background: var(--u-activity-text);
  }
`);

const field = unlessForcedColors(css`
  [part='frame']::after {
    border: ${dp(2)} solid var(--_edge, var(--u-background-tertiary-text));
    box-shadow: none;
  }

  :host(:disabled) [part='frame']::after {
    border-color: var(--u-disabled-background-tertiary-text);
  }

  [part='frame']:is([data-wrong], :has([aria-invalid]))::after {
    border: ${dp(2)} solid var(--u-negative);
  }

  /* The line takes the place of the focus ring, unless it has a fault to show. */
  :host(:focus-within) [part='frame']:not(:has(button:focus), [data-wrong], :has([aria-invalid])) {
    --_edge: var(--u-focus);
    outline: none;
  }
`);

const comboBox = css`
  ${field}

  [part='frame'] {
    background: var(--u-field);
  }
`;

const slider = unlessForcedColors(css`
  [part='track'] {
    background: var(--u-background-tertiary-text);
  }

  /* The thumb is half as wide as the room that the native one takes. */
  [part='fill'] {
    padding-inline-end: ${gu(0.5)};
  }

  [part='thumb'] {
    inline-size: ${gu(1)};
    block-size: ${gu(3)};
    background: var(--u-activity);
    box-shadow: none;
  }

  [part='bubble'] {
    bottom: ${gu(4)};
    border-radius: 0;
  }
`);

export const styles: NamedStyles = {
  ButtonStyle: button,
  CheckBoxStyle: checkbox,
  RadioStyle: radio,
  SwitchStyle: toggleSwitch,
  TextFieldStyle: field,
  TextAreaStyle: field,
  ComboBoxStyle: comboBox,
  SliderStyle: slider,
};
