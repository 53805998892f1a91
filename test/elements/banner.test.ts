import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { asksForRemoval } from '../harness/suites/removal.js';
import { isReadableInEveryColor } from '../harness/suites/tones.js';
import { box, laidOut, mount, part } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';

const ofEachVariant = ['information', 'positive', 'warning', 'negative']
  .map((name) => `<u-banner variant="${name}" title-text="News">It has happened.</u-banner>`)
  .join('');

describe('<u-banner>', () => {
  behavesLikeEveryElement('<u-banner title-text="Offline" closable>Try later.</u-banner>', {
    focusable: true,
    values: { iconName: 'tag' },
  });
  asksForRemoval((attributes) => `<u-banner ${attributes} closable>Saved</u-banner>`, 'close');
  isReadableInEveryColor(ofEachVariant);

  it('puts its actions beside the message, or below it when narrow', async () => {
    const banner = await mount(`<u-banner text="A new version is ready to install.">
      <u-button slot="actions">Install now</u-button></u-banner>`);
    const isBelow = async (width) => {
      banner.style.width = `${width}px`;
      await laidOut(banner);
      const [, top] = box(banner.firstElementChild, part(banner, 'content'));
      return top >= part(banner, 'content').offsetHeight;
    };
    expect([await isBelow(700), await isBelow(280)]).to.eql([false, true]);
  });

  it('wraps a long address', async () => {
    const banner = await mount(`<u-banner>${'x'.repeat(200)}</u-banner>`, 'width: 300px');
    expect(banner.parentElement.scrollWidth).to.equal(300);
  });

  itWithDevtools(
    'read the accessibility tree',
    'says its kind, and interrupts for bad news',
    async () => {
      await mount(ofEachVariant);
      const [signs, alerts, statuses] = await Promise.all(
        ['image', 'alert', 'status'].map(accessibleNodes),
      );
      expect(signs.map(({ name }) => name)).to.eql(['Information', 'Success', 'Warning', 'Error']);
      expect([alerts.length, statuses.length]).to.eql([2, 2]);
    },
  );
});
