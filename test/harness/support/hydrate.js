import '@lit-labs/ssr-client/lit-element-hydrate-support.js';
import '../../../dist/index.js';
