import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { mount, part, record, updated } from '../harness/support/dom.js';
import { click, press } from '../harness/support/input.js';
import { takeWarnings } from '../harness/support/warnings.js';

const dotsOf = (indicator) => [...part(indicator, 'row').children];

describe('<u-page-indicator>', () => {
  behavesLikeEveryElement('<u-page-indicator count="3"></u-page-indicator>', {
    values: { currentIndex: 1 },
    except: ['for'],
  });

  it('names the current page, and ignores clicks', async () => {
    const indicator = await mount('<u-page-indicator count="3" current-index="1">');
    await click(dotsOf(indicator)[2]);
    expect(part(indicator, 'row').ariaLabel).to.equal('Page 2 of 3');
  });

  it('follows a swipe view, and turns it when interactive', async () => {
    const indicator = await mount(`
      <u-page-indicator for="view" interactive></u-page-indicator>
      <u-swipe-view id="view"><div>A</div><div>B</div></u-swipe-view>`);
    const view = indicator.nextElementSibling;
    const changes = record(indicator, 'change');
    view.append(document.createElement('div'));
    await updated(view.parentElement);
    await click(dotsOf(indicator)[2]);
    await press('ArrowLeft');
    expect([view.currentIndex, changes.length]).to.eql([1, 2]);
    view.setCurrentIndex(0);
    await updated(indicator);
    expect(dotsOf(indicator).map(({ ariaSelected }) => ariaSelected)).to.eql([
      'true',
      'false',
      'false',
    ]);
    await expect(indicator).to.be.accessible();
  });

  it('warns if it is for something else', async () => {
    await mount('<u-page-indicator for="other"></u-page-indicator><p id="other"></p>');
    expect(takeWarnings().join()).to.contain('Use a <u-swipe-view>');
  });
});
