import { expect } from 'chai';
import fc from 'fast-check';
import { epoch, formatMoment } from '../../src/dates/moment.js';
import { readDate } from '../../src/elements/date-field/read-date.js';
import { orderOf, writeDate } from '../../src/elements/date-field/write-date.js';

function read(text, locale, mode = 'date') {
  const reading = readDate(text, { locale, mode, order: orderOf(locale), latestYear: 2046 });
  return typeof reading === 'string' ? reading : formatMoment(reading, mode);
}

describe('Reading dates and times', () => {
  const day = '2026-04-03';
  for (const [locale, mode, expected, texts] of [
    [
      'en-GB',
      'date',
      day,
      [
        '3/4/2026',
        '03.04.26',
        '3-4-26',
        '3 4 2026',
        '03042026',
        '030426',
        '20260403',
        ' 2026-04-03\n',
        '2026/4/3',
      ],
    ],
    [
      'en-GB',
      'date',
      day,
      [
        '3 Apr 2026',
        '3rd of April, 2026',
        'Friday, April 3rd, 2026',
        '3-APR-26',
        '2026-04-03T23:59:59-11:00',
        '3/4/2026 10:00',
      ],
    ],
    ['en-US', 'date', day, ['4/3/2026', '3 April 2026', 'Apr 3, 26', '٤/٣/٢٠٢٦']],
    ['de', 'date', day, ['3.4.2026', '3. April 2026', 'Fr., 03.04.2026', '3 April 26']],
    ['ru', 'date', day, ['3 апреля 2026 г.']],
    ['zh', 'date', day, ['2026年4月3日', '26/4/3']],
    ['es', 'date', '2026-01-06', ['mar, 6 ene 2026', '6 de enero de 2026']],
    ['es', 'date', '2026-03-03', ['mar, 3 mar 2026']],
    ['en-GB', 'date', '2012-05-12', ['20120512']],
    ['en-GB', 'date', '1947-04-03', ['3/4/47']],
    ['en-GB', 'date', 'no-such-day', ['29/2/2026', '31 April 2026']],
    [
      'en-GB',
      'date',
      'unreadable',
      [
        '4/23/2026',
        '3/4',
        '3/4/202',
        '3/4/2026/1',
        'tomorrow',
        '23 Apr 10am',
        '23-25 April',
        'April 23-25',
        '23/4 18',
        '3 April May 2026',
        '0/4/2026',
        '3/4/0000',
        '3 Ju 2026',
      ],
    ],
    [
      'en-US',
      'time',
      '18:05',
      ['18:05', '6:05 pm', '6:05PM', '6.05 p.m.', '605p', '1805', '18h05', '2026-04-03T18:05'],
    ],
    ['en-US', 'time', '00:00', ['12 am', '0', '00:00']],
    ['en-US', 'time', '12:30:15', ['12:30:15 pm', '12:30:15.999']],
    ['zh', 'time', '18:05', ['下午6:05']],
    [
      'en-US',
      'time',
      'unreadable',
      ['24:00', '6:60', '18:05 am', '6:5', '18:05 EST', 'noonish', '9am-11am', '10-11pm'],
    ],
    [
      'de',
      'date-time',
      `${day}T18:05`,
      ['3.4.2026, 18:05', '3.4.26 18.05 Uhr', '2026-04-03 18:05', '18:05 3.4.2026'],
    ],
    ['de', 'date-time', 'unreadable', ['3.4.2026', '18:05', '23/4 18.05', '23 Apr 10.15']],
  ]) {
    it(`takes ${texts[0]} and its kin as ${expected} in ${locale}`, () => {
      for (const text of texts) expect(read(text, locale, mode), text).to.equal(expected);
    });
  }

  it('takes a time stamp with a zone as that instant', () => {
    for (const zone of ['Z', '+05:30', '-0800']) {
      const local = read(`2026-04-03T18:05${zone}`, 'en', 'date-time');
      expect(new Date(local).getTime()).to.equal(
        Date.parse(`2026-04-03T18:05${zone.replace(/0800/, '08:00')}`),
      );
    }
  });

  it('reads back whatever it writes, in any language', () => {
    const locales =
      'en en-GB en-CA de fr fr-CA es es-MX pt it nl sv fi da hu pl cs bg hr sr el ru kk ky tr he ar ar-EG fa hi bn ta th vi ko ja zh zh-TW'.split(
        ' ',
      );
    const range = (min, max) => fc.integer({ min, max });
    const moments = fc.sample(
      fc.record({
        year: range(1, 9999),
        month: range(1, 12),
        day: range(1, 28),
        hour: range(0, 23),
        minute: range(0, 59),
        second: fc.constantFrom(0, 7),
      }),
      { seed: 1, numRuns: 8 },
    );
    for (const locale of locales) {
      for (const mode of ['date', 'time', 'date-time']) {
        for (const moment of [epoch, { ...epoch, year: 26, hour: 12 }, ...moments]) {
          const text = writeDate(moment, { locale, mode, showSeconds: false });
          expect(read(text, locale, mode), `${locale} ${text}`).to.equal(
            formatMoment(moment, mode),
          );
        }
      }
    }
  });
});
