export async function findsIssueByTouch(ada) {
  await ada.open('/?label=design');
  await ada.signIn();
  await ada.sees({ title: 'Labelled design', isStacked: true });
  await ada.press('button', 'Menu');
  await ada.audit('menu');
  await ada.press('link', 'All issues');
  await ada.sees({ address: '/', topIssue: 50_000 });
  await ada.audit('list');
  await ada.fill('searchbox', 'Search', '#31415');
  const { topTitle } = await ada.sees({ subtitle: '1 found', topIssue: 31_415 });
  await ada.pressCell(topTitle);
  await ada.sees({ address: '/issues/31415', heading: topTitle });
  await ada.audit('details');
}

export async function editsThroughOutage(ada) {
  await ada.press('button', 'Edit');
  await ada.fill('textbox', 'Title', 'Lost in a tunnel');
  await ada.press('button', 'Back');
  await ada.sees({ questions: ['Discard your changes?'] });
  await ada.audit('question');
  await ada.press('button', 'Keep editing');

  await ada.page.setOfflineMode(true);
  await ada.press('button', 'Save');
  await ada.sees({ notice: 'The server cannot be reached.' });
  await ada.expectsFailure('ERR_INTERNET_DISCONNECTED');
  await ada.audit('form');
  await ada.page.setOfflineMode(false);
  await ada.press('button', 'Save');
  await ada.sees({ heading: 'Lost in a tunnel', lastToast: 'Issue 31415 was saved' });
  await ada.go(-1);
  await ada.sees({ address: '/?search=%2331415', topTitle: 'Lost in a tunnel' });
}
