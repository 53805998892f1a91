import { expect } from 'chai';
import { allowedText } from '../../src/text/allowed-text.js';

describe('The "only" input hints', () => {
  for (const [hints, text, expected] of [
    ['digits-only', ' 123 456\n', '123456'],
    ['digits-only', '4111-1111', '41111111'],
    ['digits-only', '\u200e１٢', '12'],
    ['digits-only', '12.5', undefined],
    ['digits-only', '-5', undefined],
    ['digits-only', '12\n34', undefined],
    ['formatted-numbers-only', '1.5\t20', undefined],
    ['formatted-numbers-only', '10–20', undefined],
    ['url-characters-only', 'https://example.com/My File', undefined],
    ['email-characters-only', 'a@example.com\nb@example.com', undefined],
    ['formatted-numbers-only', '-1 234,5', '-1234,5'],
    ['formatted-numbers-only', '1k', undefined],
    ['dialable-characters-only', '+44 (0)20-7946;12#', '+44 (0)20-7946;12#'],
    ['email-characters-only', ' zoë+a@example.com ', 'zoë+a@example.com'],
    ['email-characters-only', 'A <a@example.com>', undefined],
    ['url-characters-only', 'https://example.com/?a[]=1#b\n', 'https://example.com/?a[]=1#b'],
    ['uppercase-only', 'straße 1', 'STRASSE 1'],
    ['lowercase-only', 'ÉA', 'éa'],
    ['uppercase-only digits-only', 'gb 29', 'GB29'],
    ['prefer-numbers', 'any thing', 'any thing'],
  ]) {
    it(`${hints} makes ${JSON.stringify(expected)} of ${JSON.stringify(text)}`, () => {
      const allowed = allowedText(text, hints.split(' '), false);
      expect(allowed.refused ? undefined : allowed).to.equal(expected);
    });
  }

  it('keeps the lines of a text area', () => {
    expect(allowedText('1 2\r\n3', ['digits-only'], true)).to.equal('12\n3');
  });
});
