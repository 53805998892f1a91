import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, eventually, part } from '../harness/support/dom.js';
import { mountIds } from '../harness/support/overlays.js';

const actions = '<u-action text="Cut" icon-name="edit-cut"></u-action>'.repeat(5);

describe('<u-toolbar>', () => {
  behavesLikeEveryElement(`<u-toolbar><u-label>Title</u-label>${actions}</u-toolbar>`, {
    focusable: true,
    except: ['actions'],
  });

  it('gives its content room first, and overflows its actions in the rest', async () => {
    const { bar, title, end } = await mountIds(
      `<u-toolbar id="bar">
        <div id="title" style="width: 100px">Title</div>${actions}<div id="end" slot="trailing" style="width: 40px">End</div>
      </u-toolbar>`,
      'width: 280px',
    );
    await eventually(() =>
      expect(bar.shadowRoot.querySelectorAll('u-menu-item')).to.have.length(3),
    );
    const spans = [title, part(bar, 'overflow'), end].map((each) => box(each, bar));
    expect(spans.map(([x, , width]) => [x, width])).to.eql([
      [8, 100],
      [180, 32],
      [232, 40],
    ]);
  });
});
