import { fixtureSync } from '@open-wc/testing';
import { flushSync, mount, unmount } from 'svelte';
import * as components from '../../../src/frameworks/svelte/svelte.js';
import { rendersRows } from '../../harness/suites/framework-rows.js';
import App from './svelte/App.svelte';
import Note, { notes } from './svelte/Note.svelte';

const apps = [];

function unmountAll() {
  for (const app of apps.splice(0)) unmount(app);
}

afterEach(unmountAll);

function show(name, initial) {
  const props = { View: components[name], initial };
  const app = mount(App, { target: fixtureSync('<div></div>'), props });
  apps.push(app);
  flushSync();
  return { view: app.view(), update: app.update, unmount: unmountAll };
}

describe("Svelte's collections", () => {
  rendersRows({ h: (type, props, text) => ({ type, props, text }), show, Note, notes });
});
