import { once } from 'node:events';
import { createServer } from 'node:http';
import { appManifest, manifestPath } from '../../../browser/launcher/app-manifest.js';

let server;

/** The sites' server answers as a proxy too, though it passes nothing on. */
export const sitesPort = () => server.address().port;

async function bodyOf(request) {
  return Buffer.concat(await request.toArray()).toString();
}

const dialogs = new WeakMap();

/** The answers that wait for a tab's own dialogs, and the messages of those that it has shown. */
function dialogsOf(page) {
  if (dialogs.has(page)) return dialogs.get(page);
  const [answers, messages] = [[], []];
  page.on('dialog', (dialog) => {
    const answer = answers.shift() ?? null;
    messages.push(dialog.message());
    return answer === null ? dialog.dismiss() : dialog.accept(answer);
  });
  return dialogs.set(page, { answers, messages }).get(page);
}

/**
 * Serves the sites that web views browse: on the runner's own origin, and on a loopback server of
 * its own, which is two more origins by its two names. Files run side by side, so each has a folder.
 */
export function sitesPlugin(library) {
  const pages = new Map();
  const held = new Map();
  let visits = [];
  let bridge;

  async function answer(request, response) {
    const { pathname, search } = new URL(request.url, 'http://site');
    if (pathname === '/site/bridge.js') {
      response.writeHead(200, { 'Content-Type': 'text/javascript' });
      return response.end(await (bridge ??= library.bridge()));
    }
    const { method, headers } = request;
    visits.push({ path: pathname, search, method, headers, body: await bodyOf(request) });
    const page = pages.get(pathname) ?? { status: 404, body: 'Not found' };
    if (page.drops) return request.socket.destroy();
    if (page.hangs) return held.set(request.socket, pathname);
    if (page.login && headers.authorization !== `Basic ${btoa(page.login)}`) {
      const challenge = { 'WWW-Authenticate': 'Basic realm="Staff"', 'Content-Type': 'text/html' };
      return response.writeHead(401, challenge).end('<title>Keep out</title>');
    }
    if (page.proxyLogin && headers['proxy-authorization'] !== `Basic ${btoa(page.proxyLogin)}`) {
      return response.writeHead(407, { 'Proxy-Authenticate': 'Basic realm="Gate"' }).end();
    }
    // A browser repeats a request that a reused connection drops.
    const usual = { 'Content-Type': 'text/html; charset=utf-8', Connection: 'close' };
    const body = page.bytes ? Buffer.from(page.bytes) : page.body;
    return response.writeHead(page.status ?? 200, { ...usual, ...page.headers }).end(body);
  }

  const commands = {
    'site-port': sitesPort,
    'site-pages': (added) =>
      Object.entries(added).map(([path, page]) => pages.set(path, page).size),
    'site-visits': (path) => visits.filter((visit) => visit.path === path),
    'site-reset'(folder) {
      for (const [socket, path] of held) {
        if (!path.startsWith(folder)) continue;
        socket.destroy();
        held.delete(socket);
      }
      for (const path of pages.keys()) if (path.startsWith(folder)) pages.delete(path);
      visits = visits.filter(({ path }) => !path.startsWith(folder));
      return true;
    },

    /** Answers the next of the browser's own dialogs. Null cancels it. */
    'answer-dialog': ({ answer }, page) => dialogsOf(page).answers.push(answer),
    'take-dialogs'(_, page) {
      dialogsOf(page).answers.length = 0;
      return dialogsOf(page).messages.splice(0);
    },

    /** Ends the process of the Controlled Frame that shows an address. */
    async 'crash-page'(url, { browser }) {
      const targets = await browser.targets();
      const { targetId } = targets.find((each) => each.type === 'webview' && each.url === url);
      const sessionId = await browser.attach(targetId);
      // A page that has crashed sends no reply.
      browser.send('Page.crash', {}, sessionId).catch(() => undefined);
      return true;
    },
  };

  return {
    name: 'sites',
    async serverStart({ app }) {
      server = createServer(answer).listen(0, '127.0.0.1');
      await once(server, 'listening');
      app.middleware.unshift(async (context, next) => {
        if (context.path === manifestPath) return void (context.body = appManifest);
        if (!context.path.startsWith('/site/')) return next();
        context.respond = false;
        return void (await answer(context.req, context.res));
      });
    },
    serverStop() {
      commands['site-reset']('/');
      server.close().closeAllConnections();
    },
    executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(commands, command)) return undefined;
      return commands[command](payload, session.browser.getPage(session.id));
    },
  };
}
