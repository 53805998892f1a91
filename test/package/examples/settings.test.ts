import { expect } from '@open-wc/testing';
import { expectColor } from '../../harness/support/color.js';
import { eventually } from '../../harness/support/dom.js';
import { press } from '../../harness/support/input.js';
import { openFrame } from '../../harness/support/page.js';

describe('examples/settings.html', () => {
  it('switches theme and size by keyboard, and resets them', async () => {
    const page = await openFrame('/examples/settings.html');
    const root = page.document.documentElement;
    const use = async (id) => {
      page.focus();
      page.document.getElementById(id).focus();
      await press(' ');
    };

    await use('dark');
    await eventually(() => expectColor(page.getComputedStyle(root).backgroundColor, '#111111'));
    await use('larger');
    await eventually(() => expect(page.Suru.units.gu(1)).to.equal(9));
    await use('reset');
    await eventually(() =>
      expect([root.dataset.uTheme, page.Suru.units.gu(1)]).to.eql(['auto', 8]),
    );
  });
});
