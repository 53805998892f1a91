import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { comparedWithNative } from '../harness/suites/form-control.js';
import { behavesLikeNativeControl } from '../harness/suites/native-control.js';
import { eventually, mount, part, record, updated } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';
import { centerOf, click, press, type } from '../harness/support/input.js';
import { activeText, listOf, showsTheChosenIcon } from '../harness/support/options.js';
import {
  closing,
  expectFocus,
  expectInWindow,
  mountIds,
  opening,
  panelBox,
} from '../harness/support/overlays.js';

const likeNative = comparedWithNative('select', 'u-combo-box');
const twenty = Array.from({ length: 20 }, (_, index) => `Item${index}`);

async function focusBox(attributes = '', names) {
  const box = await mount(
    `${listOf('u-combo-box', `aria-label="Fruit" ${attributes}`, names)}<input aria-label="Next">`,
  );
  box.focus();
  return box;
}

const isOnTop = (option) => document.elementFromPoint(...centerOf(option)) === option;

describe('<u-combo-box>', () => {
  behavesLikeEveryElement(listOf('u-combo-box', 'aria-label="Fruit"'), {
    focusable: true,
    except: ['open', 'model', 'dataSource', 'sort', 'values', 'selectedItems'],
    values: { value: 'cherry', selectedIndex: 3 },
  });
  behavesLikeNativeControl({
    native: (attributes) => listOf('select', attributes),
    ours: (attributes) => listOf('u-combo-box', attributes),
    initial: 'data-Apricot',
    keys: ['c'],
    assign: (control) => (control.value = 'épine'),
    role: 'combobox',
    submitsOnEnter: false,
  });
  showsTheChosenIcon('u-combo-box');

  it('keeps its drop-down as wide as itself while that is open', async () => {
    const box = await focusBox('style="width: 300px"');
    await opening(box);
    expect(panelBox(box).width).to.equal(300);
    box.style.width = '220px';
    await eventually(() => expect(panelBox(box).width).to.equal(220));
  });

  likeNative(
    'has no choice for an unknown value, and the first when the chosen one goes',
    (tag) => `<div>${listOf(tag)}</div>`,
    async ({ control, settle }) => {
      control.value = 'unknown';
      const none = [control.value, control.selectedIndex];
      control.selectedIndex = 3;
      control.children[1].remove();
      await settle();
      const moved = [control.value, control.selectedIndex];
      control.children[2].remove();
      return [...none, ...moved, control.value];
    },
    ['', -1, 'cherry', 2, 'apple'],
  );

  it('keeps a value for options that arrive late or are replaced', async () => {
    const box = await mount('<u-combo-box placeholder="Choose"></u-combo-box>');
    box.value = 'b';
    for (const label of ['Early', 'Late']) {
      box.innerHTML = `<u-option>a</u-option><u-option value="b">${label}</u-option>`;
      await updated(box);
      expect([box.value, part(box, 'control').textContent.trim()]).to.eql(['b', label]);
    }
    box.value = undefined;
    expect([box.value, part(box, 'control').textContent.trim()]).to.eql(['', 'Choose']);
  });

  it('follows the pattern of a select-only combo box', async () => {
    const box = await focusBox();
    const changes = record(box, 'change');
    for (const [key, active, value] of [
      ['ArrowDown', 'Apple', 'apple'],
      ['ArrowDown', 'Apricot', 'apple'],
      ['ArrowDown', 'Cherry', 'apple'],
      ['Escape', undefined, 'apple'],
      ['End', 'Épine', 'apple'],
      ['ArrowDown', 'Épine', 'apple'],
      ['Enter', undefined, 'épine'],
      [' ', 'Épine', 'épine'],
      ['PageUp', 'Apple', 'épine'],
      ['c', 'Cherry', 'épine'],
      ['Tab', undefined, 'cherry'],
    ]) {
      await press(key);
      expect([box.open ? activeText(box) : undefined, box.value], key).to.eql([active, value]);
    }
    await expectFocus(box.nextElementSibling);
    expect(changes).to.have.length(2);
  });

  it('chooses by typed letters while it is closed', async () => {
    const box = await focusBox();
    await type('apr');
    expect([box.value, box.open]).to.eql(['apricot', false]);
  });

  it('chooses with the mouse inside a label, but not what is disabled', async () => {
    const label = await mount(`<label>Fruit ${listOf('u-combo-box')}</label>`);
    const box = label.firstElementChild;
    await opening(box, () => click(box));
    await click(box.children[2]);
    expect([box.open, box.value]).to.eql([true, 'apple']);
    await closing(box, () => click(box.children[3]));
    expect([box.open, box.value, box.matches(':focus-within')]).to.eql([false, 'cherry', true]);
    await opening(box, () => click(box));
    await closing(box, () => click(box));
  });

  it('shows at most maximum-visible-items, with the chosen one among them', async () => {
    const box = await focusBox('maximum-visible-items="4" value="item15"', twenty);
    await opening(box);
    expect([panelBox(box).height, panelBox(box).width]).to.eql([4 * 41 - 1, 200]);
    await eventually(() => expect(isOnTop(box.children[15])).to.equal(true));
  });

  it('reaches every option from the bottom of a small dialog, and closes before it', async () => {
    const { dialog, box } = await mountIds(
      `<u-dialog id="dialog" text="Text"><div style="height: 900px"></div>${listOf('u-combo-box', 'id="box"', twenty)}</u-dialog>`,
    );
    await opening(dialog);
    box.focus();
    const size = panelBox(dialog).toJSON();
    await opening(box, () => press('ArrowDown'));
    expectInWindow(panelBox(box));
    for (const option of box.children) {
      await eventually(() => expect(isOnTop(option), option.textContent).to.equal(true));
      await press('ArrowDown');
    }
    expect(panelBox(dialog).toJSON()).to.eql(size);
    await press('Escape');
    expect([box.open, dialog.open]).to.eql([false, true]);
    await closing(dialog, () => press('Escape'));
  });

  describe('when it is filterable', () => {
    for (const [way, leave, value] of [
      ['Tab', () => press('Tab'), ''],
      ['Enter', () => press('Enter'), ''],
      ['a click outside', () => click([700, 500]), ''],
      ['Escape', () => press('Escape'), 'cherry'],
    ]) {
      it(`has the value "${value}" after its text is deleted, and ${way}`, async () => {
        const box = await focusBox('filterable placeholder="Search" value="cherry"');
        const changes = record(box, 'change');
        await opening(box, () => press('Control+a', 'Backspace'));
        await closing(box, leave);
        expect([box.value, changes.length]).to.eql([value, value ? 0 : 1]);
        expect(part(box, 'control').value).to.equal(box.currentText);
      });
    }

    it("matches an option's subtitle", async () => {
      const box = await focusBox('filterable placeholder="Search"');
      box.options[3].setAttribute('subtitle-text', 'Stone fruit');
      await type('stone');
      await press('Enter');
      expect(box.value).to.equal('cherry');
    });

    const shown = (box) =>
      [...box.children].filter((each) => each.checkVisibility()).map((each) => each.textContent);

    it('leaves the options that contain the text, and fires nothing until one is chosen', async () => {
      const box = await focusBox('filterable placeholder="Search"');
      const events = record(box.parentElement, 'input', 'change');
      await opening(box, () => type('pi'));
      expect([shown(box), events]).to.eql([['Épine'], []]);
      await press('Enter');
      expect([box.value, part(box, 'control').value]).to.eql(['épine', 'Épine']);
      expect(events.map((event) => event.type)).to.eql(['input', 'change']);
    });

    it('says when nothing matches, and goes back to its choice', async () => {
      const box = await focusBox('filterable');
      await opening(box, () => click(box));
      await type('zz');
      expect(part(box, 'panel').textContent).to.contain('No matches');
      await press('Escape');
      await opening(box, () => press('ArrowDown'));
      expect([part(box, 'control').value, shown(box).length]).to.eql(['Apple', 5]);
    });
  });

  for (const attributes of ['', 'filterable']) {
    it(`passes axe while open with [${attributes}]`, async () => {
      const box = await focusBox(attributes);
      await opening(box);
      await expect(box).to.be.accessible();
    });
  }

  itWithDevtools('read the accessibility tree', 'has a named list of options', async () => {
    const box = await focusBox('value="cherry"');
    await opening(box);
    expect((await accessibleNodes('listbox'))[0].name).to.equal('Fruit');
    const options = await accessibleNodes('option');
    expect(options.filter(({ selected }) => selected).map(({ name }) => name)).to.eql(['Cherry']);
    expect(part(box, 'control').ariaActiveDescendantElement === box.children[3]).to.equal(true);
  });
});
