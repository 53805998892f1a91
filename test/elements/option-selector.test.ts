import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { comparedWithNative } from '../harness/suites/form-control.js';
import { behavesLikeNativeControl } from '../harness/suites/native-control.js';
import { box, eventually, laidOut, loadJson, mount, part, record } from '../harness/support/dom.js';
import { click, press } from '../harness/support/input.js';
import { activeText, listOf, showsTheChosenIcon } from '../harness/support/options.js';

const { OptionSelector: measured } = await loadJson('/test/harness/fixtures/metrics.json');

const mountSelector = (attributes = '', names = undefined) =>
  mount(
    `${listOf('u-option-selector', `text="Fruit" ${attributes}`, names)}<button>Next</button>`,
    'width: 320px',
  );

describe('<u-option-selector>', () => {
  behavesLikeEveryElement(listOf('u-option-selector', 'text="Fruit"'), {
    focusable: true,
    except: ['values'],
    values: { value: 'cherry', selectedIndex: 3 },
  });
  behavesLikeNativeControl({
    native: (attributes) => listOf('select', attributes),
    ours: (attributes) => listOf('u-option-selector', attributes),
    initial: 'data-Apricot',
    keys: ['c'],
    assign: (control) => (control.value = 'épine'),
    role: 'combobox',
    submitsOnEnter: false,
  });
  showsTheChosenIcon('u-option-selector');

  describe('with a limit on its visible options', () => {
    const limited = 'multiple maximum-visible-items="2"';
    const expectTwoRows = (selector) =>
      eventually(() => {
        const { clientHeight } = selector.shadowRoot.querySelector('u-scroll-view');
        expect(clientHeight / selector.options[0].offsetHeight).to.be.closeTo(2, 0.1);
      });

    it('keeps to it from the start, and when it was hidden at first', async () => {
      const container = await mount('<div></div>');
      container.innerHTML = listOf('u-option-selector', limited);
      await expectTwoRows(container.firstElementChild);
      container.hidden = true;
      container.innerHTML = listOf('u-option-selector', limited);
      await laidOut(container);
      container.hidden = false;
      await expectTwoRows(container.firstElementChild);
    });

    it('takes a first click on an option that was scrolled to', async () => {
      const selector = await mountSelector(limited);
      await expectTwoRows(selector);
      selector.shadowRoot.querySelector('u-scroll-view').scrollTop = 1000;
      await laidOut(selector);
      await click(selector.options.at(-1));
      expect(selector.values).to.eql(['épine']);
    });
  });

  comparedWithNative('select', 'u-option-selector')(
    'submits each of several values, is required to have one, and resets',
    (tag) => `<form>${listOf(tag, 'multiple required name="n" data-Apple data-Cherry')}</form>`,
    ({ root, control }) => {
      const values = () => new FormData(root).getAll('n').join();
      const states = [values()];
      control.children[1].selected = true;
      states.push(values());
      control.selectedIndex = -1;
      states.push(control.validity.valueMissing);
      root.reset();
      return [...states, values()];
    },
    ['apple,cherry', 'apple,apricot,cherry', true, 'apple,cherry'],
  );

  it("expands in place to the toolkit's size, and collapses on a choice", async () => {
    const selector = await mountSelector('', ['One', 'Two', 'Three']);
    const frame = part(selector, 'frame');
    expect(box(frame, selector)).to.eql(measured.withCaption.frame);
    await click(frame);
    expect(frame.offsetHeight).to.be.closeTo(measured.expandedHeight3, 2);
    await expect(selector).to.be.accessible();
    await click(selector.children[2]);
    expect([selector.value, frame.offsetHeight]).to.eql(['three', measured.collapsedHeight]);
  });

  it('opens, moves, chooses and cancels from the keyboard', async () => {
    const selector = await mountSelector();
    selector.focus();
    await press('Enter', 'ArrowDown', 'Escape');
    expect([selector.value, selector.currentlyExpanded]).to.eql(['apple', false]);
    await press('ArrowDown', 'ArrowDown', 'ArrowDown');
    expect(activeText(selector)).to.equal('Cherry');
    await press(' ');
    expect([selector.value, selector.currentlyExpanded]).to.eql(['cherry', false]);
  });

  it('collapses when the focus leaves, but only after the click that took it', async () => {
    const selector = await mountSelector();
    const clicks = record(selector.nextElementSibling, 'click');
    await click(part(selector, 'frame'));
    await click(selector.nextElementSibling);
    await eventually(() => expect([selector.currentlyExpanded, clicks.length]).to.eql([false, 1]));
  });

  it('follows the keys, and scrolls, when it is always expanded', async () => {
    const selector = await mountSelector('expanded maximum-visible-items="2"');
    selector.focus();
    await press('End');
    expect([selector.value, part(selector, 'frame').offsetHeight]).to.eql(['épine', 81]);
    expect(box(selector.lastElementChild, part(selector, 'frame'))[1]).to.equal(40);
    // Only by its active descendant does axe know that the keys scroll the list.
    const canTell = 'ariaActiveDescendantElement' in Element.prototype;
    const ignoredRules = canTell ? [] : ['scrollable-region-focusable'];
    await expect(selector).to.be.accessible({ ignoredRules });
  });

  it('toggles each option that is clicked when several may be chosen', async () => {
    const selector = await mountSelector('multiple');
    selector.values = ['apple', 'cherry'];
    for (const index of [0, 1, 2]) await click(selector.children[index]);
    expect(selector.values).to.eql(['apricot', 'cherry']);
  });
});
