// When what `save-state` has kept must not come back.
import { expect } from '@open-wc/testing';
import { forgetSavedState } from '../../src/helpers.js';
import { eventually, laidOut, mount } from '../harness/support/dom.js';
import { click, type } from '../harness/support/input.js';

// Other test files share this origin's storage.
const prefix = 'forgotten/';
const stored = (key) => localStorage.getItem(`suru-state:${prefix}${key}`);
beforeEach(() => forgetSavedState(prefix));

async function fieldWithDraft(key) {
  const field = await mount(
    `<u-text-field aria-label="Note" save-state="${prefix}${key}"></u-text-field>`,
  );
  await click(field);
  await type('One');
  await eventually(() => expect(stored(key)).to.contain('One'));
  return field;
}

describe('forgetSavedState()', () => {
  it('removes the states with a prefix, with what is about to be stored, and no others', async () => {
    const [theirs, ours] = [await fieldWithDraft('bram/a'), await fieldWithDraft('ada/a')];
    const forget = () => forgetSavedState(`${prefix}ada/`);
    ours.addEventListener('input', forget, { once: true });
    await type('!');
    ours.remove();
    theirs.remove();
    expect(stored('ada/a')).to.equal(null);
    expect(stored('bram/a')).to.contain('One');
  });

  it('lets an element save what the user does next', async () => {
    const field = await fieldWithDraft('a');
    expect(forgetSavedState(prefix)).to.equal(true);
    expect(stored('a')).to.equal(null);
    await type('!');
    field.remove();
    expect(stored('a')).to.contain('One!');
  });
});

describe("a list's saved place", () => {
  it('comes back only for the same sort and filter', async () => {
    const model = Array.from({ length: 500 }, (_, id) => ({ id, name: `Row ${id}` }));
    let list;
    const visit = async (settings) => {
      list?.parentElement.remove();
      list = await mount('<u-list-view aria-label="Rows" style="height: 200px"></u-list-view>');
      const delegate = ({ name }) => name;
      Object.assign(list, { model, delegate, saveState: `${prefix}list` }, settings);
      await laidOut(list);
    };
    await visit({ sort: 'id descending' });
    list.positionViewAtIndex(300);
    await eventually(() => expect(stored('list')).to.contain('[300,'));
    for (const settings of [{ sort: 'id' }, { sort: 'id descending', filterText: 'row' }, {}]) {
      await visit(settings);
      expect(list.renderedRange.start).to.equal(0);
    }
    await visit({ sort: 'id descending' });
    await eventually(() => expect(list.itemAtIndex(300)).to.exist);
  });
});
