import { options } from './samples.js';

const toggle = (tag) => ({
  off: `<${tag}>Label</${tag}>`,
  on: `<${tag} checked>Label</${tag}>`,
  disabled: `<${tag} disabled>Off</${tag}> <${tag} checked disabled>On</${tag}>`,
  focused: { markup: `<${tag} checked>Label</${tag}>`, keys: ['Tab'] },
});

const variants = (attributes) =>
  ['neutral', 'positive', 'negative', 'outline', 'flat']
    .map((variant) => `<u-button variant="${variant}" ${attributes}>${variant}</u-button>`)
    .join(' ');

const radios = '<u-radio value="s">Small</u-radio><u-radio value="l">Large</u-radio>';

export default {
  'activity-indicator': {
    size: [120, 40],
    states: { running: '<u-activity-indicator running></u-activity-indicator>' },
  },
  button: {
    size: [300, 76],
    states: {
      variants: variants(''),
      checked: variants('checkable checked'),
      disabled: variants('disabled'),
      icons: `<u-button icon-name="list-add">Add</u-button>
        <u-button icon-name="go-next" icon-position="trailing">Next</u-button>
        <u-button icon-name="edit-find"></u-button>`,
      accent: `<u-theme accent="#7c3aed"><u-button variant="primary">Send</u-button>
        <u-button variant="primary" loading>Send</u-button></u-theme>`,
      focused: { markup: '<u-button>Save</u-button>', keys: ['Tab'] },
      pressed: { markup: '<u-button>Save</u-button>', press: 'u-button' },
    },
  },
  checkbox: {
    size: [200, 40],
    states: { ...toggle('u-checkbox'), mixed: '<u-checkbox indeterminate>Label</u-checkbox>' },
  },
  'combo-box': {
    size: [240, 170],
    states: {
      chosen: `<u-combo-box>${options}</u-combo-box>`,
      placeholder: '<u-combo-box filterable placeholder="City"></u-combo-box>',
      disabled: `<u-combo-box disabled>${options}</u-combo-box>`,
      open: { markup: `<u-combo-box>${options}</u-combo-box>`, keys: ['Tab', 'Space'] },
    },
  },
  'combo-button': {
    size: [320, 90],
    states: {
      closed: '<u-combo-button text="Send" variant="positive">More</u-combo-button>',
      expanded: '<u-combo-button text="Send" expanded>More</u-combo-button>',
      disabled: '<u-combo-button text="Send" disabled>More</u-combo-button>',
    },
  },
  'date-picker': {
    size: [320, 170],
    states: {
      date: '<u-date-picker value="2024-02-29"></u-date-picker>',
      time: { markup: '<u-date-picker mode="time" value="13:45"></u-date-picker>', keys: ['Tab'] },
      disabled: '<u-date-picker value="2024-02-29" disabled></u-date-picker>',
    },
  },
  option: {
    size: [240, 170],
    states: {
      'icon, subtitle, disabled': `<u-option-selector expanded>
        <u-option icon-name="folder" selected>Icon</u-option>
        <u-option subtitle-text="Subtitle">Title</u-option>
        <u-option disabled>Disabled</u-option>
      </u-option-selector>`,
    },
  },
  'option-selector': {
    size: [240, 170],
    states: {
      collapsed: `<u-option-selector text="City">${options}</u-option-selector>`,
      focused: {
        markup: `<u-option-selector expanded>${options}</u-option-selector>`,
        keys: ['Tab'],
      },
      disabled: `<u-option-selector text="City" disabled>${options}</u-option-selector>`,
    },
  },
  picker: {
    size: [160, 170],
    states: {
      usual: '<u-picker model="One, Two, Three, Four" value="Two"></u-picker>',
      focused: { markup: '<u-picker model="One, Two, Three"></u-picker>', keys: ['Tab'] },
      disabled: '<u-picker model="One, Two, Three" disabled></u-picker>',
    },
  },
  'progress-bar': {
    size: [320, 24],
    states: {
      partial: '<u-progress-bar value="0.4"></u-progress-bar>',
      indeterminate: '<u-progress-bar indeterminate></u-progress-bar>',
      disabled: '<u-progress-bar value="0.4" disabled></u-progress-bar>',
    },
  },
  radio: { size: [200, 40], states: toggle('u-radio') },
  'radio-group': {
    size: [220, 100],
    states: {
      vertical: `<u-radio-group text="Size" value="l">${radios}</u-radio-group>`,
      horizontal: `<u-radio-group orientation="horizontal" value="s">${radios}</u-radio-group>`,
      disabled: `<u-radio-group text="Size" value="l" disabled>${radios}</u-radio-group>`,
    },
  },
  skin: {
    size: [300, 110],
    states: {
      controls: `<u-skin src="/examples/skin/skin.json">
        <u-button>Plain</u-button> <u-button checkable checked>Checked</u-button>
        <u-checkbox checked>Milk</u-checkbox> <u-switch>Sugar</u-switch> <u-slider></u-slider>
      </u-skin>`,
    },
  },
  slider: {
    size: [320, 80],
    states: {
      usual: '<br><br><u-slider value="30"></u-slider>',
      disabled: '<br><br><u-slider value="30" disabled></u-slider>',
      focused: { markup: '<br><br><u-slider value="30"></u-slider>', keys: ['Tab'] },
      pressed: { markup: '<br><br><u-slider></u-slider>', press: 'u-slider' },
    },
  },
  switch: { size: [200, 40], states: toggle('u-switch') },
  'text-area': {
    size: [280, 120],
    states: {
      placeholder: '<u-text-area placeholder="Notes"></u-text-area>',
      selected: {
        markup: '<u-text-area value="One\nTwo"></u-text-area>',
        keys: ['Tab', 'Control+a'],
      },
      rich: '<u-text-area text-format="rich-text" text="<b>Bold</b> and <i>slanted</i>"></u-text-area>',
      error: '<u-text-area value="One" error-text="Too short"></u-text-area>',
      disabled: '<u-text-area value="One" disabled></u-text-area>',
    },
  },
  'text-field': {
    size: [240, 60],
    states: {
      placeholder: '<u-text-field placeholder="Name"></u-text-field>',
      focused: {
        markup: '<u-text-field value="Text" has-clear-button></u-text-field>',
        keys: ['Tab', 'End'],
      },
      password: '<u-text-field type="password" value="secret" has-reveal-button></u-text-field>',
      error: '<u-text-field value="Text" error-text="Taken"></u-text-field>',
      disabled: '<u-text-field value="Text" disabled></u-text-field>',
    },
  },
};
