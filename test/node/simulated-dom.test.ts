// Each DOM gets a thread, as it takes over the globals. The tests themselves are in simulated-dom/.
import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import { expect } from 'chai';
import { bundle } from '../harness/runner/bundle.js';

const file = resolve(`node_modules/.cache/simulated-dom-${process.pid}.mjs`);
const doms = ['jsdom', 'happy-dom'];

async function runIn(dom) {
  const worker = new Worker(resolve('test/node/simulated-dom/worker.js'), {
    workerData: { dom, file },
    execArgv: [],
  });
  try {
    const [result] = await once(worker, 'message');
    return result;
  } finally {
    await worker.terminate();
  }
}

describe('with suru-elements/testing.js', function () {
  this.timeout(240_000);
  let results;

  before(async () => {
    // Node loads Lit by itself, and so takes Lit's build for servers, as it does under Vitest.
    const { code } = await bundle(
      `import './src/testing/index.ts';
       import './test/node/simulated-dom/every-element.ts';
       import './test/node/simulated-dom/forms.ts';
       import './test/node/simulated-dom/overlays-and-lists.ts';`,
      '/tests.js',
      { platform: 'node', packages: 'external', minifyWhitespace: false },
    );
    mkdirSync('node_modules/.cache', { recursive: true });
    writeFileSync(file, code);
    results = await Promise.all(doms.map(runIn));
  });

  after(() => rmSync(file, { force: true }));

  for (const [index, dom] of doms.entries()) {
    it(`the elements work in ${dom}`, () => {
      const { passes, failures } = results[index];
      expect(failures.length, failures.join('\n')).to.equal(0);
      expect(passes).to.be.above(0);
    });
  }
});
