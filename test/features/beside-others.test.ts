// A page of mixed controls is driven by seeded steps, and compared with a model after each.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { eventually, part } from '../harness/support/dom.js';
import { drop } from '../harness/support/files.js';
import { retype } from '../harness/support/forms.js';
import { wheel } from '../harness/support/gestures.js';
import { isStill, onceSettled } from '../harness/support/hurry.js';
import { click, press, type } from '../harness/support/input.js';
import { declarations } from '../harness/support/manifest.js';
import { closing, mountIds, opening } from '../harness/support/overlays.js';

const letters = ['a', 'b', 'c'];
const choices = (tag) => letters.map((each) => `<${tag} value="${each}">${each}</${tag}>`).join('');

/** `use` works a control with real input, and gives the value that it must then have. */
const text = (attributes = '') => ({
  attributes,
  initial: '',
  async use(control, value, pick) {
    await click(part(control, 'control'));
    await press('Control+End');
    if (pick === 0) {
      await press('Control+a', 'Backspace');
      return '';
    }
    await type(letters[pick]);
    if (pick === 2) await press('Control+z', 'Control+y');
    return value + letters[pick];
  },
});
const toggle = {
  initial: null,
  async use(control, value, pick) {
    await click(control);
    if (pick === 0) await press(' ', ' ');
    return value ? null : 'on';
  },
};
const byKeys = (children, keysFor) => ({
  children,
  attributes: 'value="a"',
  initial: 'a',
  async use(control, _value, pick) {
    control.focus();
    await press(...keysFor(pick));
    return letters[pick];
  },
});
const down = (pick) => ['Home', ...Array(pick).fill('ArrowDown')];
const list = {
  children: choices('u-option'),
  initial: 'a',
  async use(control, _value, pick) {
    await click(part(control, 'control'));
    await settled(control, () => expect(control.children[pick].checkVisibility()).to.equal(true));
    await click(control.children[pick]);
    return letters[pick];
  },
};

const slider = { attributes: 'min="0" max="2" step="1" value="0"', initial: '0' };
async function slide(control, pick) {
  control.focus();
  await press('Home', ...Array(pick).fill('ArrowRight'));
  return `${pick}`;
}
const typed = (valueFor) => ({
  initial: '',
  use: (control, _value, pick) => retype(control, valueFor(pick)).then(() => valueFor(pick)),
});

const kinds = {
  'u-text-field': text(),
  'u-text-area': text('rows="1"'),
  rich: { ...text('rows="1" text-format="rich-text"'), tag: 'u-text-area' },
  'u-checkbox': toggle,
  'u-switch': toggle,
  'u-radio': { initial: null, use: (control) => click(control).then(() => 'on') },
  'u-radio-group': {
    ...byKeys(choices('u-radio'), down),
    attributes: 'value="a" orientation="horizontal"',
  },
  'u-picker': byKeys(choices('u-option'), down),
  'u-combo-box': list,
  'u-option-selector': list,
  'u-slider': {
    ...slider,
    use: (control, _value, pick) => click(control).then(() => slide(control, pick)),
  },
  'u-dial': { ...slider, use: (control, _value, pick) => slide(control, pick) },
  'u-range-slider': {
    ...slider,
    attributes: 'min="0" max="2" step="1" value="0 2"',
    use: (control, _value, pick) => slide(control, pick),
  },
  'u-number-field': typed((pick) => `${pick}.5`),
  'u-date-field': typed((pick) => `2026-0${pick + 1}-15`),
  'u-color-field': typed((pick) => `#00000${pick}`),
  'u-calendar': {
    attributes: 'value="2026-03-01" min="2026-03-01" max="2026-03-03" lang="en"',
    initial: '2026-03-01',
    async use(control, _value, pick) {
      control.focus();
      await press('Home', ...Array(pick).fill('ArrowRight'), 'Enter');
      return `2026-03-0${pick + 1}`;
    },
  },
  'u-file-field': {
    initial: '',
    use(control, _value, pick) {
      drop(control, [new File([''], letters[pick])]);
      return letters[pick];
    },
  },
  'u-date-picker': {
    attributes: 'mode="time" value="10:00" lang="de"',
    initial: '10:00',
    async use(control, _value, pick) {
      control.focus();
      await press(...down(pick));
      return `0${pick}:00`;
    },
  },
};

const places = ['first', 'second', 'pushed', 'dialog'];
const kindNames = Object.keys(kinds);
const nameOf = (place, kind) => `${place}-${kind}`;

function controlsIn(place) {
  const controls = Object.entries(kinds).map(
    ([kind, { tag = kind, attributes = '', children = '' }]) => {
      const name = nameOf(place, kind);
      return `<${tag} name="${name}" aria-label="${name}" ${attributes}
      style="max-width: 110px; max-height: 160px">${children}</${tag}>`;
    },
  );
  return `<div style="display: flex; flex-wrap: wrap; gap: 4px; align-items: start">
    <button type="button" id="${place}Blank">Nothing</button>${controls.join('')}</div>`;
}

const markup = `<form id="form">
  <u-tab-bar aria-label="Places">
    <u-tab id="firstTab" for="first">First</u-tab><u-tab id="secondTab" for="stack">Second</u-tab>
    <u-button slot="trailing" id="opener" commandfor="dialog" command="show-modal">Open</u-button>
  </u-tab-bar>
  <div id="first">${controlsIn('first')}</div>
  <u-page-stack id="stack" style="height: 520px">
    <u-page id="second">${controlsIn('second')}</u-page>
    <u-page id="pushed">${controlsIn('pushed')}</u-page>
  </u-page-stack>
  <u-dialog id="dialog">${controlsIn('dialog')}</u-dialog>
  <style>u-dialog::part(panel) { width: 760px }</style>
</form>`;

function settled(root, assertion = () => undefined) {
  return onceSettled(root, () => {
    assertion();
    expect(isStill(root), 'at rest').to.equal(true);
  });
}

async function goTo(place, page) {
  const { dialog, stack, form } = page;
  if (dialog.open && place !== 'dialog') {
    page.dialogBlank.focus();
    await closing(dialog, () => press('Escape'));
  }
  if (place === 'dialog') {
    if (!dialog.open) await opening(dialog, () => click(page.opener));
  } else {
    await click(place === 'first' ? page.firstTab : page.secondTab);
    if (place === 'pushed' && stack.depth === 1) await stack.push(page.pushed);
    if (place === 'second' && stack.depth === 2) stack.pop();
  }
  await settled(form, () => expect(page[`${place}Blank`].checkVisibility()).to.equal(true));
}

/** Input that is aimed at no control. */
const strays = [
  () => press('Control+z', 'Control+z'),
  () => press('Control+y', 'Control+Shift+Z'),
  () => press('b', '1', 'ArrowDown', 'End', 'Backspace', 'Delete'),
  (blank) => wheel(blank, { deltaY: 40 }),
];

const stepsFrom = (seed) =>
  fc.sample(
    fc.record({
      place: fc.constantFrom(...places),
      uses: fc.shuffledSubarray(kindNames, { minLength: 4, maxLength: 4 }),
      pick: fc.nat(2),
      stray: fc.constantFrom(...strays),
    }),
    { seed, numRuns: 6 },
  );

describe('controls beside others, in tabs, a stack and a dialog', () => {
  it('include every control that holds a value', () => {
    const holdsValue = ({ members }) => members.some(({ name }) => name === 'checkValidity');
    const wanted = declarations.filter(holdsValue).map(({ tagName }) => tagName);
    expect(kindNames).to.include.members(wanted);
  });

  for (const seed of [1, 2, 3, 4]) {
    it(`change only for the input that is aimed at them, with seed ${seed}`, async () => {
      const page = await mountIds(markup);
      const model = Object.fromEntries(
        places.flatMap((place) =>
          kindNames.map((kind) => [nameOf(place, kind), kinds[kind].initial]),
        ),
      );
      const expectModel = (step) =>
        eventually(() => {
          const data = new FormData(page.form);
          const values = Object.keys(model).map((name) => [
            name,
            data.get(name)?.name ?? data.get(name),
          ]);
          expect(Object.fromEntries(values), step).to.eql(model);
        });

      for (const { place, uses, pick, stray } of stepsFrom(seed)) {
        await goTo(place, page);
        page[`${place}Blank`].scrollIntoView({ block: 'nearest' });
        await click(page[`${place}Blank`]);
        await stray(page[`${place}Blank`]);
        await expectModel(`stray input in ${place}`);

        for (const kind of uses) {
          const name = nameOf(place, kind);
          const control = page.form.elements[name];
          control.scrollIntoView({ block: 'nearest' });
          model[name] = await kinds[kind].use(control, model[name], pick);
          await settled(page.form);
          await expectModel(`${kind} in ${place}`);
        }
      }
    });
  }
});
