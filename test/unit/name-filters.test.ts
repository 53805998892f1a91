import { expect } from 'chai';
import { parseNameFilters } from '../../src/files/name-filters.js';
import { takeWarnings } from '../harness/support/warnings.js';

describe('name filters', () => {
  it('are read in every usual form', () => {
    const filters = [
      'Image files (*.png *.jpg)',

      'Archives (old) (*.tar.gz;*.ZIP);;All files (*)',
      '*.txt',
      'Any (*.*)',
    ];
    expect(parseNameFilters(filters)).to.eql([
      { description: 'Image files', extensions: ['.png', '.jpg'] },
      { description: 'Archives (old)', extensions: ['.tar.gz', '.ZIP'] },
      { description: 'All files', extensions: [] },
      { description: '', extensions: ['.txt'] },
      { description: 'Any', extensions: [] },
    ]);
  });

  it('allow any file rather than hide one that a browser cannot match', () => {
    expect(parseNameFilters('Build files (Makefile *.mk)')[0].extensions).to.eql([]);
    expect(parseNameFilters('Pictures')[0].extensions).to.eql([]);
    expect(takeWarnings().join()).to.contain('cannot be "Pictures"');
  });
});
