import { pathOf, sendFile, serve, type Serving } from '../browser/launcher/file-server.js';

export function serveFolder(folder: string): Promise<Serving> {
  return serve(async (request, response) => {
    const path = pathOf(request);
    // A browser asks for this by itself, and logs an error if it is not there.
    if (path === '/favicon.ico') response.writeHead(204).end();
    else await sendFile(folder + path.replace(/\/$/, '/index.html'), response);
  });
}
