import '../../../dist/elements/button/define.js';
import '../../../dist/elements/checkbox/define.js';
import '../../../dist/elements/text-field/define.js';
import type { Markup } from './workloads.js';

export const suruMarkup: Markup = {
  buttons: (label) => `<u-button>${label}</u-button>`,
  checkBoxes: (label) => `<u-checkbox>${label}</u-checkbox>`,
  textFields: (label) => `<u-text-field label-text="${label}"></u-text-field>`,
};
