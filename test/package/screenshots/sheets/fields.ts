const words = 'label-text="Label" help-text="Help" required';

const typed = (tag, value) => ({
  size: [240, 100],
  states: {
    empty: `<${tag} ${words}></${tag}>`,
    focused: { markup: `<${tag} ${value}></${tag}>`, keys: ['Tab'] },
    error: `<${tag} label-text="Label" ${value} error-text="Wrong"></${tag}>`,
    disabled: `<${tag} ${words} ${value} disabled></${tag}>`,
  },
});

export default {
  calendar: {
    size: [270, 310],
    states: {
      day: {
        markup: '<u-calendar value="2020-04-23" min="2020-04-03" disabled-days="sun"></u-calendar>',
        keys: ['Tab'],
      },
      range: '<u-calendar range value="2020-04-14/2020-04-23"></u-calendar>',
      disabled: '<u-calendar value="2020-04-23" disabled></u-calendar>',
    },
  },
  'color-field': typed('u-color-field', 'value="#e95420"'),
  'date-field': typed('u-date-field', 'value="2020-04-23"'),
  dial: {
    size: [130, 160],
    states: {
      usual: `<u-dial ${words} value="70"></u-dial>`,
      focused: { markup: '<u-dial value="0"></u-dial>', keys: ['Tab'] },
      disabled: '<u-dial value="100" disabled></u-dial>',
    },
  },
  'file-field': { ...typed('u-file-field', 'multiple'), size: [330, 120] },
  'form-layout': {
    size: [330, 240],
    states: {
      usual: `<u-form-layout minimum-column-width="15">
        <u-text-field ${words}></u-text-field>
        <u-checkbox ${words} error-text="Wrong"></u-checkbox>
        <u-combo-box label-text="Label" model="One, Two" value="One" multiple has-clear-button data-wide></u-combo-box>
        <u-slider label-text="Label" step="25" ticks data-wide></u-slider>
      </u-form-layout>`,
    },
  },
  'number-field': typed('u-number-field', 'value="1234.5" max="1234.5" currency="EUR"'),
  'option-group': {
    size: [220, 170],
    states: {
      usual: `<u-option-selector expanded>
        <u-option-group text="Tea"><u-option>Assam</u-option></u-option-group>
        <u-option-group text="Coffee" disabled><u-option>Mocha</u-option></u-option-group>
      </u-option-selector>`,
    },
  },
  'range-slider': {
    size: [320, 110],
    states: {
      usual: `<u-range-slider ${words} value="20 60" step="10" ticks></u-range-slider>`,
      focused: { markup: '<br><br><u-range-slider value="20 60"></u-range-slider>', keys: ['Tab'] },
      vertical:
        '<u-range-slider value="20 60" orientation="vertical" style="height: 96px"></u-range-slider>',
      disabled: '<u-range-slider value="20 60" disabled></u-range-slider>',
    },
  },
};
