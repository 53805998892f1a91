const shell = document.querySelector('u-webview-shell');

shell.storageKey = 'suru-browser';

function showTitle() {
  document.title = shell.currentWebView.pageTitle || 'Browser';
}

shell.addEventListener('u-page-changed', showTitle);
shell.addEventListener('u-current-changed', showTitle);
