import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';

export interface Serving {
  readonly server: Server;
  readonly origin: string;
}

export const contentTypes: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** The parser resolves any "..", and nothing is decoded after it. */
export function pathOf(request: IncomingMessage): string {
  return new URL(request.url ?? '', 'http://localhost').pathname;
}

export async function sendFile(file: string | undefined, response: ServerResponse): Promise<void> {
  const type = file && contentTypes[extname(file)];
  const content = type && (await readFile(file).catch(() => undefined));
  if (content) response.writeHead(200, { 'Content-Type': type }).end(content);
  else response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found');
}

/** Listens on a free port of the loopback interface. */
export async function serve(
  answer: (request: IncomingMessage, response: ServerResponse) => Promise<void>,
): Promise<Serving> {
  const server = createServer((request, response) => {
    answer(request, response).catch(() => response.writeHead(400).end());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}
