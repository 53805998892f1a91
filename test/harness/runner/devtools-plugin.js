const byPage = new WeakMap();
const byTestFile = new Map();

/** Lets a test send a Chrome DevTools Protocol command to its own page. */
export function devtoolsPlugin() {
  return {
    name: 'devtools',
    async executeCommand({ command, payload, session }) {
      if (command !== 'devtools') return undefined;
      const page = session.browser.getPage(session.id);
      // `Accessibility.enable` crashes a tab if its connection has read the tree of an earlier page.
      const isOfAccessibility = payload.method.startsWith('Accessibility.');
      const [connections, key] = isOfAccessibility ? [byTestFile, session.id] : [byPage, page];
      if (!connections.has(key)) connections.set(key, await page.createCDPSession());
      return connections.get(key).send(payload.method, payload.params);
    },
  };
}
