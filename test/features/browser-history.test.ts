import { expect, oneEvent } from '@open-wc/testing';
import { eventually, updated } from '../harness/support/dom.js';
import { itExceptIn } from '../harness/support/engine.js';
import { openPage, script } from '../harness/support/page.js';

// WebKit cannot go back in a frame while the current entry is one that a removed frame made.
beforeEach(() => history.pushState(null, ''));

for (const tag of ['u-page-stack', 'u-adaptive-page-layout']) {
  describe(`<${tag} browser-history>`, () => {
    const open = () =>
      openPage({ head: script, body: `<${tag} browser-history><div>Root</div></${tag}>` });
    const stackIn = (page) => page.document.querySelector(tag);

    async function push(page, count = 1) {
      for (let index = 0; index < count; index++) {
        await stackIn(page).push(page.document.createElement('div'));
      }
    }

    async function afterLoad(frame, action) {
      const loaded = oneEvent(frame, 'load');
      action();
      await loaded;
      await updated(frame.contentDocument.body);
    }

    for (const left of [1, 3]) {
      const title = `pops for Back after more pages than the browser keeps, and a pop to ${left}`;
      itExceptIn(['webkit'], 'fill the history within its rate limit', title, async () => {
        const page = await open();
        const stack = stackIn(page);
        await push(page, 55);
        stack.pop(stack.children[left - 1]);
        const pushed = new Promise((resolve) => {
          const { pushState } = page.history;
          page.history.pushState = (...all) => resolve(pushState.apply(page.history, all));
        });
        await push(page);
        await pushed;
        for (let depth = left; depth >= 1; depth--) {
          page.history.back();
          await eventually(() => expect(stack.depth).to.equal(depth));
        }
      });
    }

    it('pushes while the browser refuses entries, and adds them when it can', async () => {
      const page = await open();
      const before = JSON.stringify(page.history.state);
      page.history.pushState = () => {
        throw new DOMException('Too many changes', 'SecurityError');
      };
      await push(page);
      await updated(stackIn(page));
      delete page.history.pushState;
      await eventually(() => expect(JSON.stringify(page.history.state)).not.to.equal(before));
      page.history.back();
      await eventually(() => expect(stackIn(page).depth).to.equal(1));
    });

    it("does not take another stack's entries for those of an earlier load", async () => {
      const page = await open();
      const [outer, inner] = [stackIn(page), stackIn(page).cloneNode()];
      inner.append(page.document.createElement('div'));
      await outer.push(inner);
      await updated(outer);
      await inner.push(page.document.createElement('div'));
      await updated(outer);
      const steps = [];
      page.history.go = (step) => steps.push(step);
      page.history.back();
      await eventually(() => expect(inner.depth).to.equal(1));
      page.history.back();
      await eventually(() => expect(outer.depth).to.equal(1));
      expect(steps).to.eql([]);
    });

    itExceptIn(
      ['webkit'],
      'go back across loads in a frame',
      'leaves for one Back after a reload on a pushed page',
      async () => {
        const second = (await open()).location.href;
        const page = await openPage({ body: '<p>Before</p>' });
        const frame = page.frameElement;
        // A navigation straight after a load would replace its entry.
        await new Promise((resolve) => setTimeout(resolve));
        await afterLoad(frame, () => page.location.assign(second));
        await push(page, 2);
        await afterLoad(frame, () => page.location.reload());

        await push(page);
        page.history.back();
        await eventually(() => expect(stackIn(page).depth).to.equal(1));
        page.history.back();
        await eventually(() => expect(page.document.body.textContent).to.equal('Before'));
      },
    );
  });
}
