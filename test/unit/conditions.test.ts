import { expect } from 'chai';
import { parseCondition, platformSelectors } from '../../src/elements/adaptive/condition.js';

describe('Choosing an adaptive variant', () => {
  it('reads conditions', () => {
    const situation = { width: 600, gridUnit: 8, locale: 'sv-SE', selectors: ['touch', 'kiosk'] };
    const holds = (text) => parseCondition(text)?.(situation);
    const fitting = [
      'Narrow',
      'width >= 75gu',
      'width<=600',
      'narrow touch',
      'wide, +kiosk',
      '!ios',
      'locale=sv',
      'locale=sv_SE',
    ];
    const unfit = ['wide', 'width>600px', 'narrow mouse', '!+kiosk', 'locale=sv-FI', '+other'];
    const bad = ['narow', 'kiosk', 'width<', 'width<50%', 'width=600', 'narrow,', '!', 'locale='];
    expect(fitting.filter((text) => holds(text) !== true)).to.eql([]);
    expect(unfit.filter((text) => holds(text) !== false)).to.eql([]);
    expect(bad.filter((text) => holds(text) !== undefined)).to.eql([]);
  });

  it('tells platforms apart', () => {
    for (const [userAgent, maxTouchPoints, expected] of [
      ['(Linux; Android 14; Pixel 8)', 5, 'android'],
      ['(Linux; Ubuntu 20.04 like Android 9)', 5, 'linux,ubuntu'],
      ['(iPhone; CPU iPhone OS 18_0 like Mac OS X)', 5, 'ios'],
      ['(Macintosh; Intel Mac OS X 10_15_7)', 5, 'ios'],
      ['(Macintosh; Intel Mac OS X 10_15_7)', 0, 'macos'],
      ['(Windows NT 10.0; Win64; x64)', 10, 'windows'],
    ]) {
      expect(platformSelectors({ userAgent, maxTouchPoints }).join()).to.equal(expected);
    }
  });
});
