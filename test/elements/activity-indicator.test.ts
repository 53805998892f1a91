import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { isNamedAndDescribed } from '../harness/suites/naming.js';
import { box, loadJson, mount, updated } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools, withMedia } from '../harness/support/engine.js';

const { ActivityIndicator: measured } = await loadJson('/test/harness/fixtures/metrics.json');
const markup = '<u-activity-indicator running></u-activity-indicator>';

describe('<u-activity-indicator>', () => {
  isNamedAndDescribed(
    (attributes) => `<u-activity-indicator running ${attributes}></u-activity-indicator>`,
    { role: 'progressbar', takesLabels: false },
  );
  behavesLikeEveryElement(markup);

  it('spins only while it is running, and always keeps its room', async () => {
    const indicator = await mount(markup);
    for (const running of [true, false]) {
      indicator.running = running;
      await updated(indicator);
      expect(box(indicator).slice(2)).to.eql(measured.implicit);
      expect(indicator.shadowRoot.getAnimations()).to.have.length(Number(running));
    }
  });

  itWithDevtools('emulate media', 'stands still under reduced motion', () =>
    withMedia({ 'prefers-reduced-motion': 'reduce' }, async () => {
      expect((await mount(markup)).shadowRoot.getAnimations()).to.eql([]);
    }),
  );

  itWithDevtools('read the accessibility tree', 'is announced only while running', async () => {
    await mount(`${markup}<u-activity-indicator></u-activity-indicator>`);
    expect((await accessibleNodes('progressbar')).map(({ name }) => name)).to.eql(['Busy']);
  });
});
