// The other tests load the main entry, which has most of this code already.
import { expect } from '@open-wc/testing';
import { builtInIcons } from '../../src/elements/icon/built-in-icons.js';
import { eventually, part, updated } from '../harness/support/dom.js';
import { press } from '../harness/support/input.js';
import { opening } from '../harness/support/overlays.js';
import { loadScript, openPage } from '../harness/support/page.js';

const entry = (name) => ({ type: 'module', src: `/dist/elements/${name}/define.js` });

/** Opens a page with one element's entry, which must leave the files in `later` for later. */
async function pageWith(name, body, later) {
  const page = await openPage({ body });
  page.performance.setResourceTimingBufferSize(5000);
  await loadScript(page, entry(name));
  const hasFetched = (file) =>
    page.performance.getEntriesByType('resource').some((each) => each.name.includes(file));
  expect(later.filter(hasFetched), 'fetched before it is needed').to.eql([]);
  // This also shows that the names are those of real files.
  const expectFetched = () =>
    eventually(() => expect(later.filter(hasFetched), 'fetched in the end').to.eql(later));
  return { page, element: page.document.querySelector(`u-${name}`), expectFetched };
}

describe('an element that is imported alone', () => {
  it('fetches the workings of a dialog as it opens, and the scroll view with them', async () => {
    const { page, element, expectFetched } = await pageWith(
      'dialog',
      '<button>Open</button><u-dialog text="Text" standard-buttons="ok"></u-dialog>',
      ['presentation', 'scroll-view/define'],
    );
    const abandoned = element.show();
    element.close('early');
    expect(await abandoned).to.equal('early');

    page.document.querySelector('button').focus();
    const result = element.show();
    await opening(element, () => undefined);
    await updated(element);
    expect(page.customElements.get('u-scroll-view')).to.be.a('function');
    await press('Enter');
    expect([await result, page.document.activeElement.localName]).to.eql(['ok', 'button']);
    await expectFetched();
  });

  it("fetches a list item's menu as it is asked for", async () => {
    const { element, expectFetched } = await pageWith(
      'listitem',
      '<u-listitem>Row<u-action text="Edit"></u-action></u-listitem>',
      ['menu/define'],
    );
    element.focus();
    await press('Shift+F10');
    await eventually(() => expect(element.shadowRoot.activeElement.localName).to.match(/menu/));
    await expectFetched();
  });

  it("fetches a combo box's drop-down as it opens, and keeps the keys pressed meanwhile", async () => {
    const { element, expectFetched } = await pageWith(
      'combo-box',
      '<u-combo-box><u-option>One</u-option><u-option>Two</u-option></u-combo-box>',
      ['floating-ui'],
    );
    element.focus();
    await opening(element, () => press('ArrowDown', 'ArrowDown'));
    expect(part(element, 'panel').getBoundingClientRect().top).to.be.above(32);
    await press('Enter');
    expect(element.value).to.equal('Two');
    await expectFetched();
  });

  it("fetches a button's icon when its action has one", async () => {
    const { page, element, expectFetched } = await pageWith(
      'button',
      '<u-button></u-button><u-action id="go" text="&Go" icon-name="go-next"></u-action>',
      ['icon/icon'],
    );
    element.action = 'go';
    await loadScript(page, entry('action'));
    await eventually(() => {
      expect(part(element, 'label').textContent).to.equal('Go');
      expect(part(element, 'icon').shadowRoot.querySelector('path').getAttribute('d')).to.match(
        /^M/i,
      );
    });
    await expectFetched();
  });

  it('fetches the built-in icons for a button only when it names one', async () => {
    const { element, expectFetched } = await pageWith('button', '<u-button>Add</u-button>', [
      'built-in-icons',
    ]);
    element.iconName = 'list-add';
    await updated(element);
    const path = part(element, 'icon').shadowRoot.querySelector('path');
    expect(path.getAttribute('d')).to.equal(builtInIcons['list-add'].path);
    await expectFetched();
  });

  it("fetches a text area's rich text on first use, which updateComplete waits for", async () => {
    const { element, expectFetched } = await pageWith('text-area', '<u-text-area></u-text-area>', [
      'purify',
    ]);
    Object.assign(element, { textFormat: 'auto-text', text: '<b>Bold</b>' });
    element.insert(2, '-');
    await element.updateComplete;
    expect(element.displayText).to.equal('Bo-ld');
    await expectFetched();
  });

  it("fetches a text area's scroll view when it is used", async () => {
    const { page, element, expectFetched } = await pageWith(
      'text-area',
      `<u-text-area>${'Line\n'.repeat(40)}</u-text-area><input>`,
      ['scroll-view/define'],
    );
    element.persistentSelection = false;
    element.scrollTop = 100;
    element.focus({ preventScroll: true });
    element.setSelectionRange(30, 34);
    await updated(element);
    expect([element.scrollTop, element.selectedText]).to.eql([100, 'Line']);
    expect(element.shadowRoot.querySelector('u-scroll-view').contentY).to.equal(100);
    page.document.querySelector('input').focus();
    expect(element.selectedText).to.equal('');
    await expectFetched();
  });
});
