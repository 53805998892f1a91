import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { downloadChrome, downloadedChrome } from '../../scripts/browsers/chrome-for-testing.js';
import { getChromium } from '../../scripts/browsers/get-chromium.js';

/** A place that has a browser once `fetch` has run, or from the start if it is given none. */
function source(name, fetch) {
  let isThere = !fetch;
  return {
    name,
    find: () => (isThere ? { executablePath: name } : undefined),
    fetch: () => void (isThere = fetch()),
  };
}

const [works, givesNoBrowser] = [() => true, () => false];
const fails = () => {
  throw new Error('Command failed\nE: No network');
};

async function outcomeOf(...sources) {
  const said = [];
  const result = await getChromium(sources, (line) => said.push(line)).catch((error) => error);
  return [result.executablePath ?? result.message, said];
}

describe('getting a browser', () => {
  it('takes one that is there, in any place, before it fetches one', async () => {
    expect(await outcomeOf(source('a package', works), source('a cache'))).to.eql(['a cache', []]);
  });

  it('tries each source in turn, and says what it does', async () => {
    const sources = [source('A', fails), source('B', givesNoBrowser), source('C', works)];
    expect(await outcomeOf(...sources)).to.eql([
      'C',
      [
        'No Chromium or Chrome found. Getting A.',
        'That failed: E: No network',
        'No Chromium or Chrome found. Getting B.',
        'That browser does not start on this system.',
        'No Chromium or Chrome found. Getting C.',
      ],
    ]);
  });

  it('says in one line what to install when none can be had', async () => {
    const [message] = await outcomeOf(source('A', fails));
    expect(message).to.match(/^Install Chrome or Chromium \(.+\), or set CHROME_PATH to one\.$/);
  });

  // The archive is laid out as the one for this system is.
  const itOnLinux = process.platform === 'linux' && process.arch === 'x64' ? it : it.skip;

  itOnLinux('unpacks Chrome for Testing into its cache, and finds it there', async () => {
    const archive = readFileSync('test/harness/fixtures/mock-chrome.zip');
    const server = createServer((request, response) => response.end(archive));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    // A proxy could not reach this server.
    process.env.no_proxy = [process.env.no_proxy ?? process.env.NO_PROXY ?? [], '127.0.0.1']
      .flat()
      .join();
    const cache = mkdtempSync(join(tmpdir(), 'suru-browser-'));
    try {
      expect(await downloadedChrome(cache)).to.equal(undefined);
      const baseUrl = `http://127.0.0.1:${server.address().port}`;
      await downloadChrome(cache, { baseUrl, buildId: '1.0.0.0' });
      const { executablePath } = await downloadedChrome(cache);
      expect(readFileSync(executablePath, 'utf8')).to.equal('A stand-in for Chrome\n');
    } finally {
      server.close().closeAllConnections();
      rmSync(cache, { recursive: true });
    }
  });
});
