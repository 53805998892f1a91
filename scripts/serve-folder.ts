import type { ServerResponse } from 'node:http';
import { pathOf, sendFile, serve, type Serving } from '../browser/launcher/file-server.js';

/** A browser keeps the compiled code of what it caches, and a check's profile ends with the check. */
export function cached(response: ServerResponse): ServerResponse {
  return response.setHeader('Cache-Control', 'max-age=86400, immutable');
}

export function serveFolder(folder: string): Promise<Serving> {
  return serve(async (request, response) => {
    const path = pathOf(request);
    // A browser asks for this by itself, and logs an error if it is not there.
    if (path === '/favicon.ico') response.writeHead(204).end();
    else await sendFile(folder + path.replace(/\/$/, '/index.html'), cached(response));
  });
}
