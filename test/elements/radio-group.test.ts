import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { behavesLikeNativeControl } from '../harness/suites/native-control.js';
import { mount, part, record, updated } from '../harness/support/dom.js';
import { click, press } from '../harness/support/input.js';

const each = (tag) =>
  ['a', 'b', 'c'].map((value) => `<${tag} value="${value}">${value}</${tag}>`).join('');
const group = (attributes, radios = each('u-radio')) =>
  `<u-radio-group ${attributes}>${radios}</u-radio-group>`;
const states = (element) => [...element.querySelectorAll('u-radio')].map(({ checked }) => checked);

describe('<u-radio-group>', () => {
  behavesLikeEveryElement(group('text="Size"'), { focusable: true, values: { value: 'b' } });

  // A list box is the one native element that is a whole choice. Its message differs: see below.
  behavesLikeNativeControl({
    native: (attributes) =>
      `<select size="3" role="radiogroup" ${attributes}>${each('option').replace('>', ' selected>')}</select>`,
    ours: (attributes) => group(attributes, each('u-radio').replace('>', ' checked>')),
    role: 'radiogroup',
    keys: ['End'],
    assign: (control) => (control.value = 'b'),
    canBeEmpty: false,
    submitsOnEnter: false,
  });

  it('is required in the words of a native radio button, and then focuses the first', async () => {
    const form = await mount(
      `<form>${group('name="n" required')}</form><input type="radio" name="n" required>`,
    );
    const element = form.firstElementChild;
    expect(element.validationMessage).to.equal(form.nextElementSibling.validationMessage);
    expect(form.reportValidity()).to.equal(false);
    expect(document.activeElement === element.firstElementChild).to.equal(true);
    await press(' ');
    expect(form.checkValidity()).to.equal(true);
  });

  it('takes its default from its attribute, and submits one value', async () => {
    const radios = each('u-radio').replaceAll('value', 'name="n" value');
    const form = await mount(`<form>${group('name="n" value="b"', radios)}</form>`);
    expect(states(form)).to.eql([false, true, false]);
    await click(form.querySelector('u-radio'));
    expect([states(form), new FormData(form).getAll('n')]).to.eql([[true, false, false], ['a']]);
    form.reset();
    expect([states(form), new FormData(form).getAll('n')]).to.eql([[false, true, false], ['b']]);
  });

  it('keeps a value for a radio button that comes later, and loses it with the button', async () => {
    const element = await mount(group('value="d"'));
    expect(element.value).to.equal('');
    element.insertAdjacentHTML('beforeend', '<p><u-radio value="d">d</u-radio></p>');
    expect([element.value, states(element)]).to.eql(['d', [false, false, false, true]]);
    element.lastElementChild.remove();
    expect(element.value).to.equal('');
  });

  it('follows a radio button that a script sets, and is cleared by an empty value', async () => {
    const element = await mount(group('value="a"'));
    element.lastElementChild.checked = true;
    expect(element.value).to.equal('c');
    element.value = '';
    expect(states(element)).to.eql([false, false, false]);
  });

  it('takes a cancelled click back', async () => {
    const element = await mount(group('value="a"'));
    const events = record(element, 'input', 'change');
    element.addEventListener('click', (event) => event.preventDefault());
    await click(part(element.lastElementChild, 'control'));
    expect([element.value, states(element), events]).to.eql(['a', [true, false, false], []]);
  });

  it('submits nothing for a chosen radio button that is disabled', async () => {
    const form = await mount(
      '<form><u-radio-group name="n" value="a"><u-radio value="a" disabled></u-radio></u-radio-group></form>',
    );
    expect([form.firstElementChild.value, new FormData(form).get('n')]).to.eql(['a', null]);
  });

  it('disables its radio buttons, and frees them again', async () => {
    const element = await mount(group('disabled'));
    const control = part(element.firstElementChild, 'control');
    expect(control.disabled).to.equal(true);
    element.disabled = false;
    await updated(element);
    await click(control);
    expect(element.value).to.equal('a');
  });
});
