import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, eventually, focused, laidOut } from '../harness/support/dom.js';
import { click, type } from '../harness/support/input.js';
import { closing, mountIds, opening } from '../harness/support/overlays.js';
import { backButtonOf, newPage, pageMarkup, shownIds } from '../harness/support/stacks.js';
import { takeWarnings } from '../harness/support/warnings.js';

async function mountLayout(width, attributes = '') {
  const parts = await mountIds(
    `<u-adaptive-page-layout id="layout" ${attributes}>
      ${pageMarkup('list', '<u-scroll-view id="view"><div style="height: 900px"></div><button id="row">Row</button></u-scroll-view>')}
      ${pageMarkup('detail', '<input id="field">')} ${pageMarkup('more')}
      <span id="placeholder" slot="placeholder">Nothing</span>
    </u-adaptive-page-layout>`,
    `width: ${width}px; height: 400px`,
  );
  await laidOut(parts.layout);
  return {
    ...parts,
    resize: (to) => (parts.root.style.width = `${to}px`),
    shows: (...ids) => eventually(() => expect(shownIds(parts.layout)).to.eql(ids)),
  };
}

describe('<u-adaptive-page-layout>', () => {
  behavesLikeEveryElement(
    '<u-adaptive-page-layout style="height: 100px"><u-page>One</u-page><u-page>Two</u-page></u-adaptive-page-layout>',
    {
      values: { maximumColumns: 3, columnWidth: 50 },
      use: (layout) => layout.push(layout.lastElementChild),
    },
  );

  it('has two columns from 80 gu of its own width, and a placeholder in the empty one', async () => {
    const { layout, list, detail, placeholder, resize, shows } = await mountLayout(639);
    expect([layout.columns, placeholder.checkVisibility()]).to.eql([1, false]);
    resize(640);
    await eventually(() => expect(placeholder.checkVisibility()).to.equal(true));
    await layout.push(detail);
    await shows('list', 'detail');
    await eventually(() =>
      expect([list, detail].map((page) => box(page, layout))).to.eql([
        [0, 0, 320, 400],
        [321, 0, 319, 400],
      ]),
    );
    expect([placeholder.checkVisibility(), backButtonOf(detail), list.inert]).to.eql([
      false,
      null,
      false,
    ]);
  });

  it('replaces the next column, leaves the focus, and stacks in the last column', async () => {
    const { layout, list, detail, more, row, shows } = await mountLayout(700);
    row.focus();
    await layout.addPageToNextColumn(list, newPage('first'));
    await layout.addPageToNextColumn(list, detail);
    expect([layout.depth, focused()]).to.eql([2, row]);
    await layout.addPageToNextColumn(detail, more);
    await shows('list', 'more');
    await click(backButtonOf(more));
    await shows('list', 'detail');
    await layout.addPageToCurrentColumn(list, more);
    await shows('more');
    layout.removePages(list);
    await shows('list');
    expect(await layout.addPageToNextColumn(more, detail)).to.equal(null);
    expect(takeWarnings().join()).to.contain('not on it');
  });

  it('loses no text, scroll or focus as it is resized', async () => {
    const { layout, detail, view, field, row, resize, shows } = await mountLayout(700);
    view.scrollTop = 300;
    await layout.push(detail);
    field.focus({ preventScroll: true });
    await type('Draft');
    resize(360);
    await shows('detail');
    expect([focused(), backButtonOf(detail).ariaLabel]).to.eql([field, 'Back']);
    resize(700);
    await shows('list', 'detail');
    expect([field.value, view.scrollTop, backButtonOf(detail)]).to.eql(['Draft', 300, null]);

    row.focus();
    resize(360);
    await eventually(() => expect(focused().id).to.equal('field'));
    resize(700);
    await eventually(() => expect(focused().id).to.equal('row'));
  });

  it('has more columns if it is allowed, and mirrors them', async () => {
    const { layout, list, detail, more } = await mountLayout(
      780,
      'dir="rtl" maximum-columns="3" column-width="30"',
    );
    await layout.push(detail);
    await layout.push(more);
    await eventually(() =>
      expect([list, detail, more].map((page) => box(page, layout)[0])).to.eql([540, 299, 0]),
    );
  });

  it('keeps the open dialog of a column that a resize hides', async () => {
    const { layout, list, detail, row, resize, shows } = await mountLayout(700);
    await layout.push(detail);
    list.insertAdjacentHTML('beforeend', '<u-dialog><input></u-dialog>');
    const dialog = list.lastElementChild;
    row.focus();
    await opening(dialog);
    await type('a');
    resize(400);
    await eventually(() => expect(layout.columns).to.equal(1));
    await laidOut(layout);
    await type('b');
    expect([dialog.open, dialog.firstElementChild.value]).to.eql([true, 'ab']);
    await closing(dialog);
    await shows('detail');
    expect(detail.matches(':focus-within')).to.equal(true);
  });
});
