import type { Meta, StoryObj } from '@storybook/web-components-vite';
import type { Item } from '../src/index.js';
import { elementFrom, elementMeta } from './support/element-meta.js';

const panel = 'background: var(--u-foreground); border: 1px solid var(--u-base); padding: 8px';
const outlined = 'outline: 1px dashed var(--u-base)';

const anchored = `
  <u-item id="pic" movable resizable aria-label="Picture" x="100" y="40" width="140" height="90" style="${panel}">
    Drag me, or an edge
  </u-item>
  <u-item anchors="horizontal-center: pic.horizontal-center; top: pic.bottom; top-margin: 5">
    <u-label>Anchored below</u-label>
  </u-item>
  <u-item anchors="left: pic.right; right: parent.right; top: pic.top; margins: 16; top-margin: 0" style="${panel}">
    Stretched between the picture and the parent
  </u-item>`;

export default { title: 'Elements/Item', ...elementMeta('u-item', anchored) } satisfies Meta;

export const Playground: StoryObj = { args: { width: 480, height: 240, style: outlined } };

/** Click again on the way, and the card turns back from where it is. */
export const States: StoryObj = {
  render: (): Item => {
    const root = elementFrom(
      'u-item',
      { width: 480, height: 240, style: outlined },
      `<u-item id="card" x="16" y="16" width="120" height="80" style="${panel}">Card</u-item>
      <u-item anchors="left: parent.left; bottom: parent.bottom; margins: 16">
        <u-button>Toggle</u-button>
      </u-item>`,
    );
    root.states = [
      {
        name: 'shown',
        changes: { target: 'card', anchors: 'center-in: parent', rotation: 360, scale: 1.5 },
      },
    ];
    root.transitions = [{ duration: 1000, easing: 'in-out-quad' }];
    root.querySelector('u-button')?.addEventListener('click', () => {
      root.state = root.state ? '' : 'shown';
    });
    return root;
  },
};
