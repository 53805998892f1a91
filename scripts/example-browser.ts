// Opens examples/browser.html as an Isolated Web App, where it uses Controlled Frame. With --check
// it opens no window, and ends once the first page has loaded.
import { setTimeout as delay } from 'node:timers/promises';
import { launchIsolatedApp, type IsolatedApp } from './browsers/isolated-app.js';
import { serveExamples } from './example-server.js';

async function check(app: IsolatedApp): Promise<void> {
  const expression = `(({ engine, currentWebView: view } = {}) =>
    !!engine && !view.loading && view.pageTitle)(document.querySelector('u-webview-shell') ?? {})`;
  for (let attempt = 0; attempt < 300; attempt++) {
    // Until the app's page is there, Chromium has nowhere to evaluate it.
    const reply = await app
      .send<{ result: { value?: unknown } }>('Runtime.evaluate', { expression })
      .catch(() => undefined);
    if (reply?.result.value === 'Welcome') return;
    await delay(100);
  }
  throw new Error('The first page did not load in a Controlled Frame.');
}

const isCheck = process.argv.includes('--check');
const { server, origin } = await serveExamples();
let app: IsolatedApp | undefined;
try {
  const path = `/examples/browser.html?url=${origin}/examples/browser/welcome.html`;
  app = await launchIsolatedApp(origin, { headless: isCheck, path });
  if (isCheck) {
    await check(app);
  } else {
    console.log(`Close the window to end. With the iframe engine: ${origin}/examples/browser.html`);
    process.once('SIGINT', () => void app?.browser.close());
    await app.closed();
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
} finally {
  await app?.browser.close();
  server.close().closeAllConnections();
}
