import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { openFiles, openFolder, saveFile } from '../../src/index.js';
import { eventually, mount } from '../harness/support/dom.js';
import { itWithDevtools } from '../harness/support/engine.js';
import { centerOf, click } from '../harness/support/input.js';

const images = 'Image files (*.png *.jpg)';
const restorers = [];

/** No driver can work the pickers of the File System Access API, so tests stand in for them. */
function replace(owner, name, value) {
  const original = owner[name];
  owner[name] = value;
  restorers.push(() => (owner[name] = original));
}

function fakePicker(name, answer) {
  const calls = [];
  replace(window, name, async (options) => {
    calls.push(options);
    if (typeof answer === 'string') throw new DOMException('', answer);
    return answer;
  });
  return calls;
}

function catchClicks(prototype, onClick = () => undefined) {
  const clicked = [];
  replace(prototype, 'click', function () {
    clicked.push(this);
    onClick(this);
  });
  return clicked;
}

/** Gives a button that calls a function when it is clicked, and the promise of its result. */
async function buttonFor(action) {
  const button = await mount('<button>Go</button>');
  const result = new Promise((resolve) =>
    button.addEventListener('click', () => resolve(action())),
  );
  return { button, result };
}

afterEach(() => {
  for (const restore of restorers.splice(0).reverse()) restore();
});

describe('openFolder()', () => {
  const handleOf = (name, content) =>
    typeof content === 'string'
      ? { kind: 'file', name, getFile: async () => new File([content], name) }
      : {
          kind: 'directory',
          name,
          entries: () => Object.entries(content).map(([key, inner]) => [key, handleOf(key, inner)]),
        };
  const photos = handleOf('Photos', { 'b.txt': 'B', a: { 'c.txt': 'C', empty: {} } });
  const listing = ({ name, files }) => [
    name,
    ...files.map(({ path, file }) => `${path} ${file.name}`),
  ];
  const expected = ['Photos', 'a/c.txt c.txt', 'b.txt b.txt'];

  it('gives every file with its path, or null', async () => {
    const calls = fakePicker('showDirectoryPicker', photos);
    expect([listing(await openFolder({ folder: 'pictures' })), calls[0].startIn]).to.eql([
      expected,
      'pictures',
    ]);
    fakePicker('showDirectoryPicker', 'AbortError');
    expect(await openFolder()).to.equal(null);
  });

  it('gives the same from an input, where there is no such picker', async () => {
    replace(window, 'showDirectoryPicker', undefined);
    const files = ['b.txt', 'a/c.txt'].map((path) => ({
      name: path.slice(-5),
      webkitRelativePath: `Photos/${path}`,
    }));
    const inputs = catchClicks(HTMLInputElement.prototype, (input) => {
      Object.defineProperty(input, 'files', { value: files });
      input.dispatchEvent(new Event('change'));
    });
    const { button, result } = await buttonFor(openFolder);
    await click(button);
    expect([listing(await result), inputs[0].webkitdirectory]).to.eql([expected, true]);
  });

  it('refuses a folder that has too many', async () => {
    fakePicker('showDirectoryPicker', photos);
    const error = await openFolder({ maximumCount: 1 }).catch(String);
    expect(error).to.equal(
      'RangeError: The folder "Photos" has more than 1 files. Choose a smaller one.',
    );
  });
});

describe('openFiles()', () => {
  it('gives the files from the File System Access API, or null', async () => {
    const file = new File(['x'], 'a.png');
    const calls = fakePicker('showOpenFilePicker', [{ getFile: async () => file }]);
    expect(await openFiles({ nameFilters: [images], folder: 'pictures' })).to.eql([file]);
    const [{ types, ...options }] = calls;
    expect(options).to.eql({ startIn: 'pictures', multiple: false, excludeAcceptAllOption: true });
    expect(types.map((type) => [type.description, ...Object.values(type.accept)])).to.eql([
      ['Image files', ['.png', '.jpg']],
    ]);
    fakePicker('showOpenFilePicker', 'AbortError');
    expect(await openFiles()).to.equal(null);
  });

  it('falls back on an input where that API is refused', async () => {
    fakePicker('showOpenFilePicker', 'SecurityError');
    const inputs = catchClicks(HTMLInputElement.prototype, (input) =>
      input.dispatchEvent(new Event('cancel')),
    );
    const { button, result } = await buttonFor(() => openFiles({ nameFilters: images }));
    await click(button);
    expect([await result, inputs[0].accept]).to.eql([null, '.png,.jpg']);
  });

  for (const files of [['LICENSE', 'README.md'], []]) {
    itWithDevtools(
      'answer a file chooser',
      `takes ${files.length} files from an input`,
      async () => {
        replace(window, 'showOpenFilePicker', undefined);
        const { button, result } = await buttonFor(() => openFiles({ multiple: true }));
        expect(await executeServerCommand('choose-files', { files, at: centerOf(button) })).to.eql({
          multiple: true,
        });
        const names = (await result)?.map(({ name }) => name) ?? null;
        expect(names).to.eql(files.length > 0 ? files : null);
      },
    );
  }
});

describe('saveFile()', () => {
  it('writes through the File System Access API, or gives null', async () => {
    const steps = [];
    const stream = { write: (data) => steps.push(data), close: () => steps.push('closed') };
    const calls = fakePicker('showSaveFilePicker', { name: 'b.png', createWritable: () => stream });
    expect(await saveFile('data', { suggestedName: 'a', nameFilters: images })).to.equal('b.png');
    expect([calls[0].suggestedName, steps]).to.eql(['a.png', ['data', 'closed']]);
    fakePicker('showSaveFilePicker', 'AbortError');
    expect(await saveFile('data')).to.equal(null);
  });

  it('shows the picker while slow content is still being made', async () => {
    const written = [];
    const stream = { write: (data) => written.push(data), close: () => undefined };
    const calls = fakePicker('showSaveFilePicker', {
      name: 'slow.txt',
      createWritable: () => stream,
    });
    const content = Promise.withResolvers();
    const saving = saveFile(content.promise);
    await eventually(() => expect(calls).to.have.length(1));
    content.resolve('Late');
    expect([await saving, written]).to.eql(['slow.txt', ['Late']]);
  });

  it('asks once for a file, and not at all for one that was opened', async () => {
    const written = [];
    const handleOf = (name) => ({
      name,
      getFile: () => new File([], name),
      createWritable: () => ({
        write: (data) => written.push(`${name} ${data}`),
        close: () => undefined,
      }),
    });
    fakePicker('showOpenFilePicker', [handleOf('old')]);
    const calls = fakePicker('showSaveFilePicker', handleOf('new'));
    const [file] = await openFiles();
    await saveFile('1', { file });
    await saveFile('2', { file, saveAs: true });
    await saveFile('3', { file });
    expect([written, calls.length]).to.eql([['old 1', 'new 2', 'new 3'], 1]);
  });

  it('downloads elsewhere', async () => {
    replace(window, 'showSaveFilePicker', undefined);
    const links = catchClicks(HTMLAnchorElement.prototype);
    expect(await saveFile(new File(['é'], 'notes.md'))).to.equal('notes.md');
    const [{ href, download }] = links;
    expect([await (await fetch(href)).text(), download]).to.eql(['é', 'notes.md']);
  });

  it('rejects what it cannot save before a file is chosen, and a failed write', async () => {
    const full = new DOMException('The disk is full.', 'AbortError');
    const calls = fakePicker('showSaveFilePicker', { createWritable: () => Promise.reject(full) });
    const failure = await saveFile({ notes: [] }).catch((error) => error);
    expect([failure.message, calls]).to.eql([
      'saveFile() cannot save that object. Use text, a Blob or bytes.',
      [],
    ]);
    expect(await saveFile('data').catch((error) => error)).to.equal(full);
  });
});
