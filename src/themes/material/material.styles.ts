import { css, type CSSResult } from 'lit';
import { dp, gu, shadow } from '../../styles/shared.styles.js';
import type { NamedStyles } from '../../theming/named-styles/define-styles.js';
import { outlinedToggle, unlessForcedColors } from '../../theming/theme-parts.styles.js';

function elevation(height: number): CSSResult {
  return css`0 ${dp(height)} ${dp(height + 1)} ${shadow(30)}, 0 0 ${dp(height)} ${shadow(16)}`;
}

const button = unlessForcedColors(css`
  [part='control'] {
    font-weight: 500;
    letter-spacing: 0.04em;
    text-transform: uppercase;
  }

  [part='control']:not(.icon-only) {
    padding-inline: ${gu(2)};
  }

  [part='control']:is(.neutral, .positive, .negative) {
    box-shadow: ${elevation(1)};
  }

  [part='control']:is(.neutral, .positive, .negative):is([aria-pressed='true'], :active) {
    box-shadow: ${elevation(4)};
  }

  :host(:disabled) [part='control']:not(.outline) {
    box-shadow: none;
  }
`);

const outlined = outlinedToggle(css`var(--u-background-secondary-text)`);

const checkbox = unlessForcedColors(css`
  ${outlined}

  [part='control'] {
    border-radius: ${gu(0.25)};
  }

  [part='mark'] {
    color: var(--u-activity-text);
    stroke-width: 2;
  }
`);

const radio = unlessForcedColors(css`
  ${outlined}

  [part='mark'] {
    color: var(--u-activity);
    stroke-width: 3;
  }
`);

const toggleSwitch = unlessForcedColors(css`
  /* The track is thinner than the thumb, but the whole height takes a press. */
  [part='control']:is(:checked, *) {
    --_track: var(--u-base);
    border-radius: ${gu(1.25)};
    padding: ${gu(0.375)};
    background: var(--_track) content-box;
    box-shadow: none;
  }

  [part='control']:checked {
    --_track: color-mix(in srgb, var(--u-activity) 45%, transparent);
  }

  [part='control'][aria-invalid] {
    --_track: var(--u-negative);
  }

  [part='thumb'] {
    border-radius: 50%;
    background: var(--u-normal-raised);
    box-shadow: ${elevation(1)};
  }

  :checked + [part='thumb'] {
    background: linear-gradient(var(--u-activity) 0 0) var(--u-normal-raised);
  }
`);

const field = unlessForcedColors(css`
  [part='frame'] {
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }

  [part='frame']::after {
    border: none;
    border-block-end: ${dp(1)} solid var(--u-background-secondary-text);
    box-shadow: none;
  }

  :host(:disabled) [part='frame']::after {
    border-block-end-style: dotted;
  }

  /* The line takes the place of the focus ring. */
  :host(:focus-within) [part='frame']:not(:has(button:focus)) {
    outline: none;
  }

  :host(:focus-within) [part='frame']::after {
    border-block-end: ${dp(2)} solid var(--u-focus);
  }

  :host [part='frame']:is([data-wrong], :has([aria-invalid]))::after {
    border-width: 0 0 ${dp(1)};
    border-color: var(--u-negative);
  }

  :host(:focus-within) [part='frame']:is([data-wrong], :has([aria-invalid]))::after {
    border-block-end-width: ${dp(3)};
  }
`);

const slider = unlessForcedColors(css`
  [part='track'],
  [part='fill'] {
    block-size: ${gu(0.5)};
    border-radius: ${gu(0.25)};
  }

  [part='track'] {
    background: color-mix(in srgb, var(--u-activity) 25%, transparent);
  }

  [part='fill'] {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }

  [part='thumb'] {
    border-radius: 50%;
    background: linear-gradient(var(--u-activity) 0 0) var(--u-normal-background);
    box-shadow: none;
  }

  :enabled:active + * [part='thumb'] {
    box-shadow: 0 0 0 ${gu(1)} var(--u-selection);
  }
`);

export const styles: NamedStyles = {
  ButtonStyle: button,
  CheckBoxStyle: checkbox,
  RadioStyle: radio,
  SwitchStyle: toggleSwitch,
  TextFieldStyle: field,
  TextAreaStyle: field,
  ComboBoxStyle: field,
  SliderStyle: slider,
};
