// Makes a simulated window the global one, as test runners do, and runs a bundle of tests in it.
import { format } from 'node:util';
import { parentPort, workerData } from 'node:worker_threads';
import Mocha from 'mocha';

const url = 'http://localhost/';

/** Warnings, errors and uncaught exceptions. Each fails the test in which it comes. */
const problems = [];
const note = (...parts) => void problems.push(format(...parts));

const windows = {
  async jsdom() {
    const { JSDOM } = await import('jsdom');
    return new JSDOM('<!doctype html>', { url }).window;
  },
  async 'happy-dom'() {
    const { GlobalWindow } = await import('happy-dom');
    const offline = async ({ window }) => new window.Response('', { status: 404 });
    const fetch = { interceptor: { beforeAsyncRequest: offline } };
    return new GlobalWindow({ url, console, settings: { fetch } });
  },
};

/** Node has these too, but a DOM takes only its own. */
const replaced = /^(Abort\w+|\w*Event|EventTarget|Blob|File|FormData|DOMException|navigator)$/;

function makeGlobal(window) {
  for (const name of Object.getOwnPropertyNames(window)) {
    if (name in globalThis && !replaced.test(name)) continue;
    Object.defineProperty(globalThis, name, {
      value: window[name],
      configurable: true,
      writable: true,
    });
  }
  for (const name of ['addEventListener', 'removeEventListener', 'getComputedStyle']) {
    globalThis[name] = window[name].bind(window);
  }
}

// Jest's jsdom has none.
if (workerData.dom === 'jsdom') delete globalThis.structuredClone;
Object.assign(console, { warn: note, error: note });
process.on('unhandledRejection', (reason) => note(reason));
makeGlobal(await windows[workerData.dom]());

const mocha = new Mocha({ reporter: Mocha.reporters.Base, timeout: 60_000 });
mocha.addFile(workerData.file);
await mocha.loadFilesAsync();

// A failure in an `afterEach` would skip the remaining tests.
const failures = problems.splice(0);
const runner = mocha.lazyLoadFiles(true).run(() => {
  parentPort.postMessage({ passes: runner.stats.passes, failures });
});
runner.on('fail', (test, error) => failures.push(`${test.fullTitle()}: ${error.stack}`));
runner.on('test end', (test) => {
  failures.push(...new Set(problems.splice(0).map((text) => `${test.fullTitle()}: ${text}`)));
});
