import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { isNamedAndDescribed } from '../harness/suites/naming.js';
import {
  box,
  eventually,
  focused,
  laidOut,
  loadUbuntuFont,
  mount,
  part,
  record,
  updated,
} from '../harness/support/dom.js';
import { mouseDown, startDrag, wheel } from '../harness/support/gestures.js';
import { click, press } from '../harness/support/input.js';
import { expectClose } from '../harness/support/numbers.js';
import { inView } from '../harness/support/tabs.js';
import { takeWarnings } from '../harness/support/warnings.js';

const titlesOf = (sections) => [...sections.shadowRoot.querySelectorAll('[role=tab]')];
const textsOf = (sections) => titlesOf(sections).map(({ textContent }) => textContent.trim());
const planets = 'Mercury, Venus, Earth, Mars, Jupiter, Saturn, Uranus, Neptune';

describe('<u-sections>', () => {
  before(loadUbuntuFont);

  isNamedAndDescribed((attributes) => `<u-sections model="One" ${attributes}></u-sections>`, {
    role: 'tablist',
    takesLabels: false,
  });
  behavesLikeEveryElement('<u-sections aria-label="Mail" model="All, Unread"></u-sections>', {
    focusable: true,
    values: { selectedIndex: 1 },
    except: ['model', 'actions'],
  });

  it("has the toolkit's sizes", async () => {
    const sections = await mount(`<u-sections model='["One", "Second"]'></u-sections>`);
    const boxes = titlesOf(sections).flatMap((title) => box(title, sections));
    expectClose(boxes, [16, 0, 58.5, 32, 74.5, 0, 77.6, 32], 1.5);
  });

  it("selects a child action's section for its shortcut", async () => {
    const sections = await mount(`<u-sections aria-label="View">
      <u-action text="Day"></u-action><u-action text="Week" shortcut="Ctrl+Shift+Y"></u-action>
    </u-sections>`);
    await press('Control+Shift+Y');
    await eventually(() => expect(sections.selectedIndex).to.equal(1));
  });

  it('warns of a bad model', async () => {
    const sections = await mount('<u-sections model="[1,"></u-sections>');
    sections.model = [{}];
    expect(takeWarnings()).to.have.length(2);
    expect(sections.selectedIndex).to.equal(-1);
  });

  it('fires change for clicks and keys, but not for scripts', async () => {
    const sections = await mount('<u-sections model="A, B, C"></u-sections>');
    const seen = [];
    sections.addEventListener('change', () => seen.push(sections.selectedIndex));
    await click(titlesOf(sections)[1]);
    await click(titlesOf(sections)[1]);
    await press('ArrowRight', 'ArrowRight', 'End');
    expect(focused() === titlesOf(sections)[2]).to.equal(true);
    sections.selectedIndex = 0;
    sections.disabled = true;
    await updated(sections);
    await click(titlesOf(sections)[1]);
    expect(seen).to.eql([1, 2, 0, 2]);
  });

  it('keeps its index for new texts, waits for a model, and can select nothing', async () => {
    const sections = await mount('<u-sections selected-index="1"></u-sections>');
    for (const model of [
      ['A', 'B'],
      ['X', 'Y', 'Z'],
    ]) {
      sections.model = model;
      await updated(sections);
      expect(part(sections, 'selected').textContent.trim()).to.equal(model[1]);
    }
    sections.selectedIndex = -1;
    await updated(sections);
    expect(part(sections, 'selected')).to.equal(null);
    expect(titlesOf(sections).map(({ tabIndex }) => tabIndex)).to.eql([0, -1, -1]);
  });

  it('shows, triggers and follows actions', async () => {
    const sections = await mount(`
      <u-sections actions="all">
        <u-action text="Off" disabled></u-action><u-action text="&amp;Unread"></u-action>
      </u-sections><u-action id="all" text="All"></u-action>`);
    const [all, unread] = [sections.nextElementSibling, sections.lastElementChild];
    const triggers = record(unread, 'u-triggered');
    expect(textsOf(sections)).to.eql(['All', 'Off', 'Unread']);
    titlesOf(sections)[0].focus();
    await press('ArrowRight');
    expect([sections.selectedIndex, triggers.length]).to.eql([2, 1]);
    sections.firstElementChild.hidden = true;
    await updated(sections);
    expect(sections.selectedIndex).to.equal(1);
    all.trigger();
    expect(sections.selectedIndex).to.equal(0);
  });

  for (const direction of ['ltr', 'rtl']) {
    it(`keeps the selected section in view, ${direction}`, async () => {
      const markup = `<u-sections model="${planets}" selected-index="6"></u-sections>`;
      const sections = await mount(markup, `width: 300px; direction: ${direction}`);
      await inView(titlesOf(sections)[6], sections);
      sections.style.width = '150px';
      await inView(titlesOf(sections)[6], sections);
      sections.selectedIndex = 1;
      await inView(titlesOf(sections)[1], sections);
      sections.hidden = true;
      sections.selectedIndex = 7;
      await laidOut(sections);
      sections.hidden = false;
      await inView(titlesOf(sections)[7], sections);
      sections.parentElement.append(sections);
      await laidOut(sections);
      sections.selectedIndex = 0;
      await inView(titlesOf(sections)[0], sections);
    });
  }

  it('scrolls for a drag and for an upright wheel, and selects nothing', async () => {
    const markup = `<u-sections model="${planets}"></u-sections>`;
    const sections = await mount(markup, 'width: 200px; margin-left: 200px');
    const strip = part(sections, 'strip');
    await laidOut(sections);
    const mouse = await startDrag(await mouseDown(sections), [-1, 0]);
    await mouse.moveBy(-150, 0);
    await mouse.letGo();
    expect(strip.scrollLeft).to.be.closeTo(150, 1);
    await wheel(sections, { deltaY: 60 });
    await eventually(() => expect(strip.scrollLeft).to.be.above(180));
    expect(sections.selectedIndex).to.equal(0);
  });
});
