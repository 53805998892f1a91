/* exported byId, on */
// The examples use classic scripts, because a page that is opened from disk may load no module.

const byId = (id) => document.getElementById(id);

const on = (id, type, listener) => byId(id).addEventListener(type, listener);
