import { mount, updated } from './dom.js';

export const origin = 'https://site.example';

const everything = [
  'history',
  'stop',
  'find',
  'zoom',
  'javascriptEnabled',
  'autoLoadImages',
  'fullScreenSupportEnabled',
  'offTheRecord',
  'cacheEnabled',
];

/**
 * An engine written against the public interface. It fetches nothing, and a test speaks for its
 * pages through their `host`. Each page is there at once, unless its address ends in `slow`.
 */
export function scriptedEngine(capabilities = everything) {
  const tabs = [];
  function createView(host) {
    const history = [];
    let historyIndex = -1;
    const tab = { host, calls: [] };
    tabs.push(tab);

    function show(index) {
      historyIndex = index;
      const { url, title } = history[index];
      host.update({ url, title, history: [...history], historyIndex, unavailable: [] });
      host.pageReplaced();
      host.loadFinished();
    }
    return {
      load(url) {
        host.loadStarted(url);
        if (url.endsWith('slow')) return;
        history.splice(historyIndex + 1, Infinity, { url, title: url.split('/').at(-1) });
        show(historyIndex + 1);
      },
      go: (offset) => history[historyIndex + offset] && show(historyIndex + offset),
      stop: () => host.loadStopped(),
      reload: () => tab.calls.push('reload'),
      focus: () => undefined,
      destroy: () => tab.calls.push('destroy'),
      zoom: (factor) => (tab.zoom = factor),
      find: async () => ({ activeMatch: 0, numberOfMatches: 0 }),
    };
  }
  return { capabilities, createView, tabs };
}

/** Mounts a view or a shell on a scripted engine, at the page `a`. */
export async function mountScripted(tag, properties = {}, engine = scriptedEngine()) {
  const container = await mount('<div></div>');
  const element = Object.assign(document.createElement(tag), {
    engine,
    url: `${origin}/a`,
    ...properties,
  });
  element.style.cssText = 'width: 700px; height: 500px';
  container.append(element);
  await updated(element);
  return element;
}

/** Raises a request from a view's page. The result collects what the page is told. */
export function ask({ host }, details) {
  const replies = [];
  host.request({ origin, ...details }, (answer) => replies.push(answer));
  return replies;
}
