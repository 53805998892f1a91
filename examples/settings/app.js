/* global Suru, byId, on */

const theme = byId('theme');
const sections = [...document.querySelectorAll('section')];

/** Stands in for work that takes a while. */
const pretendToWork = () => new Promise((resolve) => setTimeout(resolve, 1200));

// Each section has an address, so links, Back and a reload all work.

function showSection() {
  const current = sections.find(({ dataset }) => dataset.path === location.hash) ?? sections[0];
  for (const section of sections) section.hidden = section !== current;
  return current;
}

addEventListener('hashchange', () => {
  showSection().querySelector('h1').focus({ preventScroll: true });
  scrollTo(0, 0);
});

// Appearance

function showDarkness() {
  byId('dark').checked = getComputedStyle(theme).colorScheme === 'dark';
}

async function setTheme(properties) {
  Object.assign(theme, properties);
  // The window's own scrollbar follows the root.
  document.documentElement.dataset.uTheme = theme.name;
  await theme.updateComplete;
  showDarkness();
}

async function changeSize(step, button) {
  const { top } = button.getBoundingClientRect();
  await setTheme({ gridUnit: Math.min(12, Math.max(6, Suru.units.gu(1, theme) + step)) });
  // The button stays under the finger, or the next tap would land on another setting.
  scrollBy(0, button.getBoundingClientRect().top - top);
}

on('dark', 'change', ({ target }) => setTheme({ name: target.checked ? 'suru-dark' : 'ambiance' }));
on('contrast', 'change', ({ target }) =>
  setTheme({ contrast: target.checked ? 'more' : undefined }),
);
on('accent', 'change', ({ target }) => setTheme({ accent: target.value }));
on('density', 'change', () => setTheme({ density: byId('density').value }));
on('smaller', 'click', ({ target }) => changeSize(-1, target));
on('larger', 'click', ({ target }) => changeSize(1, target));
on('reset', 'click', () => {
  byId('contrast').checked = false;
  byId('accent').firstElementChild.checked = true;
  byId('density').value = 'auto';
  setTheme({ name: 'auto', contrast: undefined, accent: '', density: 'auto', gridUnit: undefined });
});
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', showDarkness);

// Network

function showNetworks(shownId) {
  for (const id of ['networks', 'searching', 'offline']) byId(id).hidden = id !== shownId;
}

on('wifi', 'change', async ({ target }) => {
  showNetworks(target.checked ? 'searching' : 'offline');
  await pretendToWork();
  if (target.checked) showNetworks('networks');
});

// System

on('install', 'click', async () => {
  byId('install').loading = true;
  await pretendToWork();
  Object.assign(byId('update'), {
    variant: 'positive',
    titleText: 'Up to date',
    text: 'Version 2.4 has been installed.',
  });
  byId('version').textContent = '2.4';
  if (document.activeElement === byId('install')) byId('update').focus();
  byId('install').hidden = byId('update-count').hidden = true;
});

showSection();
setTheme({});
