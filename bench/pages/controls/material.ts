import '@material/web/button/filled-button.js';
import '@material/web/checkbox/checkbox.js';
import '@material/web/textfield/outlined-text-field.js';
import { controlWorkloads } from './workloads.js';

export const { buttons, checkBoxes, textFields } = controlWorkloads({
  buttons: (label) => `<md-filled-button>${label}</md-filled-button>`,
  checkBoxes: (label) => `<label><md-checkbox></md-checkbox>${label}</label>`,
  textFields: (label) => `<md-outlined-text-field label="${label}"></md-outlined-text-field>`,
});
