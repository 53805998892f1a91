import { expect } from '@open-wc/testing';
import { mount, part, record } from '../support/dom.js';
import { accessibleNodes, itWithDevtools } from '../support/engine.js';
import { click, press } from '../support/input.js';
import { behavesLikeEveryElement } from './element.js';
import { submitsForEnter } from './enter.js';
import { behavesLikeNativeControl } from './native-control.js';

/** Checks what a check box, a switch and a radio button have in common. */
export function behavesLikeEveryToggle(tag, { type, role, except = [] }) {
  const native = (attributes) => `<input type="${type}" role="${role}" ${attributes}>`;
  const ours = (attributes) => `<${tag} ${attributes}></${tag}>`;

  behavesLikeEveryElement(`<${tag}>Remember me</${tag}>`, { focusable: true, except });
  behavesLikeNativeControl({
    native,
    ours,
    role,
    keys: [' '],
    assign: (control) => (control.checked = true),
    submitsOnEnter: false,
  });
  submitsForEnter(ours(''));

  describe('like every toggle', () => {
    const clicks = {
      'the shape': (toggle) => click(part(toggle, 'control')),
      'the label': (toggle) => click(part(toggle, 'label')),
      'click()': (toggle) => toggle.click(),
    };
    for (const [way, act] of Object.entries(clicks)) {
      it(`fires click, input and change once for ${way}`, async () => {
        const toggle = await mount(ours('text="Remember me"'));
        const events = record(toggle.parentElement, 'click', 'input', 'change');
        await act(toggle);
        expect(events.map((event) => event.type)).to.eql(['click', 'input', 'change']);
        expect([toggle.checked, part(toggle, 'control').checked]).to.eql([true, true]);
        expect(toggle.matches(':state(checked)')).to.equal(true);
      });

      it(`takes a cancelled click back, for ${way}`, async () => {
        const toggle = await mount(ours('text="Remember me"'));
        const events = record(toggle, 'input', 'change');
        let seen;
        toggle.parentElement.addEventListener('click', (event) => {
          seen = toggle.checked;
          event.preventDefault();
        });
        await act(toggle);
        expect([seen, toggle.checked, part(toggle, 'control').checked]).to.eql([
          true,
          false,
          false,
        ]);
        expect(events).to.eql([]);
      });
    }

    it('turns on once for a click inside a wrapping label', async () => {
      const label = await mount(`<label>${ours('')} Remember me</label>`);
      const changes = record(label, 'change');
      await click(label.firstElementChild);
      expect([label.firstElementChild.checked, changes.length]).to.eql([true, 1]);
    });

    it('follows its attribute only until it is set, as a native one does', async () => {
      for (const markup of [native, ours]) {
        const form = await mount(`<form>${markup('')}</form>`);
        const toggle = form.firstElementChild;
        const states = [
          () => toggle.toggleAttribute('checked', true),
          () => (toggle.checked = false),
          () => toggle.setAttribute('checked', 'checked'),
          () => form.reset(),
        ].map((step) => {
          step();
          return toggle.checked;
        });
        expect(states).to.eql([true, false, false, true]);
      }
    });

    it('leaves a link in its label alone', async () => {
      const toggle = await mount(`<${tag}>I accept <i><a href="#terms">the terms</a></i></${tag}>`);
      await click(toggle.querySelector('a'));
      expect([toggle.checked, location.hash]).to.eql([false, '#terms']);
      history.replaceState(null, '', location.pathname + location.search);
    });

    it('takes the focus from a click on its label', async () => {
      const toggle = await mount(ours('text="Remember me"'));
      await click(part(toggle, 'label'));
      toggle.checked = false;
      await press(' ');
      expect(toggle.checked).to.equal(true);
    });

    itWithDevtools('read the accessibility tree', 'is named by its label', async () => {
      await mount(`<${tag} checked>One</${tag}>${ours('text="Two"')}`);
      const nodes = await accessibleNodes(role);
      expect(nodes.map(({ name, checked }) => `${name} ${checked}`)).to.eql([
        'One true',
        'Two false',
      ]);
    });
  });
}
