import { expect, fixtureSync } from '@open-wc/testing';
import * as vue from 'vue';
import * as components from '../../../src/frameworks/vue/vue.js';
import { rendersRows } from '../../harness/suites/framework-rows.js';
import { records } from '../../harness/support/collections.js';
import { eventually, laidOut } from '../../harness/support/dom.js';
import { textOf } from '../../harness/support/forms.js';
import { type } from '../../harness/support/input.js';

const { createApp, h, inject, onUnmounted, reactive, ref, shallowRef } = vue;
const notes = new Set();
const apps = new Set();

// Vue says in each page that these have their defaults.
Object.assign(globalThis, {
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
});

function unmount() {
  for (const app of apps) app.unmount();
  apps.clear();
}

afterEach(unmount);

function mount(render) {
  const container = fixtureSync('<div></div>');
  const app = createApp({ setup: () => (vue.provide('given', 'given'), render) });
  apps.add(app);
  app.mount(container);
  return container.firstElementChild;
}

const slotFor =
  (render) =>
  ({ item, index }) =>
    render(item, index);

function show(name, initial) {
  const props = shallowRef(initial);
  const view = mount(() => {
    const { renderItem, renderSection, renderDetails, columns, ...rest } = props.value;
    const cells = columns?.map(({ field, renderCell }) => [`cell-${field}`, renderCell]) ?? [];
    const named = { item: renderItem, section: renderSection, details: renderDetails };
    const slots = [...Object.entries(named), ...cells].filter(([, render]) => render);
    return h(
      components[name],
      { ...rest, columns: columns?.map(({ field }) => ({ field })) },
      Object.fromEntries(slots.map(([slot, render]) => [slot, slotFor(render)])),
    );
  });
  return { view, unmount, update: (changes) => (props.value = { ...props.value, ...changes }) };
}

const Note = {
  props: ['id'],
  setup(props) {
    const [first, given] = [{ id: props.id }, inject('given')];
    notes.add(first);
    onUnmounted(() => notes.delete(first));
    return () => h('p', `${given} ${first.id} ${props.id}`);
  },
};

describe("Vue's collections", () => {
  const style = 'height: 300px';

  rendersRows({ h, show, Note, notes, activated: 'onUActivated' });

  it('follow a reactive model, and render no item that has left it', async () => {
    const model = reactive(records(2));
    const item = ({ item: { id } }) => h('p', model.find((each) => each.id === id).name);
    const view = mount(() => h(components.ListView, { style, model }, { item }));
    await laidOut(view);
    model.push({ id: 7, name: 'New' });
    model[1].name = 'Changed';
    model.shift();
    await eventually(() => expect(view.textContent).to.equal('ChangedNew'));
  });

  it('take props with hyphens', async () => {
    const props = { style, 'data-source': () => ({ items: ['a'] }), 'select-mode': true };
    const view = mount(() => h(components.ListView, props, { item: ({ item }) => item }));
    await eventually(() => expect([view.textContent, view.selectMode]).to.eql(['a', true]));
  });
});

describe('a field that Vue renders again', () => {
  const bindAs = (name) => (tag, value, props) =>
    h(tag, {
      ...props,
      [name]: value.value,
      onInput: ({ target }) => (value.value = target.value),
    });
  const bindings = {
    'v-model': (tag, value, props) =>
      vue.withDirectives(
        h(tag, { ...props, 'onUpdate:modelValue': (next) => (value.value = next) }),
        [[vue.vModelText, value.value]],
      ),
    ':value': bindAs('value'),
    ':value.prop': bindAs('.value'),
  };

  for (const [binding, bind] of Object.entries(bindings)) {
    for (const [tag, initial, text] of [
      ['u-number-field', '5', '-'],
      ['u-date-field', '2026-03-10', '3/'],
    ]) {
      it(`keeps unreadable text in a <${tag}> with ${binding}`, async () => {
        const [value, renders] = [ref(initial), ref(0)];
        const field = mount(() => bind(tag, value, { 'aria-label': `Field ${renders.value}` }));
        const expectKept = async () => {
          renders.value++;
          await laidOut(field);
          expect([textOf(field), value.value]).to.eql([text, '']);
        };
        await laidOut(field);
        field.focus();
        field.shadowRoot.querySelector('input').select();
        await type(text);
        await expectKept();
        // Vue assigns this one at every render, and after the edit that is a request to clear it.
        if (binding === ':value') return;
        field.blur();
        await new Promise((resolve) => setTimeout(resolve));
        await expectKept();
      });
    }
  }
});
