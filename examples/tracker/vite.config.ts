import { defineConfig } from 'vite';
import { createApi } from './server/api.js';

export default defineConfig({
  server: { host: '127.0.0.1' },
  plugins: [
    {
      name: 'mock-api',
      configureServer: ({ middlewares }) => void middlewares.use('/api', createApi()),
      configurePreviewServer: ({ middlewares }) => void middlewares.use('/api', createApi()),
    },
  ],
});
