import { join } from 'node:path';
import { appManifest, manifestPath } from './app-manifest.js';
import { pathOf, sendFile, serve, type Serving } from './file-server.js';

/** Serves the app from the package's `dist` folder, on loopback. It only ever gives those files. */
export function serveApp(dist: string): Promise<Serving> {
  return serve(async (request, response) => {
    const path = pathOf(request);
    if (path === manifestPath) {
      response.writeHead(200, { 'Content-Type': 'application/manifest+json' });
      response.end(JSON.stringify(appManifest));
    } else {
      await sendFile(join(dist, path === '/' ? 'browser/window/index.html' : path), response);
    }
  });
}
