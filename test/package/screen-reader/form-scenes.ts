import type { Scene } from './scene.js';

const field = (label: string): string =>
  `label-text="${label}" help-text="Some help" error-text="Not right" required`;

const error = 'Not right';
const notes = ['Some help', error];

/** Orca has these states only for some roles, on native controls too. */
const states = ['required', 'invalid entry'];

const cities = `
  <u-option value="acc">Accra</u-option>
  <u-option value="lim">Lima</u-option>
  <u-option value="osl">Oslo</u-option>`;

export const formScenes: Scene[] = [
  {
    name: 'native controls',
    markup: `
      <label>Email <input required aria-invalid="true" aria-describedby="help" /></label>
      <p id="help">Some help. Not right.</p>
      <label><input type="checkbox" /> Agree</label>`,
    steps: [
      ['Tab', 'Email', 'Email entry', ...states, ...notes],
      ['Tab', 'Agree', 'check box not checked'],
      ['space', 'checked'],
    ],
  },
  {
    name: 'typed fields',
    markup: `
      <u-text-field ${field('Email')} value="ann"></u-text-field>
      <u-text-area ${field('Notes')}>Sow the beans</u-text-area>
      <u-number-field ${field('Price')} currency="EUR" step="0.5" value="2"></u-number-field>
      <u-color-field ${field('Ink')} value="#e95420"></u-color-field>
      <u-file-field ${field('Receipt')}></u-file-field>
      <label>Secret <u-text-field type="password"></u-text-field></label>`,
    steps: [
      ['Tab', 'Email', 'entry ann', ...states, ...notes],
      ['Tab', 'Notes', 'entry Sow the beans', ...states, ...notes],
      ['Tab', 'Price', '€2.00 spin button', ...states, ...notes],
      ['Up', '€2.50'],
      ['Tab', 'Ink', 'entry #e95420', ...states, ...notes],
      ['Tab', 'Choose a colour push button'],
      ['Tab', 'Receipt: No file chosen push button', ...notes],
      ['Tab', 'Secret', 'password text'],
      ['Tab', 'Show password toggle button not pressed'],
    ],
  },
  {
    name: 'toggles',
    markup: `
      <u-checkbox ${field('Agree')}></u-checkbox>
      <u-switch ${field('Hotspot')}></u-switch>
      <u-radio-group ${field('Delivery')} value="standard">
        <u-radio value="standard">Standard</u-radio>
        <u-radio value="express">Express</u-radio>
        <u-radio value="collect">Collect</u-radio>
      </u-radio-group>`,
    steps: [
      ['Tab', 'Agree', 'check box not checked', ...states, ...notes],
      ['space', 'checked'],
      ['Tab', 'Hotspot', 'switch off', ...notes],
      ['space', 'on'],
      ['Tab', 'Delivery', 'Standard', 'Standard selected radio button', '1 of 3', error],
      // Orca keeps this key to itself, and reads the next line.
      ['Down', 'Express', 'not selected radio button', '2 of 3'],
      ['space', 'selected'],
    ],
  },
  {
    name: 'sliders',
    markup: `
      <u-slider ${field('Volume')} min="0" max="10" step="1" value="3"></u-slider>
      <u-dial ${field('Gain')} min="0" max="10" step="1" value="7"></u-dial>
      <u-range-slider ${field('Hours')} min="0" max="24" step="1"></u-range-slider>`,
    steps: [
      ['Tab', 'Volume', 'slider 3', 'invalid entry', ...notes],
      ['Right', '4'],
      ['Tab', 'Gain', 'slider 7', 'invalid entry', ...notes],
      ['Up', '8'],
      ['Tab', 'Hours', 'From horizontal slider 0', error],
      ['Tab', 'To horizontal slider 24', error],
      ['Left', '23'],
    ],
  },
  {
    name: 'choices',
    markup: `
      <u-combo-box ${field('City')} value="lim">${cities}</u-combo-box>
      <u-option-selector ${field('Stops')} multiple>${cities}</u-option-selector>
      <u-picker ${field('Home')} value="lim">${cities}</u-picker>`,
    steps: [
      ['Tab', 'City', 'combo box Lima', ...notes],
      ['Down', 'Lima 2 of 3'],
      ['Down', 'Oslo 3 of 3'],
      ['Return', 'combo box'],
      ['Tab', 'Stops', 'multi-select', 'Accra', '1 of 3', error],
      ['space', 'selected'],
      ['Tab', 'Home', 'Lima 2 of 3', error],
      ['Down', 'Oslo 3 of 3', error],
    ],
  },
  {
    name: 'several choices',
    markup: `<u-combo-box label-text="Stops" multiple>${cities}</u-combo-box>`,
    steps: [
      ['Tab', 'Stops combo box'],
      ['Down', 'expanded'],
      ['Down', 'Accra 1 of 3'],
      ['Return', 'Accra added'],
      ['Return', 'Accra removed'],
    ],
  },
  {
    name: 'dates',
    markup: `
      <u-date-picker ${field('Arrival')} value="2026-04-23"></u-date-picker>
      <u-date-field ${field('Delivery')} value="2026-04-23"></u-date-field>`,
    steps: [
      ['Tab', 'Arrival', 'day', '23 of 30', error],
      ['Down', '24 of 30', error],
      ['Tab', 'month', 'April 4 of 12'],
      ['Tab', 'year', '2026'],
      ['Tab', 'Delivery', 'entry 23/04/2026', ...states, ...notes],
      ['alt+Down', 'Choose a date dialog', 'Thursday, 23 April 2026'],
      ['Right', 'Friday, 24 April 2026'],
    ],
  },
  {
    name: 'calendar',
    markup: `<u-calendar ${field('Visit')} value="2026-01-28"></u-calendar>`,
    steps: [
      ['Tab', 'Visit', 'Previous month push button'],
      ['Tab', 'month combo box January'],
      ['Tab', 'year combo box 2026'],
      ['Tab', 'Next month push button'],
      ['Tab', 'Wednesday, 28 January 2026', error],
      ['Down', 'Wednesday, 4 February 2026', 'February'],
      ['space', 'selected'],
      // This day is in the same cell.
      ['Next', 'Wednesday, 4 March 2026'],
    ],
  },
  {
    name: 'errors that arrive',
    markup: `
      <u-text-field id="email" label-text="Email"></u-text-field>
      <u-button id="send">Send</u-button>
      <u-button id="check">Check</u-button>
      <form id="order">
        <u-radio-group name="size" label-text="Size" required>
          <u-radio value="small">Small</u-radio>
          <u-radio value="large">Large</u-radio>
        </u-radio-group>
      </form>`,
    script: `
      send.onclick = () => (email.errorText = 'That address is taken');
      check.onclick = () => Suru.showValidity(order);`,
    steps: [
      ['Tab', 'Email entry'],
      ['Tab', 'Send push button'],
      ['Return', 'That address is taken'],
      ['Tab', 'Check push button'],
      ['Return', 'Size', 'Small not selected radio button 1 of 2 Please select one of these'],
    ],
  },
];
