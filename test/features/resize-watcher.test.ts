import { expect, fixture } from '@open-wc/testing';
import { ResizeWatcher } from '../../src/dom/resize-watcher.js';
import { eventually } from '../harness/support/dom.js';

describe('watchers of one element', () => {
  it('each get its starting size once, however late they begin, and then each change', async () => {
    const box = await fixture('<div style="width: 10px; height: 10px"></div>');
    const [early, late, stopped] = [[], [], []];
    const watch = (widths) => {
      const watcher = new ResizeWatcher(([entry]) => widths.push(entry.contentRect.width));
      watcher.add(box);
      return watcher;
    };

    watch(early);
    await eventually(() => expect(early).to.eql([10]));
    watch(late);
    watch(stopped).delete(box);
    await eventually(() => expect(late).to.eql([10]));
    box.style.width = '20px';
    await eventually(() => expect([early, late, stopped]).to.eql([[10, 20], [10, 20], []]));
  });
});
