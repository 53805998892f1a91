import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createSecureServer, type Http2SecureServer } from 'node:http2';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { contentTypes } from '../../browser/launcher/file-server.js';
import { selfSigned } from '../../scripts/self-signed.js';

/** Serves pages, by path, and the project's files as a CDN would: gzipped, over HTTP/2. */
export async function serveSite(
  pages: Record<string, string>,
): Promise<{ server: Http2SecureServer; origin: string }> {
  const gzipped = new Map(Object.entries(pages).map(([path, html]) => [path, gzipSync(html)]));
  const server = createSecureServer(selfSigned(), (request, response) => {
    const path = new URL(request.url, 'https://localhost').pathname;
    const type = contentTypes[extname(path)];
    if (!gzipped.has(path) && type && existsSync(`.${path}`)) {
      gzipped.set(path, gzipSync(readFileSync(`.${path}`)));
    }
    const content = gzipped.get(path);
    if (!content) response.writeHead(404).end();
    else response.writeHead(200, { 'Content-Type': type, 'Content-Encoding': 'gzip' }).end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, origin: `https://127.0.0.1:${(server.address() as AddressInfo).port}` };
}
