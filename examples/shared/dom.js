/* exported byId, on, onLink */
// The examples use classic scripts, because a page that is opened from disk may load no module.

const byId = (id) => document.getElementById(id);

const on = (id, type, listener) => byId(id).addEventListener(type, listener);

/** Follows the links in an element without loading a page, unless the user wants one elsewhere. */
function onLink(id, follow) {
  on(id, 'click', (event) => {
    const link = event.target.closest('[href]');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    follow(new URL(link.href, location.href));
  });
}
