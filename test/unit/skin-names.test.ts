import { expect } from 'chai';
import { groupVersions, readFileName, readListFile } from '../../src/elements/skin/file-names.js';

describe("The names of a skin's files", () => {
  it('takes states in any order and case, and a folder before them', () => {
    expect(
      readFileName('art\\CheckBox-Indicator-Pressed-Partially-Checked@2x.9.PNG'),
    ).to.deep.include({
      subject: 'checkbox-indicator',
      states: ['partially-checked', 'pressed'],
      density: 2,
      isNinePatch: true,
    });
  });

  it('prefers the least dense version that is dense enough', () => {
    const names = ['@3x', '', '@2x'].map((suffix) => readFileName(`slider-handle${suffix}.png`));
    const order = (screen) =>
      groupVersions(names, screen)[0]
        .map(({ density }) => density)
        .join('');
    expect([1, 1.5, 4].map(order)).to.eql(['123', '231', '321']);
  });

  it('reads a list with a byte-order mark, in UTF-8 or UTF-16', () => {
    const text = '\ufeff["a.png"]\r\n';
    const wide = Uint16Array.from(text, (letter) => letter.charCodeAt(0));
    for (const { buffer } of [new TextEncoder().encode(text), wide]) {
      expect(readListFile(buffer)).to.eql(['a.png']);
    }
  });
});
