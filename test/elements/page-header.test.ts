import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, eventually, laidOut, loadJson, mount, part, record } from '../harness/support/dom.js';
import { hover, mouseDown, startDrag, wheel } from '../harness/support/gestures.js';
import { click, press } from '../harness/support/input.js';
import { rested } from '../harness/support/lists.js';
import { expectClose } from '../harness/support/numbers.js';
import { mountIds } from '../harness/support/overlays.js';

const { PageHeader: measured } = await loadJson('/test/harness/fixtures/metrics.json');

const actions = (count, slot = '') =>
  `<u-action slot="${slot}" text="Add" icon-name="list-add"></u-action>`.repeat(count);

const buttonsOf = (header, side) => [
  ...part(header, `${side}-actions`).shadowRoot.querySelectorAll('button:not(.spare)'),
];

async function mountHeader(attributes, content = '', width = 400) {
  const header = await mount(
    `<u-page-header title-text="Title" ${attributes}>${content}</u-page-header>`,
    `width: ${width}px`,
  );
  await laidOut(header);
  return header;
}

async function mountSliding(
  scroller = '<u-flickable id="view"><div id="first" style="height: 2000px"></div></u-flickable>',
) {
  const parts = await mountIds(
    `<u-page id="page">
      <u-page-header id="header" slot="header" title-text="Title" flickable="view">${actions(1)}</u-page-header>
      ${scroller}
    </u-page>`,
    'width: 300px; height: 400px',
  );
  await laidOut(parts.page);
  const topOf = (element) => box(element, parts.page)[1];
  const restsAt = (top) => eventually(() => expect(topOf(parts.header)).to.be.closeTo(top, 0.01));
  return { ...parts, topOf, restsAt };
}

describe('<u-page-header>', () => {
  behavesLikeEveryElement('<u-page-header title-text="Messages"></u-page-header>', {
    except: ['leadingActions', 'trailingActions', 'flickable'],
  });

  it('has the measured title, subtitle and divider', async () => {
    const header = await mountHeader('');
    expectClose(box(part(header, 'title'), header), measured.title.box, 1);
    expectClose(box(part(header, 'divider'), header), measured.divider, 0);
    header.subtitleText = 'Subtitle';
    await laidOut(header);
    expectClose(box(part(header, 'subtitle'), header), measured.withSubtitle.subtitle.box, 1);
    expect(header.offsetHeight).to.be.closeTo(measured.withSubtitle.height, 1);
  });

  it('has the measured buttons, which trigger their actions', async () => {
    const header = await mountHeader('', actions(1, 'leading-actions') + actions(2));
    const buttons = [...buttonsOf(header, 'leading'), ...buttonsOf(header, 'trailing').reverse()];
    expect(buttons.map((button) => box(button, header))).to.eql(measured.withActions.buttons);
    await eventually(() =>
      expectClose(box(part(header, 'title'), header), measured.withActions.title, 1),
    );
    const triggers = record(header, 'u-triggered');
    await click(buttons[2]);
    expect(triggers.map(({ target }) => target)).to.eql([header.children[1]]);
  });

  it('has as many buttons as the toolkit at each width, the last for the rest', async () => {
    const header = await mountHeader('', actions(8));
    for (const [width, slots] of measured.trailingSlotsByWidth) {
      header.parentElement.style.width = `${width}px`;
      await eventually(() =>
        expect(buttonsOf(header, 'trailing'), `${width}`).to.have.length(slots),
      );
      expect(buttonsOf(header, 'trailing').at(-1).ariaLabel).to.equal('More actions');
    }
  });

  it('shows contents in place of the title while they are not hidden, and an extension', async () => {
    const header = await mountHeader(
      '',
      '<input slot="contents"><div slot="extension" style="height: 32px"></div>',
    );
    expect([part(header, 'title'), header.offsetHeight]).to.eql([
      null,
      measured.withSections.height,
    ]);
    expect(header.firstElementChild.offsetWidth).to.equal(368);
    header.firstElementChild.hidden = true;
    await eventually(() => expect(part(header, 'title')?.textContent.trim()).to.equal('Title'));
  });

  describe('over a scroller', () => {
    it('follows a drag, and settles on the nearer side', async () => {
      const { header, first, view, topOf, restsAt } = await mountSliding();
      expect([topOf(view), view.offsetHeight, topOf(first)]).to.eql([0, 400, 49]);
      const changes = record(header, 'u-exposed-changed');
      const mouse = await startDrag(await mouseDown([150, 350]), [0, -1]);
      await mouse.moveBy(0, -20, 2);
      expect(topOf(header))
        .to.be.closeTo(topOf(first) - 49, 0.5)
        .and.below(-15);
      await mouse.moveBy(0, -200, 2);
      await restsAt(-49);
      await mouse.moveBy(0, 30, 2);
      await restsAt(-19);
      await mouse.letGo();
      await restsAt(0);
      expect(changes.map(({ detail }) => detail.exposed)).to.eql([false, true]);
    });

    it("leaves the scrollbar's trough still below it", async () => {
      const { view, page, header, restsAt } = await mountSliding(
        '<u-scroll-view id="view"><div style="height: 2000px"></div></u-scroll-view>',
      );
      await hover([150, 200]);
      const span = () => box(part(view, 'scrollbar'), page).filter((_, at) => at % 2);
      await eventually(() => expect(span()).to.eql([49, 351]));
      await wheel(view, { deltaY: 300 });
      await restsAt(-49);
      expect([header.exposed, span()]).to.eql([false, [49, 351]]);
    });

    it('slides when it is told, and comes back for the focus', async () => {
      const { header, view, page, restsAt } = await mountSliding();
      view.contentY = 500;
      await restsAt(-49);
      header.exposed = true;
      await restsAt(0);
      header.exposed = false;
      await restsAt(-49);
      page.insertAdjacentHTML('beforebegin', '<input style="position: fixed; left: 400px">');
      page.previousElementSibling.focus();
      await press('Tab');
      await restsAt(0);
    });

    it('comes back when it is told to just before a scroll ends', async () => {
      const { header, view, page, restsAt } = await mountSliding();
      const ends = record(view, 'u-movement-ended');
      page.addEventListener('u-movement-ended', () => (header.exposed = true), { capture: true });
      await wheel(view, { deltaY: 600 });
      await eventually(() => expect([ends.length > 0, view.moving]).to.eql([true, false]));
      await restsAt(0);
      expect(header.exposed).to.equal(true);
    });

    it("keeps a list's revealed rows and pinned headings clear of it", async () => {
      const { header, view, topOf, restsAt } = await mountSliding(
        '<u-list-view id="view" model="1000"><template><div style="height: 40px"></div></template></u-list-view>',
      );
      view.sectionOf = () => 'All';
      await laidOut(view);
      await wheel(view, { deltaY: 600 });
      await restsAt(-49);
      const pinned = view.querySelector('[slot=pinned]');
      await eventually(() => expect(topOf(pinned)).to.equal(0));
      header.exposed = true;
      await eventually(() => expect(topOf(pinned)).to.equal(49));
      view.positionViewAtIndex(5);
      expect(topOf(view.itemAtIndex(5))).to.be.closeTo(49 + pinned.offsetHeight, 1);
    });

    for (const exposed of [true, false]) {
      it(`stays ${exposed ? 'in view' : 'away'} through a refresh of a scrolled list`, async () => {
        const { header, view, pull, topOf, restsAt } = await mountSliding(
          `<u-list-view id="view" model="1000">
            <u-pull-to-refresh id="pull"></u-pull-to-refresh>
            <template><div style="height: 40px"></div></template>
          </u-list-view>`,
        );
        view.positionViewAtIndex(500);
        await rested(view);
        header.exposed = exposed;
        await restsAt(exposed ? 0 : -49);
        const [changes, top] = [record(header, 'u-exposed-changed'), topOf(view.itemAtIndex(502))];
        pull.refresh();
        await eventually(() => expect(topOf(part(pull, 'indicator'))).to.be.closeTo(69, 1));
        await laidOut(view);
        pull.refreshing = false;
        await laidOut(view);
        expect([changes.length, topOf(view.itemAtIndex(502))]).to.eql([0, top]);
      });
    }

    it('follows its own height, and gives the room back', async () => {
      const { header, view, first, topOf } = await mountSliding();
      header.insertAdjacentHTML('beforeend', '<div slot="extension" style="height: 32px"></div>');
      await eventually(() => expect([topOf(view), topOf(first)]).to.eql([0, 81]));
      header.flickable = null;
      await eventually(() => expect([topOf(view), topOf(first)]).to.eql([81, 81]));
    });
  });
});
