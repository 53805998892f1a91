import { expect } from 'chai';
import fc from 'fast-check';
import { plainText, stepped, stepsAround } from '../../src/elements/number-field/decimal.js';
import { NumberText } from '../../src/elements/number-field/number-text.js';

const read = (text, locale, style = {}) => new NumberText(locale, style).read(text);

describe('Reading numbers', () => {
  for (const [text, english, german = english] of [
    ['1.234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['1 234,5', 1234.5],
    ['1\u202f234\u00a0567', 1234567],
    ["1'234.50", 1234.5],
    ['1,23,456.7', 123456.7],
    ['1.5', 1.5],
    ['1,5', 1.5],
    ['0.123', 0.123],
    ['0,123', 0.123],
    ['1234.567', 1234.567],
    ['1.234', 1.234, 1234],
    ['1,234', 1234, 1.234],
    ['1.234.567', 1234567],
    [',5', 0.5],
    ['5.', 5],
    [' +5\n', 5],
    ['\u200e−5', -5],
    ['(5)', -5],
    ['5-', -5],
    ['١٢٫٥', 12.5],
    ['１２．５', 12.5],
    ['१२', 12],
    ['1.2e3', 1200],
    ['1,2E-2', 0.012],
    ['9007199254740991', Number.MAX_SAFE_INTEGER],
    ['12345678901234567890', 'too-exact'],
    ['0.1234567890123456789', 'too-exact'],
    ['1e-30', 'too-exact'],
    ['1e999', 'too-exact'],
    ...[
      '1.2.3',
      '12 34',
      '1,2,3',
      '1-2',
      '--5',
      '0x10',
      'Infinity',
      '5 apples',
      '-',
      '.',
      '5%',
      '$5',
      '1.234.5',
    ].map((bad) => [bad, 'unreadable']),
  ]) {
    it(`takes ${JSON.stringify(text)} as ${english} in English and ${german} in German`, () => {
      expect([read(text, 'en'), read(text, 'de')]).to.eql([english, german]);
    });
  }

  it('does not guess at a dot in French', () => {
    expect(['1.250', '1.25', '1.250.000'].map((text) => read(text, 'fr'))).to.eql([
      'unreadable',
      1.25,
      1250000,
    ]);
  });

  it("takes a field's own symbol, and no other", () => {
    const euros = { style: 'currency', currency: 'EUR' };
    expect(
      ['€12.50', '12,50 €', '12.5 eur', '-€12.5', '(€12.50)', '$12.50'].map((text) =>
        read(text, 'en', euros),
      ),
    ).to.eql([12.5, 12.5, 12.5, -12.5, -12.5, 'unreadable']);
    expect(
      ['7', '7 %', '0,07%', '110'].map((text) => read(text, 'de', { style: 'percent' })),
    ).to.eql([0.07, 0.07, 0.0007, 1.1]);
    const kilograms = { style: 'unit', unit: 'kilogram' };
    expect(['5kg', '5 lb'].map((text) => read(text, 'en', kilograms))).to.eql([5, 'unreadable']);
  });

  it('reads back whatever it writes, in any language', () => {
    const locales =
      'en en-IN de de-CH de-AT fr fr-CA es pt-BR sv nb fi pl ru tr he ar ar-EG fa hi bn ja zh da nl'.split(
        ' ',
      );
    const styles = [
      {},
      { useGrouping: false },
      { style: 'percent' },
      { style: 'unit', unit: 'day' },
      { style: 'currency', currency: 'EUR' },
      { style: 'currency', currency: 'DKK' },
      { style: 'unit', unit: 'kilometer-per-hour' },
    ];
    const numbers = fc.sample(
      fc
        .tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.nat(6))
        .map(([digits, places]) => Number(`${digits}e-${places}`)),
      { seed: 1, numRuns: 8 },
    );
    for (const locale of locales) {
      for (const style of styles) {
        const text = new NumberText(locale, style);
        for (const number of [1, 2, 1.234, 1234, -0.5, ...numbers]) {
          expect(text.read(text.write(number)), `${locale} ${text.write(number)}`).to.equal(number);
        }
      }
    }
  });
});

describe('Stepping numbers', () => {
  it('does not drift', () => {
    let value = 0;
    for (let count = 1; count <= 1000; count++) {
      value = stepped(value, 1, { size: 0.1, isStrict: true });
      expect(value).to.equal(count / 10);
    }
    expect([0.1 + 0.2, 1e-7, 1e21, -0].map(plainText)).to.eql([
      '0.3',
      '0.0000001',
      `1${'0'.repeat(21)}`,
      '0',
    ]);
  });

  it('counts from the minimum, and stops on the last step within the limits', () => {
    const steps = { min: 1, max: 10, size: 4, isStrict: true };
    expect([
      stepped(2, 1, steps),
      stepped(6, -1, steps),
      stepped(5, 10, steps),
      stepped(1, -1, steps),
    ]).to.eql([5, 5, 9, 1]);
    expect(stepsAround(-0.25, { size: 0.1, isStrict: true })).to.eql([-0.3, -0.2]);
    expect(stepped(1.25, 1, { size: 1, isStrict: false })).to.equal(2.25);
  });
});
