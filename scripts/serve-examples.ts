// Serves the example pages on loopback, for those that cannot do everything from disk.
import { examplePages, serveExamples } from './example-server.js';

const { origin } = await serveExamples();
for (const path of examplePages) console.log(origin + path);
