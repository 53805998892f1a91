import { expect } from 'chai';
import fc from 'fast-check';
import { EditHistory } from '../../src/text/edit-history.js';
import { editBetween } from '../../src/text/edit.js';

describe('The difference between two texts', () => {
  it('stores an edit, not the text around it', () => {
    const half = 'a'.repeat(5000);
    expect(editBetween(half + half, `${half}a${half}`, 5001)).to.eql({
      at: 5000,
      removed: '',
      inserted: 'a',
    });
    expect(editBetween(`${half}xy${half}`, `${half}z${half}`)).to.eql({
      at: 5000,
      removed: 'xy',
      inserted: 'z',
    });
  });
});

describe('The history of edits', () => {
  const applied = (text, { at, removed, inserted }) =>
    text.slice(0, at) + inserted + text.slice(at + removed.length);

  it('takes any edits back, and makes them again', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n'), maxLength: 8 });
    const steps = fc.array(fc.tuple(text, fc.constantFrom('typed', 'scripted', 'single')));
    const property = fc.property(text, steps, (first, versions) => {
      const history = new EditHistory();
      let current = first;
      for (const [next, kind] of versions) {
        history.record(editBetween(current, next), kind);
        current = next;
      }
      const last = current;
      while (history.canUndo) current = applied(current, history.undo());
      expect(current).to.equal(first);
      while (history.canRedo) current = applied(current, history.redo());
      expect(current).to.equal(last);
    });
    fc.assert(property, { seed: 5, numRuns: 400 });
  });

  it('makes one step of what is typed on a line', () => {
    const history = new EditHistory();
    [...'ab\ncd'].forEach((inserted, at) => history.record({ at, removed: '', inserted }, 'typed'));
    const undone = [history.undo(), history.undo(), history.undo()];
    expect(undone.map(({ removed }) => removed)).to.eql(['cd', '\n', 'ab']);
    expect(history.canUndo).to.equal(false);
  });
});
