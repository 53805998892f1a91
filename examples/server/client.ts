// This comes first: it teaches Lit to take over a server's markup rather than render it again.
import '@lit-labs/ssr-client/lit-element-hydrate-support.js';
import './define.js';
