import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { isOnShow } from '../../../src/dom/flat-tree.js';
import { eventually } from '../../harness/support/dom.js';
import { itWithDevtools } from '../../harness/support/engine.js';
import { desktop, openExample, phone, standInForPickers } from '../../harness/support/examples.js';
import { centerOf } from '../../harness/support/input.js';

for (const width of [phone, desktop]) {
  describe(`examples/image-viewer.html at ${width} px`, () => {
    const [toOpen, toAbout] = width === phone ? [['Menu'], ['Menu']] : [['File'], ['Help']];

    it('opens a picture to fit, keeps it when the next is none, and has an about dialog', async () => {
      const { page, use, byId } = await openExample('image-viewer', width);
      const shows = (tag) => isOnShow(page.document.querySelector(tag));
      expect(['u-menu-bar', 'u-toolbar', 'u-page-header'].map(shows)).to.eql([
        width === desktop,
        width === desktop,
        width === phone,
      ]);

      const png = await (await fetch('/test/harness/fixtures/picture.png')).arrayBuffer();
      standInForPickers(page, { 'a.png': png, 'b.png': 'No picture' }).push('a.png', 'b.png');
      await use(...toOpen, 'Open');
      await eventually(() => expect(page.document.title).to.equal('a.png – Image viewer'));
      const { right, bottom, height } = byId('image').getBoundingClientRect();
      expect([right <= width, bottom <= 500, height > 100]).to.eql([true, true, true]);

      await use(...toOpen, 'Open', 'OK', ...toAbout, 'About');
      expect([byId('credits').open, byId('image').alt]).to.eql([true, 'a.png']);
      await use('OK');
      expect(byId('credits').open).to.equal(false);
    });

    itWithDevtools('answer a file chooser', 'opens a file from disk', async () => {
      const { page, use, find, byId } = await openExample('image-viewer', width);
      page.showOpenFilePicker = undefined;
      if (width === phone) await use('Menu');
      const at = centerOf(await find('Open'));
      await executeServerCommand('choose-files', {
        files: ['test/harness/fixtures/picture.png'],
        at,
      });
      await eventually(() => expect(byId('image').naturalWidth).to.be.above(1000));
    });
  });
}

it('offers to choose a picture until there is one', async () => {
  const { page, use, byId } = await openExample('image-viewer', phone);
  standInForPickers(page, {
    'a.png': await (await fetch('/test/harness/fixtures/picture.png')).blob(),
  }).push('a.png');
  await use('Choose');
  await eventually(() =>
    expect([byId('empty'), byId('image')].map(isOnShow)).to.eql([false, true]),
  );
  expect(page.document.activeElement.id).to.equal('image');
});

it('stays usable when the window widens under an open drawer', async () => {
  const { page, use, byId } = await openExample('image-viewer', phone);
  await use('Menu');
  page.frameElement.width = 700;
  await use('Help', 'About');
  expect(byId('credits').open).to.equal(true);
});
