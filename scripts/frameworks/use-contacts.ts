import type { ContactsPage } from './contacts-page.js';

const rowHeight = 51;
const messages = { name: 'Enter a name.', email: 'Enter an address such as ana@example.com.' };
const blank = { name: '', email: '', group: 'Friends', volume: '5' };
const ines = { name: 'Ines', email: 'ines@x.org', group: 'Work', volume: '7', starred: 'on' };

async function switchTheme(app: ContactsPage): Promise<void> {
  await app.shows({ background: 'rgb(17, 17, 17)' });
  await app.click('u-switch');
  await app.shows({ background: 'rgb(255, 255, 255)' });
}

async function submitWrongValues(app: ContactsPage): Promise<void> {
  await app.shows({ fields: blank, errors: [] });
  await app.click('[type=submit]');
  await app.shows({ errors: [messages.name, messages.email] });
  await app.click('[name=name]');
  await app.type(' ');
  await app.shows({ fields: { ...blank, name: ' ' }, errors: [messages.name, messages.email] });
  await app.press('Backspace');

  // Writing the value back must leave the cursor where it is.
  await app.click('[name=name]');
  await app.type('Is');
  await app.press('ArrowLeft');
  await app.type('ne');
  await app.shows({ heading: 'Ines', errors: [messages.email] });

  await app.press('Tab');
  await app.type('ines');
  await app.press('Enter');
  await app.shows({ errors: [messages.email], count: '100,000 people' });
}

async function add(app: ContactsPage): Promise<void> {
  await app.type('@x.org');
  await app.shows({ errors: [] });
  await app.click('u-combo-box');
  await app.shows({ isChoosing: true });
  await app.click('u-option:last-of-type');
  await app.shows({ isChoosing: false });
  await app.press('Tab', 'ArrowRight', 'ArrowRight', 'Tab', 'Space');
  await app.shows({ fields: ines, volumeLabel: 'Ring volume: 7' });

  await app.click('[type=submit]');
  await app.shows({ count: '100,001 people', topRow: ines.email, fields: blank, errors: [] });
}

async function edit(app: ContactsPage): Promise<void> {
  await app.click('[aria-posinset="1"]');
  await app.shows({ fields: ines });
  await app.click('[name=email]');
  await app.press('End', 'Backspace', 'Backspace', 'Backspace');
  await app.type('net');
  await app.press('Enter');
  await app.shows({ count: '100,001 people', topRow: 'ines@x.net', fields: blank });
  await app.shows({ focusedRow: 'ines@x.net' });
}

async function scrollToEnd(app: ContactsPage): Promise<void> {
  await app.turnWheel('u-list-view', 100 * rowHeight);
  await app.shows({ topRow: 'bruno100@example.com', rendersFewRows: true });

  const last = 'emil100000@example.com';
  await app.click('[aria-posinset="103"]');
  await app.press('End');
  await app.shows({ bottomRow: last, focusedRow: last, rendersFewRows: true });
  await app.press('Enter');
  await app.shows({ heading: 'Emil Okafor' });
}

async function deleteAfterAsking(app: ContactsPage): Promise<void> {
  await app.click('form [variant=negative]');
  await app.shows({ question: 'Delete Emil Okafor?' });
  await app.press('Escape');
  await app.shows({ question: undefined, count: '100,001 people' });

  await app.click('form [variant=negative]');
  await app.click('u-dialog [value=delete]');
  await app.shows({
    question: undefined,
    count: '100,000 people',
    bottomRow: 'dalia99999@example.com',
    focusedRow: 'dalia99999@example.com',
    fields: blank,
  });
}

/** React's example refuses a digit in a name. The cursor must stay where it was. */
export async function typeRefusedDigit(app: ContactsPage): Promise<void> {
  await app.click('[name=name]');
  await app.type('Aa');
  await app.press('ArrowLeft');
  await app.type('7n');
  await app.shows({ heading: 'Ana', fields: { ...blank, name: 'Ana' } });
  await app.type('7');
  await app.shows({ heading: 'Ana', fields: { ...blank, name: 'Ana' } });
}

/** One visit that uses all of the application. Each step starts where the last one ended. */
export async function useContacts(app: ContactsPage): Promise<void> {
  await app.shows({ count: '100,000 people', topRow: 'amara1@example.com', rendersFewRows: true });
  await switchTheme(app);
  await submitWrongValues(app);
  await add(app);
  await edit(app);
  await app.neverGoesBlank(() => scrollToEnd(app));
  await deleteAfterAsking(app);
}
