export const manifestPath = '/.well-known/manifest.webmanifest';

/** What makes a server's pages an Isolated Web App that may use Controlled Frame. */
export const appManifest = {
  id: '/',
  name: 'Suru Browser',
  version: '1.0.0',
  start_url: '/examples/browser.html',
  scope: '/',
  display: 'standalone',
  icons: [{ src: '/examples/browser/icon.png', sizes: '256x256', type: 'image/png' }],
  permissions_policy: {
    'controlled-frame': ['self'],
    'cross-origin-isolated': ['self'],
    'clipboard-write': ['self'],
    // A page may ask only for what the app may pass on to it.
    camera: ['*'],
    fullscreen: ['*'],
    geolocation: ['*'],
    microphone: ['*'],
  },
};
