// Notes each part and slot that an element renders, and each event that it fires, as the tests run.
// The runner compares the notes of a whole run with api.txt.
import { executeServerCommand } from '@web/test-runner-commands';

const seen = new Set();

function note(element, kind, name) {
  if (element.localName?.startsWith('u-')) seen.add(`${element.localName} ${kind} ${name}`);
}

function notePart(host, name) {
  note(host, 'part', name);
  const isExported = host.getAttribute('exportparts')?.split(/,\s*/).includes(name);
  const outerHost = host.getRootNode().host;
  if (isExported && outerHost) notePart(outerHost, name);
}

function noteRendering(root) {
  for (const node of root.querySelectorAll('[part]')) {
    for (const name of node.part) notePart(root.host, name);
  }
  for (const { name } of root.querySelectorAll('slot'))
    note(root.host, 'slot', name || '(default)');
}

const renderings = new MutationObserver((changes) => {
  for (const root of new Set(changes.map(({ target }) => target.getRootNode()))) {
    if (root instanceof ShadowRoot) noteRendering(root);
  }
});

const { attachShadow } = Element.prototype;
Element.prototype.attachShadow = function (options) {
  const root = attachShadow.call(this, options);
  renderings.observe(root, { subtree: true, childList: true, attributeFilter: ['part', 'name'] });
  return root;
};

/** An event counts once it is heard from outside, where a page would listen for it. */
function noteEvent({ target, type }) {
  note(target, 'event', type);
}

const listenFor = (type) =>
  document.addEventListener(type, noteEvent, { capture: true, passive: true });

// The browser fires these itself.
for (const type of ['input', 'invalid']) listenFor(type);

const { dispatchEvent } = EventTarget.prototype;
EventTarget.prototype.dispatchEvent = function (event) {
  listenFor(event.type);
  return dispatchEvent.call(this, event);
};

after(() => executeServerCommand('api-seen', [...seen]));
