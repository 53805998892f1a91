export const manifestPath = '/.well-known/manifest.webmanifest';

/** A page may ask only for what the app may pass on to it. */
export const passedPermissions = [
  'camera',
  'microphone',
  'geolocation',
  'clipboard-read',
  'clipboard-write',
];

/** What makes a server's pages an Isolated Web App that may use Controlled Frame. */
export const appManifest = {
  id: '/',
  name: 'Suru Browser',
  version: '1.0.0',
  start_url: '/',
  scope: '/',
  display: 'standalone',
  launch_handler: { client_mode: 'focus-existing' },
  icons: [{ src: '/browser/window/icon.png', sizes: '256x256', type: 'image/png' }],
  permissions_policy: {
    'controlled-frame': ['self'],
    'cross-origin-isolated': ['self'],
    ...Object.fromEntries(['fullscreen', ...passedPermissions].map((name) => [name, ['*']])),
  },
};
