import { readdirSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pathOf, sendFile, serve, type Serving } from '../browser/launcher/file-server.js';

export const examplePages = readdirSync('examples')
  .filter((file) => file.endsWith('.html'))
  .map((file) => `/examples/${file}`);

const guestLogin = `Basic ${btoa('guest:guest')}`;

async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const pathname = pathOf(request);
  if (pathname.endsWith('/members.html') && request.headers.authorization !== guestLogin) {
    response.writeHead(401, { 'WWW-Authenticate': 'Basic realm="Members"' }).end();
    return;
  }
  await sendFile(/^\/(dist|examples)\//.test(pathname) ? `.${pathname}` : undefined, response);
}

/** Serves the examples and the built library on loopback. */
export function serveExamples(): Promise<Serving> {
  return serve(answer);
}
