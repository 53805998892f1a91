import { expect, oneEvent } from '@open-wc/testing';
import { forgetSavedState } from '../../src/helpers.js';
import { eventually, laidOut, mount, part, record } from '../harness/support/dom.js';
import { retype } from '../harness/support/forms.js';
import { click, press, type } from '../harness/support/input.js';
import { openPage, script } from '../harness/support/page.js';
import { takeWarnings } from '../harness/support/warnings.js';

// Other test files share this origin's storage, so each test has a key of its own.
let [key, count] = ['', 0];
const stored = () => localStorage.getItem(`suru-state:${key}`);
const store = (text) => localStorage.setItem(`suru-state:${key}`, text);
beforeEach(() => {
  key = `test-${count++}.`;
  localStorage.removeItem(`suru-state:${key}`);
});

/** Takes an element away, as leaving its page does, and mounts it afresh. */
async function visit(markup, last) {
  last?.parentElement.remove();
  const element = await mount(markup.replace(/^<[\w-]+/, `$& save-state="${key}"`));
  await laidOut(element);
  return element;
}

describe('save-state', () => {
  it('keeps nothing of a sensitive field that has an autocomplete of its own', async () => {
    const field = await visit(
      '<u-text-field input-method-hints="sensitive-data" autocomplete="username"></u-text-field>',
    );
    await retype(field, 'Ada');
    field.remove();
    expect(stored()).to.equal(null);
  });

  it('keeps a draft that only has no predictive text', async () => {
    const markup = '<u-text-field input-method-hints="no-predictive-text"></u-text-field>';
    const first = await visit(markup);
    await retype(first, 'Draft');
    const second = await visit(markup, first);
    await eventually(() => expect(second.value).to.equal('Draft'));
  });

  it("keeps nothing of a page's own input that has autocomplete off", async () => {
    const field = await visit(
      '<u-text-field input-method-hints="no-predictive-text"><input slot="input" autocomplete="off"></u-text-field>',
    );
    await retype(field, 'Ada');
    field.remove();
    expect([field.value, stored()]).to.eql(['Ada', null]);
  });

  it('gives a draft back only once its field can be edited', async () => {
    let field = await visit('<u-text-field></u-text-field>');
    await retype(field, 'Draft');
    field = await visit('<u-text-field readonly></u-text-field>', field);
    expect(field.value).to.equal('');
    field.readOnly = false;
    await eventually(() => expect(field.value).to.equal('Draft'));
  });

  it('keeps a draft that was begun before it could be saved', async () => {
    const markup = '<u-text-field value="Old"></u-text-field>';
    const field = await mount(markup);
    await retype(field, 'Dra');
    field.saveState = key;
    await laidOut(field);
    await type('ft');
    const next = await visit(markup, field);
    await eventually(() => expect(next.value).to.equal('Draft'));
  });

  it('keeps a draft waiting while the user only passes through its field', async () => {
    let field = await visit('<u-text-field></u-text-field>');
    await retype(field, 'Draft');
    field = await visit('<u-text-field readonly></u-text-field>', field);
    await click(part(field, 'control'));
    await press('End');
    field.readOnly = false;
    await eventually(() => expect(field.value).to.equal('Draft'));
  });

  it('stores an edit that comes with no key or press, in place of a waiting draft', async () => {
    store('{"version":1,"parts":{"draft":{"base":"Old","text":"Older"}}}');
    const field = await visit('<u-text-field></u-text-field>');
    field.focus();
    document.execCommand('insertText', false, 'Dictated');
    await eventually(() => expect(stored()).to.contain('Dictated'));
  });

  it('fires change for a draft, since the user may never enter its field', async () => {
    store('{"version":1,"parts":{"draft":{"base":"","text":"Hi"}}}');
    const field = await mount('<u-text-field></u-text-field>');
    const changes = record(field, 'change');
    field.saveState = key;
    await eventually(() => expect([field.value, changes.length]).to.eql(['Hi', 1]));
  });

  it('starts a draft from the text that a field had when its key was forgotten', async () => {
    let field = await visit('<u-text-field value="A"></u-text-field>');
    await retype(field, 'Saved');
    forgetSavedState(key);
    await type('!');
    field = await visit('<u-text-field value="Saved"></u-text-field>', field);
    await eventually(() => expect(field.value).to.equal('Saved!'));
  });

  it("keeps a scroller's position until its content comes, unless the user scrolls first", async () => {
    const markup = (height) =>
      `<u-scroll-view tabindex="0" style="height: 100px"><div style="height: ${height}px"></div></u-scroll-view>`;
    let view = await visit(markup(900));
    view.contentY = 500;
    await eventually(() => expect(stored()).to.contain('500'));
    view = await visit(markup(50), view);
    view.firstElementChild.style.height = '900px';
    await eventually(() => expect(view.contentY).to.equal(500));

    view = await visit(markup(50), view);
    await click(view);
    view.firstElementChild.style.height = '900px';
    await laidOut(view);
    expect(view.contentY).to.equal(0);
  });

  it("keeps a list's row, though the rows differ in height and arrive late", async () => {
    const markup = '<u-list-view aria-label="Rows" style="height: 200px"></u-list-view>';
    const delegate = (_, index) =>
      Object.assign(document.createElement('div'), { style: `height: ${20 + (index % 7) * 9}px` });
    let list = Object.assign(await visit(markup), { delegate, model: 100_000 });
    list.positionViewAtIndex(70_001);
    await eventually(() => expect(stored()).to.contain('[70001,'));
    list = Object.assign(await visit(markup, list), { delegate, model: 100_000 });
    await eventually(() =>
      expect(list.itemAtIndex(70_001).getBoundingClientRect().top).to.be.closeTo(
        list.getBoundingClientRect().top,
        1,
      ),
    );
  });

  it("keeps a split view's sizes", async () => {
    const markup =
      '<u-split-view style="width: 400px; height: 50px"><p preferred-size="100">A</p><p>B</p></u-split-view>';
    let split = await visit(markup);
    const usual = split.sizes;
    part(split, 'handle').focus();
    await press('ArrowRight', 'ArrowRight');
    const { sizes } = split;
    split = await visit(markup, split);
    expect([split.sizes, sizes[0] > usual[0]]).to.eql([sizes, true]);
  });

  it('keeps the current tab, wherever that has moved', async () => {
    const markup = (...names) =>
      `<u-tab-bar aria-label="Tabs">${names.map((name) => `<u-tab>${name}</u-tab>`).join('')}</u-tab-bar>`;
    let bar = await visit(markup('A', 'B', 'C'));
    await click(bar.tabs[1]);
    bar = await visit(markup('New', 'A', 'B', 'C'), bar);
    expect(bar.currentIndex).to.equal(2);
  });

  it('keeps a draft through a real reload, and tells a listener of it', async () => {
    const page = await openPage({
      head: script,
      body: `<u-text-area save-state="${key}" autocomplete="on"></u-text-area>
        <script type="module">addEventListener('input', ({ target }) => (window.heard = target.value))</script>`,
    });
    await retype(page.document.querySelector('u-text-area'), 'Dear all');
    const loaded = oneEvent(page.frameElement, 'load');
    page.location.replace(page.location.href);
    await loaded;
    await eventually(() => expect(page.heard).to.equal('Dear all'));
  });

  it('brings a draft back only over the text that it started from, and forgets it once that is back', async () => {
    const markup = '<u-text-field aria-label="Title"></u-text-field>';
    let field = Object.assign(await visit(markup), { value: 'Old' });
    field.focus();
    await press('End');
    await type('er');
    field = Object.assign(await visit(markup, field), { value: 'Newer' });
    await laidOut(field);
    expect(field.value).to.equal('Newer');
    field.value = 'Old';
    await eventually(() => expect(field.value).to.equal('Older'));
    field.value = '';
    await eventually(() => expect(stored()).to.equal(null));
  });

  it("keeps each record's draft apart when the key changes", async () => {
    const field = await visit('<u-text-field aria-label="Reply"></u-text-field>');
    await retype(field, 'First');
    Object.assign(field, { value: '', saveState: `${key}-other` });
    await laidOut(field);
    expect(field.value).to.equal('');
    field.saveState = key;
    await eventually(() => expect(field.value).to.equal('First'));
  });

  for (const attributes of [
    'type="password"',
    'input-method-hints="sensitive-data"',
    'autocomplete="cc-number"',
    'autocomplete="off"',
    'autocomplete="off" input-method-hints="no-predictive-text"',
  ]) {
    it(`stores nothing with ${attributes}`, async () => {
      const field = await visit(`<u-text-field aria-label="Secret" ${attributes}></u-text-field>`);
      if (part(field, 'reveal')) await click(part(field, 'reveal'));
      await retype(field, 'secret');
      field.remove();
      expect([field.value, stored()]).to.eql(['secret', null]);
    });
  }

  it('reads version 1 as it was first written', async () => {
    store(
      '{"version":1,"parts":{"columns":[{"field":"b","width":77},{"field":"a"}],"draft":{"base":"","text":"Hi"}}}',
    );
    const table = await visit(
      '<u-table-view aria-label="Rows" style="height: 99px"><u-table-column field="a"></u-table-column><u-table-column field="b"></u-table-column></u-table-view>',
    );
    expect(table.columnState[0]).to.include({ field: 'b', width: 77 });
    table.dispatchEvent(new CustomEvent('u-column-state-changed'));
    expect((await visit('<u-text-field></u-text-field>', table)).value).to.equal('Hi');
    expect(JSON.parse(stored()).parts.columns).to.eql(
      JSON.parse(JSON.stringify(table.columnState)),
    );
  });

  it('warns of storage that is unreadable, later or full, and loses nothing else', async () => {
    const later = '{"version":2,"parts":{"draft":"?"}}';
    const { setItem } = Storage.prototype;
    for (const [before, words, after] of [
      ['{oops', 'cannot be read', '{"version":1,"parts":{"draft":{"base":"","text":"x"}}}'],
      [later, 'later version', later],
      ['{"version":1,"parts":{"tab":"A"}}', 'cannot be saved', '{"version":1,"parts":{"tab":"A"}}'],
    ]) {
      store(before);
      const field = await visit('<u-text-field></u-text-field>');
      if (words === 'cannot be saved')
        Storage.prototype.setItem = () => {
          throw new DOMException('Full', 'QuotaExceededError');
        };
      await retype(field, 'x');
      field.remove();
      Storage.prototype.setItem = setItem;
      expect([field.value, stored(), takeWarnings().map((text) => text.includes(words))]).to.eql([
        'x',
        after,
        [true],
      ]);
    }
  });
});
