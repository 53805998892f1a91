import { expect } from '@open-wc/testing';
import { controlledFrameEngine } from '../../src/index.js';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { mount, part, record, updated } from '../harness/support/dom.js';
import { mountScripted, origin, scriptedEngine } from '../harness/support/scripted-engine.js';
import { takeWarnings } from '../harness/support/warnings.js';
import { textOf } from '../harness/support/webviews.js';

describe('<u-webview>', () => {
  behavesLikeEveryElement('<u-webview></u-webview>', {
    values: { zoomFactor: 2, allowedOrigins: 'self' },
    // Neither is a plain value: an address is resolved, and loaded.
    except: ['engine', 'url'],
  });

  it('resolves its address, from an attribute or the property', async () => {
    const view = await mountScripted('u-webview');
    view.setAttribute('url', '/docs/../b');
    expect(view.url).to.equal(`${location.origin}/b`);
    await updated(view);
    expect(view.pageTitle).to.equal('b');
    view.removeAttribute('url');
    await updated(view);
    expect(view.url).to.equal('about:blank');
  });

  it('loads nothing when its own address is handed back', async () => {
    const view = await mountScripted('u-webview');
    view.addEventListener('u-page-changed', ({ detail }) => (view.url = detail.url));
    const loads = record(view, 'u-load-started');
    view.url = `${origin}/b`;
    await updated(view);
    expect(loads).to.have.length(1);
  });

  for (const url of ['javascript:alert(1)', ' DATA:text/html,x', 'fi\tle:///', 'http://']) {
    it(`refuses ${JSON.stringify(url)}, and says why`, async () => {
      const view = await mountScripted('u-webview', { url });
      expect([view.url, view.engine.tabs]).to.eql(['about:blank', []]);
      expect(textOf(part(view, 'error'))).to.match(/is not allowed here|not a web address/);
      expect(part(view, 'error').querySelectorAll('u-button')).to.have.length(0);
      expect(takeWarnings().join()).to.contain('url cannot be');
    });
  }

  it('leaves a page that is no longer allowed, and warns of a mistake in the list', async () => {
    const view = await mountScripted('u-webview');
    view.allowedOrigins = 'site.example';
    await updated(view);
    expect([view.failure.cause, view.engine.tabs[0].calls]).to.eql(['blocked', ['destroy']]);
    expect(takeWarnings().join()).to.contain('cannot hold "site.example"');
  });

  it('shows an accessible error page, unless the event is cancelled', async () => {
    const view = await mountScripted('u-webview');
    const fail = () => {
      view.engine.tabs[0].host.loadFailed({ url: view.url, cause: 'timeout', description: '<b>' });
      return updated(view);
    };
    await fail();
    expect(textOf(part(view, 'error')))
      .to.contain('took too long')
      .and.to.contain('<b>');
    await expect(view).to.be.accessible({ ignoredRules: ['color-contrast'] });
    view.addEventListener('u-load-failed', (event) => event.preventDefault());
    await fail();
    expect([view.failure, !!part(view, 'error')]).to.eql([null, false]);
  });

  it('is empty after a failure when error pages are off', async () => {
    const view = await mountScripted('u-webview', { errorPageEnabled: false });
    view.engine.tabs[0].host.loadFailed({ url: `${origin}/a`, cause: 'network' });
    await updated(view);
    expect([view.failure.cause, part(view, 'error')]).to.eql(['network', null]);
  });

  it('reports downloads and wishes for full screen', async () => {
    const view = await mountScripted('u-webview');
    const [{ host }] = view.engine.tabs;
    const events = record(view, 'u-download-changed');
    const download = { fileName: 'a.txt', state: 'in-progress' };
    host.downloadChanged(download);
    expect(events.map(({ detail }) => detail.download)).to.eql([download]);
    expect(host.allowsFullScreen(origin)).to.equal(true);
    view.addEventListener('u-full-screen-requested', (event) => event.preventDefault());
    expect(host.allowsFullScreen(origin)).to.equal(false);
  });

  it('reloads a crashed page twice, and then gives up', async () => {
    const view = await mountScripted('u-webview');
    const [{ host, calls }] = view.engine.tabs;
    for (let count = 0; count < 5; count++) host.crashed();
    expect([calls, view.failure.cause]).to.eql([['reload', 'reload'], 'crashed']);
  });

  it('asks nothing of an engine that it cannot do, and warns of a protection that is lacking', async () => {
    const view = await mountScripted('u-webview', { zoomFactor: 2 }, scriptedEngine([]));
    view.url = `${origin}/b`;
    view.javascriptEnabled = false;
    await updated(view);
    view.goBack();
    expect([view.canGoBack, view.url, view.engine.tabs[0].zoom]).to.eql([
      false,
      `${origin}/b`,
      undefined,
    ]);
    expect(takeWarnings().join()).to.contain('javascriptEnabled cannot be false');
  });

  it('takes its page to another engine, and stops listening to the first', async () => {
    const view = await mountScripted('u-webview');
    const [first] = view.engine.tabs;
    view.engine = scriptedEngine();
    await updated(view);
    const events = record(view, 'u-load-started', 'u-page-changed');
    first.host.loadStarted(`${origin}/late`);
    await updated(view);
    expect([view.pageTitle, first.calls, events]).to.eql(['a', ['destroy'], []]);
  });

  it('warns of what is no engine', async () => {
    const view = await mount('<u-webview></u-webview>');
    view.engine = 'iframe';
    expect([view.engine, takeWarnings().join()]).to.satisfy(
      ([engine, warning]) => engine === null && warning.includes('createView()'),
    );
  });

  it('says what Controlled Frame needs, outside an Isolated Web App', async () => {
    const view = await mountScripted('u-webview', {}, controlledFrameEngine({ bridge: '' }));
    expect(textOf(part(view, 'error'))).to.contain('needs an Isolated Web App');
  });
});
