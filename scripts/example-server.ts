import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { appManifest, manifestPath } from './browsers/app-manifest.js';

const types: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

const guestLogin = `Basic ${btoa('guest:guest')}`;

async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
  // The parser resolves any "..", and nothing is decoded after it.
  const { pathname } = new URL(request.url ?? '', 'http://localhost');
  if (pathname === manifestPath) {
    response.writeHead(200, { 'Content-Type': 'application/manifest+json' });
    response.end(JSON.stringify(appManifest));
    return;
  }
  if (pathname.endsWith('/members.html') && request.headers.authorization !== guestLogin) {
    response.writeHead(401, { 'WWW-Authenticate': 'Basic realm="Members"' }).end();
    return;
  }
  const type = types[extname(pathname)];
  const isPublic = type && /^\/(dist|examples)\//.test(pathname);
  const content = isPublic && (await readFile(`.${pathname}`).catch(() => undefined));
  if (content) response.writeHead(200, { 'Content-Type': type }).end(content);
  else response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found');
}

/** Serves the examples and the built library on loopback, with the manifest of an Isolated Web App. */
export async function serveExamples(): Promise<{ server: Server; origin: string }> {
  const server = createServer((request, response) => {
    answer(request, response).catch(() => response.writeHead(400).end());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}
