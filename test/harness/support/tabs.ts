import { expect } from '@open-wc/testing';
import { box, eventually, part } from './dom.js';

/** Waits until a tab lies wholly inside the strip of a tab bar or of sections. */
export function inView(tab, host) {
  return eventually(() => {
    const strip = part(host, 'strip');
    const [left, , width] = box(tab, strip);
    expect(left).to.be.at.least(-1);
    expect(left + width).to.be.at.most(strip.clientWidth + 1);
  });
}
