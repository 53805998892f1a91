import { expect } from '@open-wc/testing';
import { deepElements, eventually } from '../harness/support/dom.js';
import { autoloader, loadScript, openPage, script } from '../harness/support/page.js';

const icon = (name) => `<u-icon name="lucide:${name}"></u-icon>`;

const expectDrawn = (page, count) =>
  eventually(() => {
    const paths = deepElements(page.document.body).filter((node) => node.matches('path[d]'));
    expect(paths.filter((path) => path.getBBox().width > 0)).to.have.length(count);
  });

const iconRequests = (page) =>
  page.performance
    .getEntriesByType('resource')
    .flatMap(({ name }) => /\/icons\/(.*)/.exec(name)?.[1] ?? []);

describe("Lucide's icons", () => {
  const policy = "script-src 'self'; style-src 'self'; require-trusted-types-for 'script'";

  for (const [way, head] of Object.entries({ 'suru.js': script, 'the autoloader': autoloader })) {
    it(`are fetched once each by ${way}, under a strict policy`, async () => {
      const page = await openPage({
        head,
        body: `${icon('bike').repeat(2)}<u-button icon-name="lucide:chef-hat">Cook</u-button>`,
        headers: { 'Content-Security-Policy': policy },
      });
      await expectDrawn(page, 3);
      expect(iconRequests(page)).to.have.members(['bike.js', 'chef-hat.js']);
      expect(page.problems).to.eql([]);
    });
  }

  it('need no request once their file has been imported, even before the library', async () => {
    const page = await openPage({ body: icon('bike') });
    await loadScript(page, { type: 'module', src: '/dist/icons/bike.js?bundled' });
    await loadScript(page);
    await expectDrawn(page, 1);
    expect(iconRequests(page)).to.eql(['bike.js?bundled']);
  });

  it('warn of a name that is none, and never make an address of other text', async () => {
    const page = await openPage({ head: script, body: icon('no-such-icon') + icon('../suru') });
    await eventually(() => {
      for (const name of ['no-such-icon', '../suru']) expect(page.problems.join()).to.contain(name);
    });
    const scripts = page.performance.getEntriesByType('resource').map(({ name }) => name);
    expect(scripts.filter((name) => name.includes('suru.js'))).to.have.length(1);
  });
});
