import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { mount, part } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';
import { click, press, type } from '../harness/support/input.js';
import { opening } from '../harness/support/overlays.js';

const groups = `<u-option-group text="Tea"><u-option>Assam</u-option><u-option>Oolong</u-option></u-option-group>
  <u-option-group label="Juice" disabled><u-option>Apple</u-option></u-option-group>
  <u-option-group text="Coffee"><u-option>Mocha</u-option></u-option-group>`;
const mountBox = (attributes = '') =>
  mount(`<u-combo-box aria-label="Drink" ${attributes}>${groups}</u-combo-box>`);

describe('<u-option-group>', () => {
  behavesLikeEveryElement('<u-option-group text="Tea"><span>Assam</span></u-option-group>', {
    except: ['label'],
  });

  it('keeps keys and clicks from the options of a disabled group', async () => {
    const box = await mountBox();
    await opening(box, () => click(box));
    await click(box.options[2]);
    expect([box.open, box.value]).to.eql([true, 'Assam']);
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect(box.value).to.equal('Mocha');
  });

  it('goes when a filter leaves it empty, and comes into view with its first option', async () => {
    const box = await mountBox('filterable maximum-visible-items="2"');
    await opening(box, () => click(box));
    await press('PageDown', 'PageUp');
    expect(box.shadowRoot.querySelector('u-scroll-view').scrollTop).to.equal(0);
    await type('mo');
    expect([...box.children].map((group) => part(group, 'heading').checkVisibility())).to.eql([
      false,
      false,
      true,
    ]);
  });

  itWithDevtools(
    'read the accessibility tree',
    'is a named group, in an option selector too',
    async () => {
      await mount(`<u-option-selector aria-label="Drink" expanded>${groups}</u-option-selector>`);
      expect((await accessibleNodes('group')).map(({ name }) => name)).to.eql([
        'Tea',
        'Juice',
        'Coffee',
      ]);
    },
  );
});
