const sessions = new WeakMap();

/** Lets a test send a Chrome DevTools Protocol command to its own page. */
export function devtoolsPlugin() {
  return {
    name: 'devtools',
    async executeCommand({ command, payload, session }) {
      if (command !== 'devtools') return undefined;
      const page = session.browser.getPage(session.id);
      if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
      return sessions.get(page).send(payload.method, payload.params);
    },
  };
}
