import { ScrollModel } from '../../../src/scroll/scroll-model.js';
import { defaultSettings } from '../../../src/scroll/settings.js';

/** A model on a clock that moves only when it is told to. */
export function modelRig(overrides = {}, { frameTime = 16, reducesMotion = false } = {}) {
  const settings = { ...defaultSettings, ...overrides };
  const signals = [];
  let now = 0;
  let callbacks = [];
  const model = new ScrollModel({
    settings,
    clock: { now: () => now, requestFrame: (callback) => callbacks.push(callback) },
    reducesMotion: () => reducesMotion,
    onChange: () => undefined,
    onSignal: (signal) => signals.push(signal),
  });

  function frame(time = frameTime) {
    now += time;
    const due = callbacks;
    callbacks = [];
    for (const callback of due) callback(now);
  }

  return {
    model,
    settings,
    signals,
    frame,
    resize(name, extent) {
      model.axes[name].resize(extent, 0, now);
      model.commit();
    },
    wait(time) {
      for (let left = time; left > 0; left -= frameTime) frame(Math.min(left, frameTime));
    },
    /** Runs frames until none is asked for, and gives `[time, y, x]` for each. */
    settle() {
      const [start, trace] = [now, []];
      while (callbacks.length > 0) {
        if (now - start > 600_000) throw new Error('The model never came to rest.');
        frame();
        trace.push([now - start, model.axes.y.position, model.axes.x.position]);
      }
      return trace;
    },
  };
}

export function extentOf(view, content, before = 0, after = 0) {
  const min = 0 - before;
  return { min, max: min + Math.max(0, content + before + after - view), view, content };
}
