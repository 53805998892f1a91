import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { buildSync } from 'esbuild';
import { renderPage, type Note } from './page.js';

const notes: Note[] = [{ name: 'Welcome', message: 'This page was rendered on the server.' }];

const [client] = buildSync({
  entryPoints: ['examples/server/client.ts'],
  bundle: true,
  format: 'esm',
  minify: true,
  write: false,
}).outputFiles;

async function addNote(request: IncomingMessage): Promise<void> {
  const fields = new URLSearchParams(await text(request));
  const name = fields.has('anonymous') ? '' : (fields.get('name') ?? '').trim();
  notes.unshift({ name: name || 'A guest', message: fields.get('message') ?? '' });
}

async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const send = (type: string, content?: string | Buffer): void =>
    void response.writeHead(200, { 'Content-Type': type }).end(content);
  const { method, url = '' } = request;

  if (url === '/' && method === 'POST') {
    await addNote(request);
    response.writeHead(303, { Location: '/' }).end();
  } else if (url === '/') {
    send('text/html; charset=utf-8', await collectResult(render(renderPage(notes))));
  } else if (url === '/client.js') {
    send('text/javascript', client?.text);
  } else if (/^\/dist\/(suru\.css|fonts\/[\w-]+\.woff2)$/.test(url)) {
    send(url.endsWith('.css') ? 'text/css' : 'font/woff2', await readFile(`.${url}`));
  } else {
    response.writeHead(404).end();
  }
}

/** Serves the guest book on loopback. Its notes last until the process ends. */
export async function serveGuestBook(port: number): Promise<Server> {
  const server = createServer((request, response) => {
    answer(request, response).catch((error: unknown) => {
      console.error(error);
      response.writeHead(500).end();
    });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return server;
}
