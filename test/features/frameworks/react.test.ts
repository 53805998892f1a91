import { expect, fixtureSync } from '@open-wc/testing';
import {
  createContext,
  createElement as h,
  createRef,
  StrictMode,
  useContext,
  useEffect,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import * as components from '../../../src/frameworks/react/react.js';
import { rendersRows } from '../../harness/suites/framework-rows.js';
import { records } from '../../harness/support/collections.js';
import { eventually, laidOut, part } from '../../harness/support/dom.js';
import { itWithDevtools } from '../../harness/support/engine.js';
import { textOf } from '../../harness/support/forms.js';
import { click, press, type } from '../../harness/support/input.js';
import { declarations } from '../../harness/support/manifest.js';
import { commitComposition, compose } from '../../harness/support/text.js';

const { CheckBox, ListView, NumberField, Radio, TextField } = components;
const Given = createContext('missing');
const notes = new Set();
const roots = [];

// React's complaints then fail the test.
console.error = (...parts) => console.warn(parts.join(' '));

afterEach(() => {
  for (const root of roots.splice(0)) root.unmount();
});

function render(node) {
  const container = fixtureSync('<div></div>');
  const root = createRoot(container);
  roots.push(root);
  const update = (next) =>
    flushSync(() => root.render(h(StrictMode, null, h(Given, { value: 'given' }, next))));
  update(node);
  return { view: container.firstElementChild, update };
}

function show(name, props) {
  const { view, update } = render(h(components[name], props));
  return {
    view,
    update: (changes) => update(h(components[name], Object.assign(props, changes))),
    unmount: () => update(null),
  };
}

function Note({ id }) {
  const [first] = useState({ id });
  useEffect(() => {
    notes.add(first);
    return () => notes.delete(first);
  }, [first]);
  return h('p', null, `${useContext(Given)} ${first.id} ${id}`);
}

describe("React's collections", () => {
  const style = { height: 300 };

  rendersRows({ h, show, Note, notes });

  it('give a ref that an effect can scroll with', async () => {
    const ref = createRef();
    function App() {
      useEffect(() => ref.current.positionViewAtIndex(500), []);
      return h(ListView, { ref, style, model: 1000, renderItem: (id) => h(Note, { id }) });
    }
    const { view, update } = render(h(App));
    await eventually(() => expect(view.textContent).to.include('given 500 500'));
    update(null);
    expect(ref.current).to.equal(null);
  });

  it('keep the caret of a controlled input in a row', async () => {
    function App() {
      const [model, setModel] = useState(records(2));
      const renderItem = ({ id, name }) =>
        h('input', {
          value: name,
          onChange: ({ target }) => setModel(model.with(id, { id, name: target.value })),
        });
      return h(ListView, { style, model, renderItem });
    }
    const { view } = render(h(App));
    await laidOut(view);
    view.querySelector('input').focus();
    view.querySelector('input').setSelectionRange(0, 0);
    await type('abc');
    expect(view.querySelector('input').value).to.equal('abcRow 0');
  });

  it('give a role to a list item that a row swaps in by itself', async () => {
    function Row() {
      const [key, setKey] = useState('a');
      return h('u-listitem', { key, id: key, onClick: () => setKey('b') }, key);
    }
    const { view } = render(h(ListView, { style, model: 1, renderItem: () => h(Row) }));
    await laidOut(view);
    view.querySelector('#a').click();
    await eventually(() => expect(view.querySelector('#b').role).to.equal('listitem'));
  });

  it("hydrate a server's markup", async () => {
    const container = fixtureSync('<div><u-list-view style="height:300px"></u-list-view></div>');
    const props = { style, model: records(2), renderItem: ({ name }) => name };
    roots.push(hydrateRoot(container, h(ListView, { ...props, suppressHydrationWarning: true })));
    await eventually(() => expect(container.textContent).to.equal('Row 0Row 1'));
  });
});

describe("React's controls", () => {
  /** Renders a control whose state takes what `accept` makes of a change. */
  async function controlled(Control, name, initial, accept, props = {}, event = 'onInput') {
    function App() {
      const [state, setState] = useState(initial);
      const listener = ({ currentTarget }) => setState(accept(currentTarget[name]) ?? state);
      return h(Control, { 'aria-label': 'Field', ...props, [name]: state, [event]: listener });
    }
    const { view, update } = render(h(App));
    await laidOut(view);
    view.focus();
    return { field: view, renderAgain: () => update(h(App)) };
  }

  const options = ['a', 'b', 'c'].map((value) => h('u-option', { key: value, value }, value));
  const radios = ['a', 'b'].map((value) => h('u-radio', { key: value, value }, value));
  const addFile = (field) => {
    const [input, data] = [field.shadowRoot.querySelector('input'), new DataTransfer()];
    data.items.add(new File([], 'a.txt'));
    input.files = data.files;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };
  const keys =
    (...names) =>
    () =>
      press(...names);
  const changes = {
    Calendar: ['value', '2026-03-10', keys('ArrowRight', 'Enter')],
    CheckBox: ['checked', false, keys(' ')],
    ColorField: ['value', '#112233', keys('End', 'Backspace', '4')],
    ComboBox: ['value', 'a', keys('c'), { children: options }],
    DateField: ['value', '2026-03-10', keys('End', 'Backspace', '7')],
    DatePicker: ['value', '2026-03-10', keys('ArrowDown')],
    Dial: ['value', 0, keys('End')],
    FileField: ['files', [], addFile],
    NumberField: ['value', '5', keys('ArrowUp')],
    OptionSelector: ['value', 'a', keys('c'), { children: options, expanded: true }],
    Picker: ['value', 'a', keys('ArrowDown'), { model: ['a', 'b'] }],
    Radio: ['checked', false, keys(' ')],
    RadioGroup: ['value', 'a', keys('ArrowDown'), { children: radios }],
    RangeSlider: ['value', [20, 80], keys('Home'), { max: 100 }],
    Slider: ['value', 0, keys('End')],
    Switch: ['checked', true, keys(' ')],
    TextArea: ['value', 'a', keys('b')],
    TextField: ['value', 'a', keys('b')],
  };

  it('are there for every form control', () => {
    const controls = declarations.filter(({ members }) =>
      members?.some(({ name }) => name === 'validity'),
    );
    expect(Object.keys(changes)).to.have.members(controls.map(({ name }) => name));
  });

  for (const [name, [property, initial, change, props]] of Object.entries(changes)) {
    it(`${name} shows its state when that refuses a change`, async () => {
      const refused = [];
      const refuse = (value) => void refused.push(value);
      const { field } = await controlled(components[name], property, initial, refuse, props);
      await change(field);
      await eventually(() => {
        expect(refused).not.to.have.length(0);
        expect(refused.at(-1)).not.to.eql(initial);
        expect(field[property]).to.eql(initial);
      });
    });
  }

  it('let a number be typed through other spellings of their state', async () => {
    const { field } = await controlled(TextField, 'value', 0, Number, { type: 'number' });
    await press('Control+a');
    await type('1.05');
    expect(field.value).to.equal('1.05');
    await press('Backspace', '7');
    expect(field.value).to.equal('1.07');
  });

  it('keep an unfinished number through a render that does not change their state', async () => {
    const props = { type: 'number' };
    const { field, renderAgain } = await controlled(
      TextField,
      'value',
      5,
      Number,
      props,
      'onChange',
    );
    renderAgain();
    await press('End', '0');
    renderAgain();
    expect(field.value).to.equal('50');
  });

  const noDigits = (text) => (/\d/.test(text) ? undefined : text);

  it('keep the caret through accepted and refused keys', async () => {
    const { field } = await controlled(TextField, 'value', 'ad', noDigits);
    field.setSelectionRange(1, 1);
    await type('b12c');
    expect([textOf(field), field.selectionStart]).to.eql(['abcd', 3]);
  });

  itWithDevtools('compose', 'let a composition finish before they judge it', async () => {
    const { field } = await controlled(TextField, 'value', '', noDigits);
    await compose('n', 'ni', 'ni3');
    expect([textOf(field), field.inputMethodComposing]).to.eql(['ni3', true]);
    await commitComposition('你');
    await compose('4');
    await commitComposition('4');
    await eventually(() => expect(textOf(field)).to.equal('你'));
  });

  it('wait for the end of an edit when the state follows `change`', async () => {
    const { field } = await controlled(TextField, 'value', '', noDigits, {}, 'onChange');
    await type('a1');
    expect(textOf(field)).to.equal('a1');
    await press('Enter');
    await eventually(() => expect(textOf(field)).to.equal(''));
  });

  it('accept a toggle whose state follows `change`', async () => {
    const props = { onInput: () => undefined };
    const { field } = await controlled(CheckBox, 'checked', false, Boolean, props, 'onChange');
    await press(' ');
    await laidOut(field);
    expect(field.checked).to.equal(true);
  });

  it('turn a radio button back on when its neighbour is refused', async () => {
    const radio = (checked) => h(Radio, { name: 'size', text: 'Size', checked });
    const { view } = render(h('form', null, radio(true), radio(false)));
    await laidOut(view);
    await click(view.lastChild);
    await laidOut(view);
    expect([...view.children].map(({ checked }) => checked)).to.eql([true, false]);
  });

  it('outlast a reset, and leave an uncontrolled field to the user', async () => {
    const fields = [h(TextField, { value: 'kept' }), h(TextField, { defaultValue: 'a' })];
    const { view } = render(h('form', null, ...fields, h('button', { type: 'reset' }, 'Reset')));
    const values = () => [...view.querySelectorAll('u-text-field')].map(({ value }) => value);
    await laidOut(view);
    await click(part(view.children[1], 'control'));
    await press('End', 'b', 'Tab');
    expect(values()).to.eql(['kept', 'ab']);
    await click(view.lastChild);
    await eventually(() => expect(values()).to.eql(['kept', 'a']));
  });

  for (const [Control, name, initial, text] of [
    [NumberField, 'value', '', '-'],
    [NumberField, 'valueAsNumber', NaN, '-'],
    [components.DateField, 'value', '', '3/'],
  ]) {
    it(`keep unreadable text in a ${Control.name} with \`${name}\`, through renders`, async () => {
      const { field, renderAgain } = await controlled(Control, name, initial, (value) => value);
      await type(text);
      renderAgain();
      field.blur();
      await new Promise((resolve) => setTimeout(resolve));
      await laidOut(field);
      renderAgain();
      await laidOut(field);
      expect(textOf(field)).to.equal(text);
    });
  }
});
