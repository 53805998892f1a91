import { expect } from '@open-wc/testing';

/** Every member of the window, and of each class and namespace on it. */
function platform() {
  const members = new Map();
  const note = (owner, path) => {
    for (const name of Reflect.ownKeys(owner)) {
      const { value, get, set } = Object.getOwnPropertyDescriptor(owner, name);
      members.set(`${path}.${String(name)}`, get ?? set ?? value);
    }
  };
  for (const name of Object.getOwnPropertyNames(window).filter((each) => /^[A-Z]/.test(each))) {
    if (window[name]?.prototype) note(window[name].prototype, name);
  }
  for (const [path, owner] of Object.entries({ window, CSS, customElements })) note(owner, path);
  return members;
}

describe('suru-elements/testing.js', () => {
  it('changes nothing in a browser', async () => {
    const before = platform();
    await import('../../src/testing/index.js');
    const changed = [...platform()].filter(([path, now]) => !Object.is(before.get(path), now));
    expect(changed.map(([path]) => path)).to.eql([]);
  });
});
