import { expect } from 'chai';
import { parseMnemonic } from '../../src/actions/mnemonic.js';
import { formatShortcut, matchesShortcut, parseShortcuts } from '../../src/actions/shortcut.js';

const noModifiers = { ctrlKey: false, altKey: false, shiftKey: false, metaKey: false };

describe('shortcuts', () => {
  const shown = (list, apple = false) =>
    parseShortcuts(list)?.map((shortcut) => formatShortcut(shortcut, apple, (name) => name));

  it('are read as people write them', () => {
    const cases = {
      'Shift + Ctrl + s': ['ctrl+shift+S'],
      'Cmd++; Ctrl+Plus; Ctrl+;': ['ctrl++', 'ctrl++', 'ctrl+;'],
      '+': ['+'],
      'f5; Alt+Left; pgdown; space': ['F5', 'alt+←', 'PgDn', 'Space'],
      '': [],
    };
    for (const [list, expected] of Object.entries(cases))
      expect(shown(list), list).to.eql(expected);
    expect(shown('Ctrl+Alt+Shift+Z; Meta+Tab', true)).to.eql(['⌥⇧⌘Z', '⌃Tab']);
  });

  it('are refused if any part is unknown', () => {
    for (const list of ['Ctrl', 'Ctrl+', 'Hyper+S', 'Ctrl+Save', 'F2; nonsense', 'constructor+S']) {
      expect(parseShortcuts(list), list).to.equal(undefined);
    }
  });

  it('match on other layouts, and with no other modifiers', () => {
    const cases = [
      ['Ctrl+S', { key: 'ы', code: 'KeyS', ctrlKey: true }, true],
      ['Ctrl+S', { key: 'o', code: 'KeyS', ctrlKey: true }, false],
      ['Ctrl+S', { key: 'S', code: 'KeyS', ctrlKey: true, shiftKey: true }, false],
      ['Ctrl+S', { key: 's', code: 'KeyS', metaKey: true }, false],
      ['Ctrl+S', { key: 's', code: 'KeyS', metaKey: true }, true, 'apple'],
      ['Ctrl+S', { key: 's', code: 'KeyS', ctrlKey: true }, false, 'apple'],
      ['Alt+E', { key: 'Dead', code: 'KeyE', altKey: true }, true, 'apple'],
      ['Ctrl+Shift+1', { key: '!', code: 'Digit1', ctrlKey: true, shiftKey: true }, true],
      ['Ctrl++', { key: '+', code: 'Equal', ctrlKey: true, shiftKey: true }, true],
      ['?', { key: '?', code: 'Slash', shiftKey: true }, true],
    ];
    for (const [list, press, expected, apple] of cases) {
      const matches = matchesShortcut(
        { ...noModifiers, ...press },
        parseShortcuts(list)[0],
        !!apple,
      );
      expect(matches, `${list} for ${JSON.stringify(press)}`).to.equal(expected);
    }
  });
});

describe('mnemonics', () => {
  it('mark the first letter after a lone ampersand', () => {
    const cases = {
      '&File': ['', 'F', 'ile'],
      'Save &As…': ['Save ', 'A', 's…'],
      'Tom & Jerry': ['Tom & Jerry', '', ''],
      'R&&D &über &': ['R&D ', 'ü', 'ber &'],
      '&&&1': ['&', '1', ''],
    };
    for (const [label, parts] of Object.entries(cases)) expect(parseMnemonic(label)).to.eql(parts);
  });
});
