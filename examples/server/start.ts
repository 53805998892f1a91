import { serveGuestBook } from './server.js';

const port = Number(process.env.PORT ?? 8080);
await serveGuestBook(port);
console.log(`The guest book is at http://127.0.0.1:${port}/`);
