import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { behavesLikeNativeControl } from '../harness/suites/native-control.js';
import { eventually, focused, mount, part, record } from '../harness/support/dom.js';
import { itWithDevtools } from '../harness/support/engine.js';
import { drop, transferOf } from '../harness/support/files.js';
import { dataOf, errorOf, withoutDialogs } from '../harness/support/forms.js';
import { centerOf, click, press } from '../harness/support/input.js';

const ours = (attributes) => `<u-file-field ${attributes}></u-file-field>`;
const mountField = (attributes) => mount(ours(`aria-label="Files" lang="en" ${attributes}`));
const fileOf = (name, size = 1, type = '') =>
  new File([new Uint8Array(size)], name, { type, lastModified: 1 });
const namesOf = ({ files }) => files.map(({ name }) => name);

/** Does what the system's picker does. */
function pick(input, files) {
  input.files = transferOf(files).files;
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

describe('<u-file-field>', () => {
  const dialogs = withoutDialogs('file');

  behavesLikeEveryElement('<u-file-field label-text="Files">Drop here</u-file-field>', {
    focusable: true,
    except: ['files'],
    use: (field) => drop(field, [fileOf('a.txt')]),
  });
  behavesLikeNativeControl({
    native: (attributes) => `<input type="file" ${attributes}>`,
    ours,
    role: 'button',
    keys: (control) =>
      pick(control.shadowRoot ? part(control, 'control') : control, [fileOf('picked.txt')]),
    assign: (control) => (control.files = transferOf([fileOf('assigned.txt')]).files),
    submitsOnEnter: false,
    isRestored: false,
  });

  itWithDevtools(
    'answer a file chooser',
    'adds real files from the picker, and keeps them through a cancel',
    async () => {
      dialogs.isOn = false;
      const form = await mount(`<form>${ours('name="n" multiple')}</form>`);
      const field = form.firstElementChild;
      const at = centerOf(part(field, 'frame'));
      for (const files of [['LICENSE'], [], ['api.txt', 'LICENSE']])
        await executeServerCommand('choose-files', { files, at });
      await eventually(() => expect(dataOf(form)).to.equal('n=LICENSE&n=api.txt'));
      expect(await new FormData(form).get('n').text()).to.contain('MIT');
    },
  );

  it('opens the picker for a key, a click and a label', async () => {
    const label = await mount(`<label><b>Files</b>${ours('')}</label>`);
    await click(label.firstElementChild);
    await click(label.lastElementChild);
    await press(' ');
    expect(dialogs.clicks).to.equal(3);
  });

  it('keeps the files that fit, and says why it refuses each other', async () => {
    const field = await mountField(
      'multiple accept="image/*, PDF, text/csv" maximum-size="1 kB" maximum-total-size="1.5kB" maximum-count="3"',
    );
    const [added, rejected] = [record(field, 'u-files-added'), record(field, 'u-files-rejected')];
    const offers = [
      [
        [fileOf('A.PDF', 1000), fileOf('b.exe')],
        'b.exe is not of an allowed type: image/*, .pdf, text/csv.',
      ],
      [[fileOf('c.pdf', 1001)], 'c.pdf is 1.01 kB, and the limit is 1 kB.'],
      [[fileOf('d.pdf', 600)], 'd.pdf would take the files over their limit of 1.5 kB in all.'],
      [
        [Object.assign(fileOf('e.pdf'), { isFolder: true })],
        'e.pdf is a folder. Add the files that are in it.',
      ],
      [[fileOf('f', 1, 'image/png'), fileOf('g.csv', 0, 'application/vnd.ms-excel')], null],
      [[fileOf('A.PDF', 1000)], 'A.PDF is in the list already.'],
      [[fileOf('h.pdf')], 'h.pdf was not added. The most files allowed: 3.'],
    ];
    for (const [files, message] of offers) {
      expect(drop(field, files)).to.equal(true);
      expect(errorOf(field)).to.equal(message);
    }
    expect([namesOf(field), added.length, field.checkValidity()]).to.eql([
      ['A.PDF', 'f', 'g.csv'],
      2,
      true,
    ]);
    expect(rejected.map(({ detail }) => detail.rejections[0].reason)).to.eql([
      'type',
      'size',
      'total-size',
      'folder',
      'repeat',
      'count',
    ]);
  });

  it('replaces its one file, unless the new one is refused', async () => {
    const field = await mountField('maximum-size="10"');
    const removed = record(field, 'u-files-removed');
    for (const file of [fileOf('a'), fileOf('b'), fileOf('c', 11)]) drop(field, [file]);
    expect([field.value, removed.map(({ detail }) => namesOf(detail))]).to.eql(['b', [['a']]]);
    field.errorText = 'Virus found';
    expect(errorOf(field)).to.match(/^Virus found\nc is 11 bytes/);
    Object.assign(field, { value: '', errorText: '' });
    expect([field.files, errorOf(field)]).to.eql([[], null]);
  });

  it('removes a file for its button, and keeps the focus', async () => {
    const field = await mountField('multiple');
    field.files = [fileOf('<b>a', 48000), fileOf('b')];
    const changes = record(field, 'change');
    expect(['name', 'size'].map((name) => part(field, name).textContent)).to.eql(['<b>a', '48 kB']);
    field.focus();
    await press('Tab', 'Enter');
    expect([namesOf(field), focused().ariaLabel]).to.eql([['b'], 'Remove b']);
    await click(part(field, 'remove'));
    expect([namesOf(field), focused(), changes.length, dialogs.clicks]).to.eql([
      [],
      part(field, 'control'),
      2,
      0,
    ]);
  });

  it("shows each file's own progress or failure", async () => {
    const field = await mountField('multiple');
    const files = (field.files = [fileOf('a'), fileOf('b')]);
    field.setProgress(files[1], 0.4);
    field.setFileError(files[0], 'Not sent.');
    await field.updateComplete;
    const [first, second] = part(field, 'list').children;
    expect([
      first.contains(part(field, 'file-error')),
      second.contains(part(field, 'progress')),
      part(field, 'progress').value,
    ]).to.eql([true, true, 0.4]);
    field.setProgress(files[1]);
    expect(part(field, 'progress')).to.equal(null);
  });

  it('takes no drop while it is disabled, and keeps the browser from opening the file', async () => {
    const field = await mountField('disabled');
    expect([
      drop(field, [fileOf('a')], 'dragover'),
      drop(field, [fileOf('a')]),
      field.files,
    ]).to.eql([true, true, []]);
  });
});
