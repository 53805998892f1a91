import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { submitsForEnter } from '../harness/suites/enter.js';
import { behavesLikeNativeControl } from '../harness/suites/native-control.js';
import { mount, part, record } from '../harness/support/dom.js';
import { errorOf, fillIn, textOf, withoutDialogs } from '../harness/support/forms.js';
import { click, press } from '../harness/support/input.js';
import { takeWarnings } from '../harness/support/warnings.js';

const ours = (attributes) => `<u-color-field ${attributes}></u-color-field>`;

/** Does what the system's dialog does. */
function pick(input, color) {
  input.value = color;
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

describe('<u-color-field>', () => {
  const dialogs = withoutDialogs('color');

  behavesLikeEveryElement(
    '<u-color-field label-text="Ink"><i slot="leading">~</i><i slot="trailing">~</i></u-color-field>',
    { focusable: true, tabStops: 2, values: { value: '#e95420' } },
  );
  behavesLikeNativeControl({
    native: (attributes) => `<input type="color" ${attributes}>`,
    ours,
    role: 'textbox',
    initial: 'value="#112233"',
    keys: (control) =>
      control.shadowRoot ? press('End', 'Shift+ArrowLeft', '4') : pick(control, '#112234'),
    assign: (control) => (control.value = '#AABBCC'),
    canBeEmpty: false,
    submitsOnEnter: false,
  });
  submitsForEnter(ours(''));

  it('reads any opaque colour, and keeps other text with a message', async () => {
    const field = await mount(ours('aria-label="Ink"'));
    for (const [typed, value, message = null] of [
      ['E95420', '#e95420'],
      [' #ABC; ', '#aabbcc'],
      ['#e95420ff', '#e95420'],
      ['Teal', '#008080'],
      ['rgb(233, 84, 32)', '#e95420'],
      ['hsl(120 100% 25%)', '#008000'],
      ['oklch(1 0 0)', '#ffffff'],
      ['#e9542080', '', 'Enter a colour with no transparency.'],
      ['transparent', '', 'Enter a colour with no transparency.'],
      ...['#12345', 'currentColor', 'inherit', 'var(--a)', 'blu'].map((bad) => [
        bad,
        '',
        'Enter a colour, such as #e95420.',
      ]),
    ]) {
      fillIn(field, typed);
      expect([field.value, textOf(field), errorOf(field)], typed).to.eql([
        value,
        value || typed,
        message,
      ]);
    }
  });

  it('opens the dialog from its sample, and takes its colour', async () => {
    const field = await mount(ours('aria-label="Ink" value="teal"'));
    const [swatch, events] = [
      part(field, 'swatch'),
      record(field.parentElement, 'input', 'change'),
    ];
    await click(swatch);
    field.focus();
    await press('Tab', 'Enter');
    expect([dialogs.clicks, swatch.lastElementChild.value]).to.eql([2, '#008080']);
    pick(swatch.lastElementChild, '#ff0000');
    expect([textOf(field), getComputedStyle(swatch).backgroundColor, events.length]).to.eql([
      '#ff0000',
      'rgb(255, 0, 0)',
      2,
    ]);
  });

  it('gives the focus to the button, not to the hidden input, when its sample is pressed', async () => {
    const field = await mount(ours('aria-label="Ink"'));
    const swatch = part(field, 'swatch');
    await click(swatch);
    expect([dialogs.clicks, field.shadowRoot.activeElement?.localName]).to.eql([1, 'button']);
  });

  it('keeps the stroke that means no colour under the pointer', async () => {
    const swatch = part(await mount(ours('aria-label="Ink"')), 'swatch');
    await click(swatch);
    expect(getComputedStyle(swatch).backgroundImage).to.contain('to right top');
  });

  it('warns of a value that is no colour', async () => {
    const field = await mount(ours('value="sky"'));
    expect([field.value, takeWarnings().length]).to.eql(['', 1]);
  });
});
