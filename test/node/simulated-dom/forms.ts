import { readFileSync } from 'node:fs';
import { screen } from '@testing-library/dom';
import { expect } from 'chai';
import { control, deepElements, eventually, mount, record, updated, user } from './support.js';

const options = '<u-option value="a">A</u-option><u-option value="b">B</u-option>';
const radios = '<u-radio value="a">A</u-radio><u-radio value="b">B</u-radio>';
const inner = (element, selector) => deepElements(element).find((each) => each.matches(selector));

async function retype(element, text) {
  await user.type(element, `{Control>}a{/Control}${text}`);
  element.blur();
}

function slideTo(element, value) {
  const input = inner(element, 'input');
  input.value = value;
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

function pressOn(element, keys) {
  element.focus();
  return user.keyboard(keys);
}

const click = (element) => user.click(element);
const day = 'value="2026-03-14"';

/** For each control: its attributes, children and first values, an edit, and the values after it. */
const controls = {
  'u-calendar': [
    day,
    '',
    ['2026-03-14'],
    (it) => pressOn(it, '{ArrowRight}{Enter}'),
    ['2026-03-15'],
  ],
  'u-checkbox': ['', '', [], click, ['on']],
  'u-color-field': ['value="#112233"', '', ['#112233'], (it) => retype(it, '#f00'), ['#ff0000']],
  'u-combo-box': [
    'value="a"',
    options,
    ['a'],
    async (it) => {
      await user.click(control(it));
      await eventually(() => expect(it.open).to.equal(true));
      await user.click(screen.getByText('B'));
    },
    ['b'],
  ],
  'u-date-field': [day, '', ['2026-03-14'], (it) => retype(it, '2026-04-01'), ['2026-04-01']],
  'u-date-picker': [day, '', ['2026-03-14'], (it) => pressOn(it, '{ArrowDown}'), ['2026-04-14']],
  'u-dial': ['value="0.5"', '', ['0.5'], (it) => slideTo(it, '1'), ['1']],
  'u-file-field': [
    '',
    '',
    [''],
    (it) => user.upload(inner(it, 'input'), new File(['x'], 'notes.txt')),
    ['notes.txt'],
  ],
  'u-number-field': ['value="2"', '', ['2'], (it) => retype(it, '35'), ['35']],
  'u-option-selector': ['expanded', options, ['a'], () => click(screen.getByText('B')), ['b']],
  'u-picker': ['', options, ['a'], (it) => pressOn(it, '{ArrowDown}'), ['b']],
  'u-radio': ['value="a"', '', [], click, ['a']],
  'u-radio-group': ['value="a"', radios, ['a'], () => click(screen.getByText('B')), ['b']],
  'u-range-slider': ['max="10" step="1"', '', ['0', '10'], (it) => slideTo(it, '3'), ['3', '10']],
  'u-slider': ['max="10" step="1" value="2"', '', ['2'], (it) => slideTo(it, '7'), ['7']],
  'u-switch': ['checked', '', ['on'], click, []],
  'u-text-area': ['value="a"', '', ['a'], (it) => retype(it, 'b{Enter}c'), ['b\nc']],
  'u-text-field': ['value="a"', '', ['a'], (it) => retype(it, 'Ada'), ['Ada']],
};

describe('a form control', () => {
  it('is in the table above', () => {
    const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
    const tags = modules
      .flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? []))
      .filter((tag) => 'validity' in customElements.get(tag).prototype);
    expect(Object.keys(controls)).to.have.members(tags);
  });

  for (const [tag, [attributes, children, first, edit, edited]] of Object.entries(controls)) {
    it(`<${tag}> is edited, submitted, checked, disabled and reset`, async () => {
      const form = await mount(
        `<form><fieldset><${tag} name="x" ${attributes}>${children}</${tag}></fieldset></form>`,
      );
      const element = form.querySelector(tag);
      const values = () => new FormData(form).getAll('x').map((value) => value.name ?? value);
      expect(values(), 'at first').to.eql(first);
      expect(element.form === form && form.elements.x === element, 'in its form').to.equal(true);

      const events = record('input', 'change');
      await edit(element);
      await eventually(() => expect(events.at(-1)).to.equal(`change ${tag}`));
      expect(values(), 'once edited').to.eql(edited);
      expect([...new Set(events.slice(0, -1))]).to.eql([`input ${tag}`]);

      element.setCustomValidity('No');
      expect([form.checkValidity(), element.validationMessage]).to.eql([false, 'No']);
      form.firstElementChild.disabled = true;
      expect([form.checkValidity(), values()], 'while disabled').to.eql([true, []]);
      form.firstElementChild.disabled = false;

      form.reset();
      expect(values(), 'once reset').to.eql(first);
    });
  }
});

describe('a form', () => {
  const fields = `<input name="a" value="1"><label for="b">Name</label>
    <u-text-field id="b" name="b" required></u-text-field><input name="c" value="3">`;

  function submissions(form) {
    const sent = [];
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      sent.push(`${new URLSearchParams([...new FormData(form, event.submitter)])}`);
    });
    return sent;
  }

  for (const tag of ['button', 'u-button']) {
    it(`is sent by a <${tag}> or by Enter, in tree order, once it is valid`, async () => {
      const form = await mount(
        `<form>${fields}<${tag} type="submit" name="d" value="4">Send</${tag}></form>`,
      );
      const [sent, field] = [submissions(form), form.elements.b];
      let complaints = 0;
      field.addEventListener('invalid', () => complaints++);
      await user.click(screen.getByText('Send'));
      expect([sent, complaints, field.validity.valueMissing]).to.eql([[], 1, true]);

      await user.type(screen.getByLabelText('Name'), '2');
      await user.click(screen.getByText('Send'));
      await user.type(field, '0{Enter}');
      await eventually(() => expect(sent).to.eql(['a=1&b=2&c=3&d=4', 'a=1&b=20&c=3&d=4']));
    });

    it(`is reset by a <${tag}>, unless that is cancelled`, async () => {
      const form = await mount(`<form>${fields}<${tag} type="reset">Reset</${tag}></form>`);
      form.elements.b.value = 'kept';
      document.addEventListener('reset', (event) => event.preventDefault(), { once: true });
      await user.click(screen.getByText('Reset'));
      expect(form.elements.b.value).to.equal('kept');
      await user.click(screen.getByText('Reset'));
      expect(form.elements.b.value).to.equal('');
    });
  }

  it('has the controls that name it, and follows a fieldset', async () => {
    const form = await mount(`<form id="f"></form><label for="c">Agree</label>
      <fieldset><u-checkbox id="c" name="c" form="f"></u-checkbox></fieldset>`);
    const box = document.getElementById('c');
    await user.click(screen.getByText('Agree'));
    expect([new FormData(form).get('c'), box.matches(':state(checked)')]).to.eql(['on', true]);
    expect([box.labels.length, control(box).ariaLabel]).to.eql([1, 'Agree']);
    box.parentElement.disabled = true;
    await eventually(() => expect(control(box).disabled).to.equal(true));
  });

  it('keeps one radio button of a name checked', async () => {
    const form = await mount(`<form><u-radio name="r" value="a" checked>A</u-radio>
      <u-radio name="r" value="b">B</u-radio></form>`);
    await user.click(screen.getByText('B'));
    await updated();
    expect([new FormData(form).getAll('r'), form.elements.r.value]).to.eql([['b'], 'b']);
  });

  it('hears no click from a disabled button', async () => {
    await mount('<form><u-button disabled>No</u-button><u-button>Yes</u-button></form>');
    const events = record('click');
    await user.click(screen.getByText('No'));
    await user.click(screen.getByText('Yes'));
    expect(events).to.eql(['click u-button']);
  });
});
