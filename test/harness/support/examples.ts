import { expect } from '@open-wc/testing';
import { flatText, isOnShow } from '../../../src/dom/flat-tree.js';
import { deepElements, laidOut } from './dom.js';
import { onceSettled } from './hurry.js';
import { click } from './input.js';
import { openFrame } from './page.js';

export const phone = 360;
export const desktop = 1280;

const menuItems = '[role^=menuitem]';
const controls = `a, button, ${menuItems}, [role=tab], u-listitem`;

const nameOf = (node) => node.ariaLabel ?? flatText(node).trim();

/** Opens an example, and gives what a user does with it. */
export async function openExample(name, width) {
  const page = await openFrame(`/examples/${name}.html`, width);
  const { body } = page.document;
  await page.document.fonts.ready;
  await laidOut(body);

  const isMoving = () =>
    deepElements(body)
      .flatMap((node) => node.getAnimations())
      .some(
        ({ playState, effect }) => playState === 'running' && effect.getTiming().iterations === 1,
      );

  /** Waits for a control whose name starts with some words to show and to be still. */
  const find = (words) =>
    onceSettled(body, () => {
      const named = deepElements(body).filter(
        (node) => node.matches(controls) && isOnShow(node) && nameOf(node).startsWith(words),
      );
      // An open menu may cover a button of the same name.
      const found = named.findLast((node) => node.matches(menuItems)) ?? named.at(-1);
      expect(found, words).not.to.equal(undefined);
      expect(isMoving(), 'moving').to.equal(false);
      return found;
    });

  async function use(...names) {
    for (const words of names) {
      // A bar fits its buttons before the next paint, so until then they may be elsewhere.
      await laidOut(body);
      const control = await find(words);
      control.scrollIntoView({ block: 'nearest' });
      await click(control);
      await laidOut(body);
    }
  }
  return { page, find, use, byId: (id) => page.document.getElementById(id) };
}

/** No driver can work the system's pickers, so these stand in for them, over a disk in memory. */
export function standInForPickers(page, disk) {
  const handleOf = (name) => ({
    name,
    getFile: () => new page.File([disk[name]], name),
    createWritable() {
      if (name === 'locked.txt') throw new Error('It is read-only.');
      return {
        write: async (data) => (disk[name] = new Uint8Array(await new Blob([data]).arrayBuffer())),
        close: () => undefined,
      };
    },
  });
  const answers = [];
  const pick = async () => {
    const name = answers.shift();
    if (!name) throw new page.DOMException('', 'AbortError');
    return handleOf(name);
  };
  page.showSaveFilePicker = pick;
  page.showOpenFilePicker = async () => [await pick()];
  return answers;
}
