import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { eventually, mount, part } from '../harness/support/dom.js';

const picture = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg"/>')}`;

describe('<u-tab>', () => {
  behavesLikeEveryElement('<u-tab text="Notes"></u-tab>', {
    values: { iconName: 'folder', iconSource: picture },
    except: ['for'],
  });

  it('shows its picture, or its named icon if that is broken', async () => {
    const tab = await mount(`<u-tab icon-name="folder" icon-source="${picture}">Notes</u-tab>`);
    expect(part(tab, 'icon').localName).to.equal('img');
    tab.iconSource = 'data:image/png,broken';
    await eventually(() => expect(part(tab, 'icon').localName).to.equal('u-icon'));
  });
});
