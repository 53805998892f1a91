import { expect } from '@open-wc/testing';
import 'flatpickr/dist/flatpickr.js';
import { Idiomorph } from 'idiomorph';
import { eventually, laidOut, mount, record, updated } from '../harness/support/dom.js';
import { devtools, itWithDevtools } from '../harness/support/engine.js';
import { onceSettled } from '../harness/support/hurry.js';
import { click, type } from '../harness/support/input.js';
import { addPreflight, attributesIn, translate } from '../harness/support/other-tools.js';
import { opening } from '../harness/support/overlays.js';
import { openPage, script, stylesheet } from '../harness/support/page.js';

const inertness = (parent) => [...parent.children].map(({ inert }) => inert);

async function replaceByCopy(element) {
  const copy = element.cloneNode(true);
  element.replaceWith(copy);
  await updated(copy);
  return copy;
}

describe('a deep copy, made on the second page', () => {
  it("has a swipe view's page on show in use, and the author's inert page still inert", async () => {
    const view = await mount(
      '<u-swipe-view style="height: 99px"><p>A</p><p>B</p><p inert>C</p></u-swipe-view>',
    );
    view.currentIndex = 1;
    await onceSettled(view, () => expect(inertness(view)).to.eql([true, false, true]));
    const copy = await replaceByCopy(view);
    await onceSettled(copy, () => expect(inertness(copy)).to.eql([false, true, true]));
    copy.currentIndex = 2;
    await onceSettled(copy, () => expect(inertness(copy)).to.eql([true, true, true]));
  });

  it("has a stack's pages in use as each is shown", async () => {
    const stack = await mount(
      '<u-page-stack style="height: 99px"><u-page>A</u-page><u-page id="b">B</u-page></u-page-stack>',
    );
    await stack.push('b');
    await onceSettled(stack, () => expect(inertness(stack)).to.eql([true, false]));
    const copy = await replaceByCopy(stack);
    await onceSettled(copy, () => expect(inertness(copy)).to.eql([false, true]));
    expect(copy.firstElementChild.checkVisibility()).to.equal(true);
    await copy.push('b');
    await onceSettled(copy, () => expect(inertness(copy)).to.eql([true, false]));
  });

  it("lets a tab bar's choice move", async () => {
    const bar = await mount('<u-tab-bar><u-tab>A</u-tab><u-tab>B</u-tab></u-tab-bar>');
    bar.currentIndex = 1;
    await updated(bar);
    const copy = await replaceByCopy(bar);
    const states = [...copy.children].map((tab) => [tab.ariaSelected, tab.tabIndex]);
    expect(states).to.eql([
      ['true', 0],
      ['false', -1],
    ]);
  });
});

describe('a morph to the same markup', () => {
  const cases = {
    'a list of children':
      '<u-list-view selection-mode="single" style="height: 99px"><u-listitem>A</u-listitem><u-listitem>B</u-listitem></u-list-view>',
    'a split view': '<u-split-view style="height: 99px"><p>A</p><p>B</p></u-split-view>',
    "a popover's button": '<button id="more">More</button><u-popover for="more">Text</u-popover>',
    "a tooltip's button":
      '<button id="go">Go</button><u-tooltip for="go" text="Start"></u-tooltip>',
    'an option selector':
      '<u-option-selector expanded><u-option>A</u-option><u-option>B</u-option></u-option-selector>',
  };

  for (const [title, content] of Object.entries(cases)) {
    it(`leaves the attributes of ${title}`, async () => {
      const markup = `<div>${content}</div>`;
      const container = await mount(markup);
      await laidOut(container);
      const attributes = attributesIn(container);
      Idiomorph.morph(container, markup);
      await eventually(() => expect(attributesIn(container)).to.eql(attributes));
    });
  }
});

describe('a page stack that is morphed to its own markup', () => {
  const markup = `<u-page-stack style="height: 200px">
      <u-page>Root</u-page><u-page id="about" hidden>About</u-page>
      <template id="note"><u-page><u-text-field aria-label="Note"></u-text-field></u-page></template>
    </u-page-stack>`;

  it('keeps a page from a template, with its text and the focus', async () => {
    const stack = await mount(markup);
    const page = await stack.push('note');
    const field = page.firstElementChild;
    await laidOut(stack);
    field.focus();
    await type('Dear');
    const changes = record(stack, 'u-current-changed');
    Idiomorph.morph(stack, markup);
    await laidOut(stack);
    await type(' all');
    expect([stack.currentPage === page, field.value, changes.length]).to.eql([true, 'Dear all', 0]);

    page.remove();
    await laidOut(stack);
    expect([stack.depth, page.isConnected]).to.eql([1, false]);
  });

  const note =
    '<template id="note"><u-page><u-text-field aria-label="Note"></u-text-field></u-page></template>';
  for (const [where, inside, outside] of [
    ['inside', note, ''],
    ['outside', '', note],
  ]) {
    it(`keeps its pages when all are from templates ${where} it`, async () => {
      const all = `<div><u-page-stack style="height: 200px">${inside}</u-page-stack>${outside}</div>`;
      const container = await mount(all);
      const stack = container.firstElementChild;
      await stack.push('note');
      const page = await stack.push('note');
      const field = page.firstElementChild;
      await laidOut(stack);
      field.focus();
      for (const text of ['Dear', ' all']) {
        await type(text);
        Idiomorph.morph(container, all);
        await laidOut(stack);
        expect([stack.depth, stack.currentPage === page]).to.eql([2, true]);
      }
      expect(field.value).to.equal('Dear all');

      stack.replaceChildren();
      await laidOut(stack);
      expect(stack.depth).to.equal(0);
    });
  }

  it('goes on showing a page that the markup hides', async () => {
    const stack = await mount(markup);
    const page = await stack.push('about');
    Idiomorph.morph(stack, markup);
    await laidOut(stack);
    expect(page.checkVisibility()).to.equal(true);
  });
});

describe('a control that strips the attributes that it is lent', () => {
  customElements.define(
    'x-stripping',
    class extends HTMLElement {
      static observedAttributes = ['aria-expanded'];
      strippings = 0;

      attributeChangedCallback(name, _, value) {
        // It gives in at last, so that a fault fails the test and does not hang it.
        if (value !== null && ++this.strippings < 100) this.removeAttribute(name);
      }
    },
  );

  it('is not fought with', async () => {
    const container = await mount(
      '<div><x-stripping id="more"></x-stripping><u-popover for="more">Text</u-popover></div>',
    );
    await laidOut(container);
    expect(container.firstElementChild.strippings).to.be.within(1, 9);
  });
});

describe("Tailwind's preflight", () => {
  for (const markup of [
    '<u-text-field><b slot="leading">A</b><b slot="leading">B</b><b slot="trailing">C</b></u-text-field>',
    '<u-number-field><b slot="leading">A</b><b slot="trailing">C</b></u-number-field>',
    '<u-chip text="Ada"><u-avatar slot="icon" name="Ada"></u-avatar></u-chip>',
  ]) {
    it(`moves nothing that is slotted into a ${/^<[\w-]+/.exec(markup)[0]}>`, async () => {
      const element = await mount(markup, 'font: 14px/20px serif');
      await laidOut(element);
      const offsets = () =>
        [...element.children].map(
          (child) => child.getBoundingClientRect().x - element.getBoundingClientRect().x,
        );
      const expected = offsets();
      await addPreflight();
      expect(offsets()).to.eql(expected);
    });
  }
});

describe('after a page translator', () => {
  const shownText = (root) =>
    [...(root.shadowRoot ?? root).childNodes, ...(root.shadowRoot ? root.childNodes : [])]
      .map((node) => (node.nodeType === Node.TEXT_NODE ? node.data : shownText(node)))
      .join('');

  it('a combo box shows the option that it submits', async () => {
    const box = await mount(
      '<u-combo-box value="red"><u-option value="red">Red</u-option><u-option value="green">Green</u-option></u-combo-box>',
    );
    const control = box.shadowRoot.querySelector('[role=combobox]');
    await eventually(() => expect(control.textContent.trim()).to.equal('Red'));
    translate(box);
    box.value = 'green';
    await eventually(() => expect(control.textContent.trim()).to.equal('GREEN'));
    box.value = 'red';
    await eventually(() => expect(control.textContent.trim()).to.equal('RED'));
  });

  for (const markup of [
    '<u-list-view><template><p><b>Name</b> {{name}}</p></template></u-list-view>',
    '<u-list-view><template><u-listitem-layout title-text="{{name}}"></u-listitem-layout></template></u-list-view>',
    '<u-table-view><u-table-column field="name"></u-table-column></u-table-view>',
  ]) {
    it(`a reused row shows its new item in ${markup}`, async () => {
      const view = await mount(markup);
      view.style.height = '200px';
      view.model = [{ name: 'Red' }];
      await eventually(() => expect(shownText(view)).to.contain('Red'));
      translate(view);
      view.model = [{ name: 'Green' }];
      await eventually(() => expect(shownText(view)).to.contain('Green').and.not.contain('RED'));
    });
  }
});

describe('flatpickr in a dialog', () => {
  let picker;
  afterEach(() => picker.destroy());

  async function openCalendar(options) {
    const styles = await (await fetch('/node_modules/flatpickr/dist/flatpickr.css')).text();
    const container = await mount(
      `<div><style>${styles}</style><u-dialog title-text="Due"><div style="height: 350px"><input aria-label="Day"></div></u-dialog></div>`,
    );
    const [dialog, input] = container.querySelectorAll('u-dialog, input');
    picker = window.flatpickr(input, {
      defaultDate: '2026-03-01',
      animate: false,
      ...options,
    });
    await opening(dialog);
    await click(input);
    await eventually(() => expect(picker.isOpen).to.equal(true));
    return { dialog, input };
  }

  it('leaves the dialog open for a press on its calendar, but not beside that', async () => {
    const { dialog } = await openCalendar({});
    Object.assign(picker.calendarContainer.style, { top: '0', left: '0' });
    await click([20, 100]);
    await updated(dialog);
    expect(dialog.open).to.equal(true);
    await click([innerWidth - 30, 100]);
    await eventually(() => expect(dialog.open).to.equal(false));
  });

  it('picks a day when its calendar is inside the dialog', async () => {
    const { dialog, input } = await openCalendar({ static: true });
    await click(dialog.querySelector('[aria-label="March 10, 2026"]'));
    await eventually(() => expect([input.value, dialog.open]).to.eql(['2026-03-10', true]));
  });
});

describe("the browser's default font size", () => {
  async function textSizeIn(head) {
    const { document } = await openPage({ head, body: '<u-label text="Text"></u-label>' });
    return getComputedStyle(document.querySelector('u-label')).fontSize;
  }

  const setDefault = (standard) => devtools('Page.setFontSizes', { fontSizes: { standard } });

  itWithDevtools('set it', 'scales the text, before the script and after', async () => {
    try {
      await setDefault(32);
      const ownSize = '<style>html { font-size: 62.5% }</style>';
      expect([await textSizeIn(script + ownSize), await textSizeIn(stylesheet)]).to.eql([
        '28px',
        '28px',
      ]);
      await setDefault(20);
      expect(await textSizeIn(script)).to.equal('18px');
    } finally {
      await setDefault(16);
    }
  });

  for (const size of ['62.5%', '200%']) {
    it(`is not mistaken for a page's own ${size}`, async () => {
      expect(await textSizeIn(`${script}<style>html { font-size: ${size} }</style>`)).to.equal(
        '14px',
      );
    });
  }
});

describe('on paper', () => {
  const paragraphs = '<p>Text</p>'.repeat(150);

  async function sheetsFor(content) {
    const view = await mount(
      `<u-main-view><u-page-stack><u-page>${content}</u-page></u-page-stack></u-main-view>`,
    );
    Object.assign(view.querySelector('u-list-view') ?? {}, { model: 100_000 });
    await laidOut(view);
    const { data } = await devtools('Page.printToPDF');
    return atob(data).match(/\/Type\s*\/Page\b/g).length;
  }

  for (const [title, content] of [
    ['a page', paragraphs],
    ["a page's scroll view", `<u-scroll-view>${paragraphs}</u-scroll-view>`],
  ]) {
    itWithDevtools('print', `${title} takes as many sheets as its text needs`, async () => {
      expect(await sheetsFor(content)).to.be.within(5, 7);
    });
  }

  itWithDevtools('print', 'a long list adds no blank sheets', async () => {
    expect(await sheetsFor('<u-list-view></u-list-view>')).to.equal(1);
  });
});
