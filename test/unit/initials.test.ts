import { expect } from 'chai';
import { initialsOf } from '../../src/elements/avatar/initials.js';

describe('Initials', () => {
  const cases = {
    'Garden club': 'Gc',
    '  The  city library ': 'Tl',
    Choir: 'C',
    'Night trains (bookings)': 'Nt',
    '"Build server" <ci@example.org>': 'Bs',
    'front.desk@example.org': 'fd',
    '<front.desk@example.org>': 'fd',
    'E\u0301cole municipale': 'Ém',
    '🌱 Seed shop': 'Ss',
    図書館: '図',
    'نادي الحديقة': 'ن\u200cا',
    '': '',
    '…': '',
  };
  for (const [name, initials] of Object.entries(cases)) {
    it(`of "${name}" are "${initials}"`, () => expect(initialsOf(name)).to.equal(initials));
  }
});
