import { expect } from 'chai';
import { formatMoment, momentOf, parseMoment } from '../../src/dates/moment.js';

describe('The arithmetic of dates and times', () => {
  it('agrees with Date on which days exist', () => {
    for (const year of [1900, 2000, 2023, 2024]) {
      for (let month = 1; month <= 12; month++) {
        for (const day of [0, 1, 28, 29, 30, 31, 32]) {
          const text = formatMoment({ year, month, day }, 'date');
          const exists = momentOf(new Date(year, month - 1, day)).day === day;
          expect(!!parseMoment(text, 'date'), text).to.equal(exists);
        }
      }
    }
  });

  it('refuses what the native inputs refuse', () => {
    for (const text of ['24:00', '12:60', '12:00:60', '1:00', '12:00Z']) {
      expect(parseMoment(text, 'time'), text).to.equal(undefined);
    }
    for (const text of ['0000-01-01', '2026-13-01', '2026-1-1', '2026-01-01T00:00']) {
      expect(parseMoment(text, 'date'), text).to.equal(undefined);
    }
  });
});
