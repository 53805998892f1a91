const shell = document.querySelector('u-webview-shell');

if ('HTMLControlledFrameElement' in window) {
  shell.engine = Suru.controlledFrameEngine({ bridge: '../dist/webview-bridge.js' });
  // A Controlled Frame cannot show the app's own files, so these come from its server.
  shell.url = new URLSearchParams(location.search).get('url');
} else if (location.protocol === 'file:') {
  // Each file is an origin of its own, so every page will be unverified.
  shell.allowedSchemes = 'http https file';
  shell.url = shell.getAttribute('url');
}

shell.storageKey = 'suru-browser';

function showTitle() {
  document.title = shell.currentWebView.pageTitle || 'Browser';
}

shell.addEventListener('u-page-changed', showTitle);
shell.addEventListener('u-current-changed', showTitle);
