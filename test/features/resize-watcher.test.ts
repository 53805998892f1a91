import { expect, fixture } from '@open-wc/testing';
import { BoxObserver, ResizeWatcher } from '../../src/dom/resize-watcher.js';
import { eventually } from '../harness/support/dom.js';

describe('watchers of one element', () => {
  it('each get its changes, and its starting size too if they have their own observer', async () => {
    const box = await fixture('<div style="width: 10px; height: 10px"></div>');
    const [early, late, apart, stopped] = [[], [], [], []];
    const watch = (widths, observer) => {
      const watcher = new ResizeWatcher(
        ([entry]) => widths.push(entry.contentRect.width),
        observer,
      );
      watcher.add(box);
      return watcher;
    };

    watch(early);
    await eventually(() => expect(early).to.eql([10]));
    watch(late);
    watch(apart, new BoxObserver('content-box'));
    watch(stopped).delete(box);
    await eventually(() => expect(apart).to.eql([10]));
    box.style.width = '20px';
    await eventually(() =>
      expect([early, late, apart, stopped]).to.eql([[10, 20], [20], [10, 20], []]),
    );
  });
});
