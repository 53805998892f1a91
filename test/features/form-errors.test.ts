import { expect } from '@open-wc/testing';
import { setFormErrors, showValidity } from '../../src/index.js';
import { eventually, focused, mount, record, updated } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';
import { errorOf } from '../harness/support/forms.js';
import { click, press, type } from '../harness/support/input.js';
import { expectInWindow } from '../harness/support/overlays.js';

const mountForm = (content, attributes = 'novalidate') =>
  mount(`<form ${attributes}>${content}</form>`);
const errorsIn = (form) =>
  [...form.elements].filter((control) => control.shadowRoot).map((control) => errorOf(control));
const field = (attributes) => `<u-text-field label-text="Field" ${attributes}></u-text-field>`;

describe('showValidity()', () => {
  it('shows every message, focuses the first, and clears each as its field is edited', async () => {
    const form = await mountForm(
      field('') + field('required disabled') + field('required') + field('type="email" value="x"'),
    );
    const [, , empty, email] = form.elements;
    expect(showValidity(form)).to.equal(false);
    expect(errorsIn(form)).to.eql([null, null, empty.validationMessage, email.validationMessage]);
    await type('a');
    expect([empty.value, errorsIn(form).map(Boolean)]).to.eql(['a', [false, false, false, true]]);
    email.value = 'a@example.com';
    await updated(form);
    expect([errorsIn(form).filter(Boolean), showValidity(form)]).to.eql([[], true]);
  });

  it('shows one message for a set of radio buttons, until any is chosen', async () => {
    const radios = (attributes) =>
      `<u-radio ${attributes}>A</u-radio><u-radio ${attributes}>B</u-radio>`;
    const form = await mountForm(
      `${radios('name="a" required')}<u-radio-group name="b" required>${radios('')}</u-radio-group>`,
    );
    showValidity(form);
    expect(errorsIn(form).map(Boolean)).to.eql([false, true, true, false, false]);
    await press(' ');
    await click(form.elements[4]);
    await eventually(() => expect(errorsIn(form).filter(Boolean)).to.eql([]));
  });

  it("keeps the browser's bubble from a field that shows its message, and leaves it to a native control", async () => {
    const form = await mountForm(`${field('required')}<input required>`, '');
    const [ours, native] = form.elements;
    const invalid = record(native, 'invalid');
    showValidity(form);
    const events = record(ours, 'invalid');
    form.checkValidity();
    expect(events.map(({ defaultPrevented }) => defaultPrevented)).to.eql([true]);
    ours.value = 'Done';
    showValidity(form);
    expect([invalid.length, focused()]).to.eql([2, native]);
  });

  it('scrolls the label and the message into view', async () => {
    const form = await mountForm(
      `<div style="height: 200vh"></div>${field('required')}<div style="height: 200vh"></div>`,
    );
    showValidity(form);
    expectInWindow(form.elements[0].getBoundingClientRect());
  });

  it('refuses what is no form', () => {
    expect(() => showValidity('#form')).to.throw('showValidity() needs a <form>, not "#form".');
  });
});

describe('setFormErrors()', () => {
  it('replaces the last messages, shows text as text, and gives back what it has no field for', async () => {
    const form = await mountForm(
      `${field('name="a"')}${field('name="elements" error-text="Own"')}<input name="native">`,
    );
    const [first, second] = form.children;
    const errors = JSON.parse(
      '{ "elements": ["<b>One.", "Two."], "a": "Three", "native": "Four", "__proto__": "Five", "none": null }',
    );
    expect(Object.entries(setFormErrors(form, errors))).to.eql([
      ['native', 'Four'],
      ['__proto__', 'Five'],
    ]);
    expect([errorOf(first), errorOf(second), first.matches(':focus-within')]).to.eql([
      'Three',
      '<b>One. Two.',
      true,
    ]);
    setFormErrors(form, null);
    expect([errorOf(first), errorOf(second)]).to.eql([null, 'Own']);
  });

  it('outlasts a check and a framework that writes the same value, but not another value', async () => {
    const form = await mountForm(field('name="a" value="x"'));
    setFormErrors(form, { a: 'Taken' });
    form.a.value = 'x';
    showValidity(form);
    await updated(form);
    expect(errorOf(form.a)).to.equal('Taken');
    form.a.value = 'y';
    await eventually(() => expect(errorOf(form.a)).to.equal(null));
  });

  itWithDevtools(
    'read the accessibility tree',
    "reaches the page's own input, with the label and the help",
    async () => {
      const form = await mountForm(
        '<u-text-field label-text="User" help-text="Help" required><input slot="input" name="user"></u-text-field>',
      );
      expect(setFormErrors(form, { user: 'Unknown' })).to.eql({});
      await eventually(async () => {
        const [{ name, description }] = await accessibleNodes('textbox');
        expect([name, description]).to.eql(['User', 'Help Unknown']);
      });
    },
  );
});
