import { expect } from '@open-wc/testing';
import { eventually, laidOut, mount, updated } from '../support/dom.js';
import { devtools, itWithDevtools } from '../support/engine.js';
import { onceSettled, withClockStopped } from '../support/hurry.js';
import { press } from '../support/input.js';
import { expectClose } from '../support/numbers.js';
import { openPage } from '../support/page.js';
import { create, geometry, stage } from './subject.js';

function untilFreed(references) {
  return eventually(async () => {
    await devtools('HeapProfiler.collectGarbage');
    expect(references.filter((reference) => reference.deref()).length).to.equal(0);
  });
}

export function lifecycleSuite({ tag, markup, reveal, usualGeometry, use, copies }) {
  let expected;
  const expectUsualGeometry = (element) =>
    onceSettled(reveal(element), () => expectClose(geometry(element), expected, 0.1, 'geometry'));

  describe('over its life', () => {
    before(async () => {
      const element = await mount(markup, stage);
      expected = await usualGeometry(element);
      element.parentElement.hidden = true;
    });

    it('takes no room when hidden', async () => {
      const element = await mount(markup, stage);
      await usualGeometry(element);
      element.hidden = true;
      expect([element.getClientRects().length, geometry(element)]).to.eql([0, []]);
    });

    for (const style of ['display: none', 'transform: scale(0.3) rotate(40deg)', 'width: 40px']) {
      it(`recovers from starting under "${style}"`, async () => {
        const element = await mount(markup, `${stage}; ${style}`);
        await laidOut(reveal(element));
        element.parentElement.style.cssText = stage;
        await expectUsualGeometry(element);
      });
    }

    it('recovers from starting under another grid unit', async () => {
      const theme = await mount(`<u-theme grid-unit="18">${markup}</u-theme>`, stage);
      await laidOut(reveal(theme.firstElementChild));
      theme.gridUnit = undefined;
      await expectUsualGeometry(theme.firstElementChild);
    });

    it('survives removal before its first render, and moving after it', async () => {
      const [first, second] = [
        await mount('<div></div>', stage),
        await mount('<div></div>', stage),
      ];
      const element = create(markup);
      first.append(element);
      element.remove();
      await element.updateComplete;
      first.append(element);
      second.append(element);
      await expectUsualGeometry(element);
    });

    it('keeps its look in another document, and back again', async () => {
      const page = await openPage({ body: `<div style="${stage}"></div>` });
      for (const element of [
        await mount(markup, stage),
        document.importNode(create(markup), true),
      ]) {
        page.document.querySelector('div').replaceChildren(element);
        await updated(element);
        expect(page.getComputedStyle(element).getPropertyValue('--u-gu')).to.equal('8px');
        expect(element.shadowRoot.adoptedStyleSheets[0]).to.be.instanceOf(page.CSSStyleSheet);
        (await mount('<div></div>', stage)).append(element);
        await expectUsualGeometry(element);
        element.remove();
      }
    });

    /** Gives weak references, so that no variable of the test holds the elements. */
    async function showMany(container) {
      container.innerHTML = markup.repeat(copies);
      await updated(container);
      return Array.from(container.querySelectorAll(tag), (node) => new WeakRef(node));
    }

    async function useOne(container) {
      container.innerHTML = markup;
      const element = container.firstElementChild;
      await laidOut(reveal(element));
      element.focus();
      await press('ArrowDown');
      await use(element);
      await laidOut(element);
      return new WeakRef(element);
    }

    // With the clock stopped, as in a hidden tab, a timer that holds the element never lets go.
    itWithDevtools('collect garbage', 'is freed, used or not, with no more time or input', () =>
      withClockStopped(async () => {
        const container = await mount('<div></div>', stage);
        const references = [...(await showMany(container)), await useOne(container)];
        container.replaceChildren();
        await untilFreed(references);
      }),
    );
  });
}
