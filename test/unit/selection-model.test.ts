import { expect } from 'chai';
import { IndexSet } from '../../src/collection/index-set.js';
import { arrayItems, countItems } from '../../src/collection/items.js';
import { SelectionModel } from '../../src/collection/selection-model.js';

/** A selection among letters, of which the capitals are disabled. A letter's key ignores its case. */
function selectionOf(letters, selectionMode, selectMode = false) {
  const keyOf = (letter) => letter.toLowerCase();
  const settings = { selectionMode, selectMode };
  const collection = {
    items: arrayItems([...letters], keyOf),
    enabledAmong: (indexes) => indexes.filter((index) => /[a-z]/.test(collection.items.at(index))),
  };
  const selection = new SelectionModel(settings, collection);
  const load = (next) => {
    const previous = collection.items;
    collection.items = arrayItems([...next], keyOf, previous);
    selection.follow(previous);
    selection.resolve();
  };
  const selected = () => Array.from(selection.indexes, (at) => collection.items.at(at)).join('');
  return { selection, settings, load, selected };
}

describe('A selection', () => {
  it('is multiple in select mode, unless it is set to single', () => {
    const modeOf = (mode, selectMode) => selectionOf('', mode, selectMode).selection.mode;
    expect([modeOf('none', false), modeOf('none', true), modeOf('single', true)]).to.eql([
      'none',
      'multiple',
      'single',
    ]);
  });

  it('is replaced by a plain choice, and added to or taken from by a toggle', () => {
    const { selection, selected } = selectionOf('abcd', 'multiple');
    selection.choose(0);
    selection.choose(1);
    expect(selected()).to.equal('b');
    selection.choose(3, { toggles: true });
    expect(selected()).to.equal('bd');
    selection.choose(1, { toggles: true });
    expect(selected()).to.equal('d');
  });

  it('takes a range from the last choice, in either direction, without the disabled items', () => {
    const { selection, selected } = selectionOf('abcDef', 'multiple');
    selection.choose(2);
    selection.choose(5, { isRange: true });
    expect(selected()).to.equal('cef');
    selection.choose(0, { isRange: true });
    expect(selected()).to.equal('abc');
  });

  it('keeps the rest when a range is added in select mode', () => {
    const { selection, selected } = selectionOf('abcde', 'none', true);
    selection.choose(0);
    selection.choose(2);
    selection.choose(4, { isRange: true });
    expect(selected()).to.equal('acde');
  });

  it('never has more than one item when it is single', () => {
    const { selection, settings, selected } = selectionOf('abcd', 'multiple');
    selection.selectAll();
    settings.selectionMode = 'single';
    selection.resolve();
    expect(selected()).to.equal('a');
    selection.choose(1, { toggles: true });
    selection.choose(3, { isRange: true });
    expect(selected()).to.equal('d');
    selection.setSelected(2, true);
    expect(selected()).to.equal('c');
  });

  it('follows the keys when it is single, but not onto a disabled item or when it is to stay', () => {
    const { selection, selected } = selectionOf('abCd', 'single');
    selection.navigate(0, 1);
    selection.navigate(1, 2);
    selection.navigate(2, 3, { stays: true });
    expect(selected()).to.equal('b');
  });

  it('is extended by the keys from where the range began, when it is multiple', () => {
    const { selection, selected } = selectionOf('abcd', 'multiple');
    selection.navigate(1, 2, { isRange: true });
    selection.navigate(2, 3, { isRange: true });
    expect(selected()).to.equal('bcd');
    selection.navigate(3, 0);
    expect(selected()).to.equal('bcd');
    selection.navigate(0, 1, { isRange: true });
    expect(selected()).to.equal('ab');
  });

  it('selects all that are enabled, and keeps a disabled item that a script selected', () => {
    const { selection, selected } = selectionOf('aBCd', 'multiple');
    selection.setSelected(1, true);
    selection.selectAll();
    expect(selected()).to.equal('aBd');
  });

  it('follows its items, and the start of its range, by key into a new model', () => {
    const { selection, load, selected } = selectionOf('abcd', 'multiple');
    selection.choose(1);
    selection.choose(3, { isRange: true });
    load('Dxayb');
    expect(selected()).to.equal('Db');
    selection.choose(2, { isRange: true });
    expect(selected()).to.equal('ayb');
  });

  it('keeps assigned indexes for a model that comes later', () => {
    const { selection, load, selected } = selectionOf('', 'multiple');
    selection.assign(IndexSet.of([1, 9]));
    selection.resolve();
    load('abc');
    expect(selected()).to.equal('b');
  });

  it('holds all of a hundred million as one range', () => {
    const selection = new SelectionModel(
      { selectionMode: 'multiple', selectMode: false },
      { items: countItems(1e8), enabledAmong: (indexes) => indexes },
    );
    selection.selectAll();
    expect(selection.indexes.ranges).to.eql([{ start: 0, end: 1e8 }]);
  });
});
