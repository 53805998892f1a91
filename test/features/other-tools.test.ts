import { expect } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import { eventually, laidOut, mount, updated } from '../harness/support/dom.js';
import { devtools, itWithDevtools } from '../harness/support/engine.js';
import { onceSettled } from '../harness/support/hurry.js';
import { attributesIn } from '../harness/support/other-tools.js';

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
