import { expect } from '@open-wc/testing';
import { eventually } from '../../harness/support/dom.js';
import { desktop, openExample, phone, standInForPickers } from '../../harness/support/examples.js';
import { click, press, type } from '../../harness/support/input.js';

const utf8 = (text) => new TextEncoder().encode(text);
const utf16 = (text) => new Uint8Array(Uint16Array.from(text, (unit) => unit.charCodeAt(0)).buffer);

async function openEditor(width, disk) {
  const example = await openExample('editor', width);
  const { page, use, byId } = example;
  const area = () => byId('tabs').currentTab.for.firstElementChild;
  // An empty document takes the place of the sample.
  byId('close').trigger();
  byId('toast').close();
  const isInBar = (name) => name === 'Open' || name === 'Save';
  return {
    ...example,
    area,
    answers: standInForPickers(page, disk),
    command: (name) =>
      width === phone && isInBar(name) ? use(name) : use(width === phone ? 'More' : 'File', name),
    hasTabs: (...names) =>
      eventually(() =>
        expect(byId('tabs').tabs.map(({ text, modified }) => text + (modified ? '*' : ''))).to.eql(
          names,
        ),
      ),
    async write(text) {
      await click(area());
      await press('Control+End');
      await type(text);
    },
  };
}

for (const width of [phone, desktop]) {
  describe(`examples/editor.html at ${width} px`, () => {
    it('undoes only the document that is on show', async () => {
      const { answers, command, use, hasTabs, write, area } = await openEditor(width, {
        'a.txt': 'one',
      });
      await write('draft');
      answers.push('a.txt');
      await command('Open');
      await write('!');
      await press('Control+z', 'Control+z', 'Control+z');
      await use('a.txt');
      await press('Control+z', 'Control+z');
      await hasTabs('Untitled 1*', 'a.txt');
      await use('Untitled 1');
      expect(area().value).to.equal('draft');
    });

    it('opens, marks and saves a file as it was written, beside another document', async () => {
      const disk = { 'a.txt': '\ufeffone\r\ntwo', 'latin.txt': new Uint8Array([0xe9, 0x20]) };
      const { answers, command, use, hasTabs, write, area } = await openEditor(width, disk);
      await write('draft');
      answers.push('a.txt', 'latin.txt');
      await command('Open');
      await hasTabs('Untitled 1*', 'a.txt');
      await write('!');
      await hasTabs('Untitled 1*', 'a.txt*');
      await press('Control+s');
      await hasTabs('Untitled 1*', 'a.txt');
      expect(disk['a.txt']).to.eql(utf8('\ufeffone\r\ntwo!'));

      await command('Open');
      await use('OK', 'Untitled 1');
      expect(area().value).to.equal('draft');
      await hasTabs('Untitled 1*', 'a.txt');
    });

    it('loses no text to Cancel, a cancelled or failed save, or Discard', async () => {
      const disk = {};
      const { answers, command, use, hasTabs, write, area, byId } = await openEditor(width, disk);
      await write('mine');
      expect(byId('view').close()).to.equal(false);
      for (const [answer, ...buttons] of [
        [null, 'Cancel'],
        [null, 'Save'],
        ['locked.txt', 'Save', 'OK'],
      ]) {
        answers.splice(0, Infinity, answer);
        await command('Close');
        await use(...buttons);
        await hasTabs('Untitled 1*');
      }
      await command('Close');
      await use('Discard');
      await hasTabs('Untitled 2');
      await use('Reopen');
      expect(area().value).to.equal('mine');

      answers.splice(0, Infinity, 'mine.txt');
      await command('Close');
      await use('Save');
      await hasTabs('Untitled 2');
      expect([disk, byId('view').close()]).to.eql([{ 'mine.txt': utf8('mine') }, true]);
    });
  });
}

it('saves UTF-16 as UTF-16, and keeps the end of each line', async () => {
  const disk = { 'a.txt': utf16('\ufeffé\r\ntwo\nthree\rfour\r\n') };
  const { answers, command, hasTabs, write } = await openEditor(desktop, disk);
  answers.push('a.txt');
  await command('Open');
  await hasTabs('Untitled 1', 'a.txt');
  await write('five');
  await press('Control+Home', 'End', 'Enter', 'Control+s');
  await hasTabs('Untitled 1', 'a.txt');
  expect(disk['a.txt']).to.eql(utf16('\ufeffé\r\n\r\ntwo\nthree\rfour\r\nfive'));
});

it('reads UTF-16 that has no mark, and refuses a file that is not text', async () => {
  const disk = { 'a.txt': utf16('hi\r\nx'), 'b.bin': utf8('hi\0\0') };
  const { answers, command, use, hasTabs, area } = await openEditor(desktop, disk);
  answers.push('a.txt', 'b.bin');
  await command('Open');
  await hasTabs('Untitled 1', 'a.txt');
  await command('Open');
  await use('OK');
  expect(area().value).to.equal('hi\nx');
});

it('edits from its menu, types after a click on a tab, and reopens each closed tab', async () => {
  const { use, command, hasTabs, write, area } = await openEditor(desktop, {});
  await write('one');
  await use('Edit', 'Undo');
  await hasTabs('Untitled 1');
  await use('Edit', 'Redo');
  await command('New');
  await use('Untitled 1');
  await type('!');
  expect(area().value).to.equal('one!');

  await command('Close');
  await use('Discard');
  await command('Reopen');
  await command('Reopen');
  await hasTabs('Untitled 2', 'Untitled 1*', 'Spring plan.txt');
});

it('has the cursor in a new document, and in the next when one is closed', async () => {
  const { page, area, command, hasTabs } = await openEditor(phone, {});
  await eventually(() => expect(page.document.activeElement.localName).to.equal(area().localName));
  await command('New');
  await command('Close');
  await hasTabs('Untitled 1');
  await eventually(() => expect(page.document.activeElement.localName).to.equal(area().localName));
});
