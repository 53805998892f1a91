import { fixtureSync, oneEvent } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { updated } from './dom.js';

export const script = '<script src="/dist/suru.js"></script>';
export const autoloader = '<script type="module" src="/dist/autoload.js"></script>';
export const stylesheet = '<link rel="stylesheet" href="/dist/suru.css">';

/** Opens an address in a frame, and gives its window. Unless lasting, it goes after the test. */
export async function openFrame(address, width = 600, lasting = false) {
  const scaled = `scale: ${768 / width}; transform-origin: 0 0; position: fixed; inset: 0`;
  const style = `border: 0; ${width > 768 ? scaled : ''}`;
  const frame = fixtureSync(
    `<iframe width="${width}" height="500" style="${style}" src="${address}"></iframe>`,
  );
  if (lasting) document.body.append(frame);
  await oneEvent(frame, 'load');
  await updated(frame.contentDocument.body);
  return frame.contentWindow;
}

/** Serves and opens a whole page. Its `problems` are its errors, warnings and policy violations. */
export async function openPage({ head = '', body = '', headers = {}, lasting = false }) {
  const watcher = '<script src="/test/harness/support/watch-problems.js"></script>';
  const html = `<!doctype html><meta charset="utf-8">${watcher}${head}<body>${body}</body>`;
  return openFrame(await executeServerCommand('serve-page', { html, headers }), undefined, lasting);
}

export async function loadScript(page, attributes = { src: '/dist/suru.js' }) {
  const element = Object.assign(page.document.createElement('script'), attributes);
  page.document.head.append(element);
  await oneEvent(element, 'load');
  await updated(page.document.body);
}

/** `setUp` has the server's `themes` and `translations`, and Lit's render `options`. */
export function renderOnServer(markup, setUp = {}) {
  return executeServerCommand('render-on-server', { markup, ...setUp });
}
