const shell = document.querySelector('u-webview-shell');

if (location.protocol === 'file:') {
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
