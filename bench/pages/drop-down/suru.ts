import '../../../dist/elements/combo-box/define.js';
import '../../../dist/elements/combo-box/preload.js';
import type { Workload } from '../../cpu.js';
import { opening, textsOf } from './workloads.js';

type Box = HTMLElementTagNameMap['u-combo-box'];

function workload(fill: (box: Box) => void): Workload {
  return opening({
    create(): Box {
      const box = Object.assign(document.createElement('u-combo-box'), { filterable: true });
      fill(box);
      return document.body.appendChild(box);
    },
    open: (box) => box.show(),
    options: (box) => [
      ...box.querySelectorAll('[data-near]'),
      ...(box.shadowRoot?.querySelectorAll('u-option') ?? []),
    ],
  });
}

export const items = workload((box) => {
  box.model = textsOf(100_000).map((text) => ({ text, value: text }));
  box.value = 'Part 99000';
});

export const children = workload((box) => {
  for (const text of textsOf(10_000))
    box.append(Object.assign(document.createElement('u-option'), { text }));
  box.value = 'Part 9900';
});
