import assert from 'node:assert/strict';

const discard = ['Discard your changes?'];

export async function signsInOnDeepLink(ada) {
  await ada.open('/issues/7/edit');
  await ada.sees({ focusedField: 'user' });
  await ada.signIn('wrong');
  await ada.sees({ title: 'Sign in', notice: 'That user name and password do not match.' });
  await ada.expectsFailure('403');
  await ada.audit('sign-in');
  await ada.signIn();
  await ada.sees({ address: '/issues/7/edit', tab: 'Edit issue 7 – Tracker' });
  await ada.press('button', 'Back');
  await ada.sees({ address: '/issues/7', tab: 'Issue 7 – Tracker', focusedTitle: 'Issue 7' });
  await ada.press('button', 'Back');
  await ada.sees({ address: '/', subtitle: '50,000 found', topIssue: 50_000 });
  await ada.audit('list');
}

export async function keepsListAndPlace(ada) {
  await ada.press('link', 'Open');
  await ada.fill('searchbox', 'Search', 'mail');
  await ada.press('columnheader', 'No.');
  const found = await ada.page.evaluate(async () => {
    const query = 'status=Open&search=mail&sort=id+ascending&start=0&end=500';
    return (await fetch(`/api/issues?${query}`)).json();
  });
  const list = {
    address: '/?view=open&search=mail&sort=id',
    current: 'Open',
    search: 'mail',
    subtitle: `${found.count.toLocaleString('en')} found`,
  };
  await ada.sees({ ...list, topIssue: found.items[0].id });

  const height = await ada.page.$eval('u-table-view [role=row]', (row) => row.offsetHeight);
  await ada.page.mouse.move(600, 400);
  await ada.page.mouse.wheel({ deltaY: 300 * height });
  const { id, title } = found.items[300];
  await ada.sees({ topIssue: id });
  await ada.reload();
  await ada.sees({ ...list, topIssue: id });

  await ada.pressCell(String(id));
  await ada.sees({ address: `/issues/${id}`, heading: title, focusedTitle: `Issue ${id}` });
  await ada.reload();
  await ada.press('button', 'Back');
  await ada.sees({ ...list, topIssue: id });
  await ada.go(-1);
  await ada.sees({ address: '/', current: 'All issues', search: '', topIssue: 50_000 });
  await ada.go(2);
  await ada.sees({ heading: title });
  await ada.press('button', 'Back');
  await ada.sees({ ...list, topIssue: id });

  // The place that was kept is one among other rows.
  await ada.open('/?view=open&search=mail&sort=-id');
  const newest = await ada.page.evaluate(async () =>
    (await fetch('/api/issues?status=Open&search=mail&start=0&end=1')).json(),
  );
  await ada.sees({ subtitle: list.subtitle, topIssue: newest.items[0].id });
}

export async function writesIssue(ada) {
  const { keyboard } = ada.page;
  const { topTitle } = await ada.look();
  await ada.press('button', 'New issue');
  await ada.press('button', 'Save');
  await ada.sees({ errors: ['Please fill out this field.'] });
  await keyboard.type(topTitle);
  await ada.fill('textbox', 'Description', '<b>One</b>\nTwo');
  await ada.press('combobox', 'Status');
  await ada.press('option', 'In progress');
  await ada.fill('spinbutton', 'Estimate', '2.5');
  await ada.fill('textbox', 'Due', '14/3/2027');
  await ada.press('combobox', 'Labels');
  await keyboard.type('urgent\n');
  await keyboard.press('Escape');
  const choosing = ada.page.waitForFileChooser();
  await ada.page.click('u-file-field >>> input');
  await (await choosing).accept(['LICENSE']);
  await ada.press('button', 'Save');
  await ada.expectsFailure('422');
  const twins = await ada.page.evaluate(
    async (search) => (await fetch(`/api/issues?start=0&end=1&search=${search}`)).json(),
    topTitle,
  );
  await ada.sees({
    errors: [`Issue ${twins.items[0].id} has this title already.`, 'Say who is working on it.'],
  });
  await ada.audit('form');

  await ada.fill('textbox', 'Title', 'Tea is cold');
  await ada.fill('combobox', 'Assignee', 'noor ta');
  await ada.press('option', 'Noor Tanaka');
  await ada.press('button', 'Save');
  await ada.sees({
    address: '/issues/50001',
    lastToast: 'Issue 50001 was saved',
    heading: 'Tea is cold',
    description: '<b>One</b>\nTwo',
    badges: ['In progress', 'urgent'],
    facts: ['Noor Tanaka', '14 March 2027', '2.5 hours'],
    downloads: ['LICENSE'],
  });
  await ada.audit('details');
  const attached = await ada.page.$eval('u-card u-button', async ({ href }) =>
    (await fetch(href)).text(),
  );
  assert.match(attached, /^MIT License/);
}

export async function losesNoText(ada) {
  const editing = { address: '/issues/50001/edit', typed: ['Tea is hot', '<b>One</b>\nTwo'] };
  await ada.press('button', 'Edit');
  await ada.fill('textbox', 'Title', 'Tea is hot');
  assert.ok(await ada.reload(), 'The browser asks before it leaves the changes.');
  await ada.sees(editing);

  for (const leave of [() => ada.go(-1), () => ada.press('link', 'Closed')]) {
    await leave();
    await ada.sees({ ...editing, questions: discard });
    await ada.press('button', 'Keep editing');
    await ada.sees({ ...editing, questions: [] });
  }

  await ada.page.evaluate(() => fetch('/api/session', { method: 'DELETE' }).then(() => null));
  await ada.press('button', 'Save');
  await ada.expectsFailure('401');
  await ada.sees({ questions: ['Sign in again'] });
  await ada.signIn();
  await ada.sees({ ...editing, questions: [] });

  await ada.go(-1);
  await ada.sees({ ...editing, questions: discard });
  await ada.press('button', 'Discard');
  await ada.sees({ address: '/issues/50001', heading: 'Tea is cold', questions: [] });
  await ada.go(1);
  await ada.sees({ ...editing, typed: ['Tea is cold', '<b>One</b>\nTwo'] });
}

export async function deletesIssue(ada) {
  await ada.press('button', 'Remove LICENSE');
  await ada.press('button', 'Save');
  await ada.sees({ address: '/issues/50001', heading: 'Tea is cold', downloads: [] });
  await ada.press('link', 'All issues');
  await ada.sees({ subtitle: '50,001 found', topTitle: 'Tea is cold' });
  await ada.pressCell('Tea is cold');
  await ada.sees({ heading: 'Tea is cold' });
  await ada.press('button', 'Delete');
  await ada.sees({ questions: ['Delete issue 50001 for everyone?'] });
  await ada.press('button', 'Delete');
  await ada.sees({ address: '/', subtitle: '50,000 found', topIssue: 50_000 });
  await ada.go(1);
  await ada.sees({ notice: 'There is no issue 50001.' });
  await ada.expectsFailure('404');
}

export async function searchesThroughResize(ada) {
  const viewport = ada.page.viewport();
  await ada.open('/');
  await ada.page.setViewport({ ...viewport, width: 390 });
  await ada.sees({ isStacked: true });
  await ada.page.waitForSelector('u-text-field[slot=extension]');
  await ada.page.setViewport(viewport);
  await ada.page.waitForSelector('u-text-field[slot=extension]', { hidden: true });
  await ada.fill('searchbox', 'Search', '#31415');
  await ada.sees({ topIssue: 31_415 });
}

export async function changesLookAndSignsOut(ada) {
  await ada.open('/no/such/page');
  await ada.sees({ address: '/no/such/page', title: 'Not found' });
  await ada.press('link', 'Settings');
  await ada.press('radio', 'Dark');
  await ada.fill('textbox', 'Accent colour', '#e95420\n');
  await ada.reload();
  await ada.sees({ title: 'Settings' });
  const style = await ada.page.$eval('u-main-view', (view) => {
    const computed = getComputedStyle(view);
    return { scheme: computed.colorScheme, focus: computed.getPropertyValue('--u-normal-focus') };
  });
  assert.equal(style.scheme, 'dark');
  assert.match(style.focus, /#e95420/);
  await ada.audit('settings');

  assert.notDeepEqual((await ada.look()).savedKeys, []);
  await ada.press('button', 'Sign out');
  await ada.sees({ address: '/', title: 'Sign in', savedKeys: [] });
}
