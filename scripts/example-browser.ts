// Opens the pages of the browser example in `suru-browser`, with a profile of their own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { serveExamples } from './example-server.js';

const { server, origin } = await serveExamples();
const args = [
  'dist/browser/cli.js',
  '--profile=node_modules/.cache/example-browser',
  `${origin}/examples/browser/welcome.html`,
];
console.log(`Close the window to end. With the iframe engine: ${origin}/examples/browser.html`);
const [status] = (await once(spawn(process.execPath, args, { stdio: 'inherit' }), 'exit')) as [
  number,
];
server.close().closeAllConnections();
process.exitCode = status;
