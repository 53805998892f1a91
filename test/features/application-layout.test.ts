// The layout of an application that has no CSS of its own.
import { expect } from '@open-wc/testing';
import { eventually, laidOut, mount } from '../harness/support/dom.js';

const boxOf = (element) => element.getBoundingClientRect();

describe('with no CSS', () => {
  it('a side navigation stands beside the content of a main view', async () => {
    const view = await mount(`<u-main-view style="width: 600px; height: 300px">
      <u-side-nav mode="inline"><a href="#a">A</a></u-side-nav><u-page></u-page>
    </u-main-view>`);
    await laidOut(view);
    const [nav, page] = [...view.children].map(boxOf);
    expect([nav.width, nav.height, page.left, page.width, page.height]).to.eql([
      240,
      300,
      nav.right,
      360,
      300,
    ]);
  });

  for (const tag of ['u-grid-view', 'u-tree-view', 'u-table-view']) {
    it(`a <${tag}> fills a page`, async () => {
      const page = await mount(
        `<u-page style="height: 555px"><${tag} aria-label="Rows"></${tag}></u-page>`,
      );
      await laidOut(page);
      expect(boxOf(page.firstElementChild).height).to.equal(555);
    });
  }

  it("a text field fills a header's extension, within margins", async () => {
    const header = await mount(
      '<u-page-header style="width: 390px"><u-text-field slot="extension" aria-label="Search"></u-text-field></u-page-header>',
    );
    await laidOut(header);
    const { left, width } = boxOf(header.firstElementChild);
    expect([left - boxOf(header).left, width]).to.eql([16, 358]);
  });

  it('a page centres a column, which keeps its margins when narrow and is not inherited', async () => {
    const page = await mount(
      '<u-page content-width="40" style="width: 600px; height: 300px"><u-page style="height: 50px"><p>A</p></u-page></u-page>',
    );
    const text = page.querySelector('p');
    const expectColumn = (start, width) =>
      eventually(() =>
        expect([boxOf(text).left - boxOf(page).left, boxOf(text).width]).to.eql([start, width]),
      );
    await expectColumn(140, 320);
    page.style.width = '200px';
    await expectColumn(16, 168);
    page.contentWidth = 0;
    await expectColumn(0, 200);
  });

  it("a form layout's buttons share the end of a last row, which is there only for them", async () => {
    const layout = await mount(`<u-form-layout style="width: 600px">
      <u-button slot="buttons">Cancel</u-button><u-button slot="buttons">Save</u-button><input>
    </u-form-layout>`);
    await laidOut(layout);
    const [cancel, save, input] = [...layout.children].map(boxOf);
    expect([cancel.top, save.top]).to.eql([input.bottom + 16, input.bottom + 16]);
    expect(save.left - cancel.right).to.be.closeTo(8, 0.1);
    expect(save.right).to.be.closeTo(boxOf(layout).right, 0.1);
    for (const button of layout.querySelectorAll('u-button')) button.remove();
    await eventually(() => expect(boxOf(layout).height).to.equal(input.height));
  });
});
