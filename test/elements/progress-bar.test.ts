import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { isNamedAndDescribed } from '../harness/suites/naming.js';
import { box, loadJson, mount, part } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools, withMedia } from '../harness/support/engine.js';

const { ProgressBar: measured } = await loadJson('/test/harness/fixtures/metrics.json');
const bar = (attributes) => mount(`<u-progress-bar ${attributes}></u-progress-bar>`);

describe('<u-progress-bar>', () => {
  isNamedAndDescribed((attributes) => `<u-progress-bar ${attributes}></u-progress-bar>`, {
    role: 'progressbar',
    takesLabels: false,
  });
  // A sweeping strip has no geometry to compare, so `indeterminate` is covered below.
  behavesLikeEveryElement('<u-progress-bar value="0.25"></u-progress-bar>', {
    except: ['indeterminate'],
  });

  it("has the toolkit's sizes", async () => {
    const element = await bar(`value="${measured.value}"`);
    expect(box(element).slice(2)).to.eql(measured.implicit);
    expect(box(part(element, 'fill'), element)).to.eql(measured.rects[0].box);
  });

  it('fills its share of any range, and no more', async () => {
    for (const [attributes, width] of [
      ['minimum-value="10" maximum-value="30" value="20"', 144],
      ['max="4" value="9"', 288],
      ['value="-1"', 0],
      ['max="0"', 0],
    ]) {
      expect(box(part(await bar(attributes), 'fill'))[2], attributes).to.equal(width);
    }
  });

  it('sweeps a strip from end to end, with no value, while indeterminate', async () => {
    const element = await bar('indeterminate');
    const strip = part(element, 'fill');
    const [sweep] = strip.getAnimations();
    sweep.pause();
    const { stripWidth, sweepMs } = measured.indeterminate;
    for (const [time, left] of [
      [0, 0],
      [sweepMs, 288 - stripWidth],
    ]) {
      sweep.currentTime = time;
      expect(box(strip, element)).to.eql([left, 0, stripWidth, 3]);
    }
    expect(part(element, 'track').ariaValueNow).to.equal(null);
  });

  itWithDevtools('emulate media', 'holds the strip still under reduced motion', () =>
    withMedia({ 'prefers-reduced-motion': 'reduce' }, async () => {
      expect(part(await bar('indeterminate'), 'fill').getAnimations()).to.eql([]);
    }),
  );

  itWithDevtools('read the accessibility tree', 'has a name and a range', async () => {
    await bar('aria-label="Copying" max="8" value="2"');
    const [{ name, valuemax }] = await accessibleNodes('progressbar');
    expect([name, valuemax]).to.eql(['Copying', 8]);
  });
});
