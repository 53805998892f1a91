import { executeServerCommand } from '@web/test-runner-commands';

export const { engine } = document.documentElement.dataset;

// Files share a tab. Once its history is full, Chromium drops entries that a test has just made.
if (engine === 'chromium') before(() => devtools('Page.resetNavigationHistory'));

/** A test that needs an ability which the drivers of some engines lack. */
export function itExceptIn(engines, ability, title, test) {
  if (engines.includes(engine)) it.skip(`${title} (the ${engine} driver cannot ${ability})`);
  else it(title, test);
}

export function isFirefoxBefore(version) {
  return Number(/Firefox\/(\d+)/.exec(navigator.userAgent)?.[1]) < version;
}

/** A test of something that the oldest supported browsers lack, and the library does without. */
export function itIfBrowserHas(feature, isThere, title, test) {
  if (isThere) it(title, test);
  else it.skip(`${title} (this browser has no ${feature})`);
}

/** A test that needs the DevTools protocol. */
export function itWithDevtools(ability, title, test) {
  itExceptIn(['firefox', 'webkit'], ability, title, test);
}

export function devtools(method, params = {}) {
  return executeServerCommand('devtools', { method, params });
}

/** Runs `test` with media features emulated, such as `{ 'forced-colors': 'active' }`. */
export async function withMedia(media, test) {
  const features = Object.entries(media).map(([name, value]) => ({ name, value }));
  await devtools('Emulation.setEmulatedMedia', { features });
  try {
    await test();
  } finally {
    await devtools('Emulation.setEmulatedMedia', { features: [] });
  }
}

/** What assistive technology is told about each node of the page that has this role. */
export async function accessibleNodes(role) {
  const { nodes } = await devtools('Accessibility.getFullAXTree');
  return nodes
    .filter((node) => !node.ignored && node.role?.value === role)
    .map(({ name, description, properties }) => ({
      name: name?.value,
      description: description?.value,
      ...Object.fromEntries(properties.map((entry) => [entry.name, entry.value.value])),
    }));
}
