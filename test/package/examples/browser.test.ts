import { expect } from '@open-wc/testing';
import { eventually, part } from '../../harness/support/dom.js';
import { click } from '../../harness/support/input.js';
import { openFrame } from '../../harness/support/page.js';

describe('examples/browser.html', () => {
  afterEach(() => localStorage.clear());

  it('browses its pages, and comes back to the last', async () => {
    const page = await openFrame('/examples/browser.html');
    const titled = (window, title) =>
      eventually(() => expect(window.document.title).to.equal(title));
    await titled(page, 'Welcome');

    const view = page.document.querySelector('u-webview-shell').currentWebView;
    await eventually(() => expect(view.loading).to.equal(false));
    const frame = part(view, 'page').querySelector('iframe');
    const link = frame.contentDocument.querySelector('[href="reading.html"]');
    const boxes = [page.frameElement, frame, link].map((each) => each.getBoundingClientRect());
    await click(
      ['x', 'y'].map((axis) => Math.round(boxes.reduce((sum, box) => sum + box[axis], 8))),
    );
    await eventually(() => expect([view.canGoBack, view.loading]).to.eql([true, false]));
    await titled(await openFrame('/examples/browser.html'), view.pageTitle);
  });
});
