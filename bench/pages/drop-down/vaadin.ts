import '@vaadin/combo-box';
import { opening, textsOf } from './workloads.js';

export const items = opening({
  create(): HTMLElement {
    const box = document.createElement('vaadin-combo-box');
    box.items = textsOf(100_000).map((label) => ({ label, value: label }));
    box.value = 'Part 99000';
    return document.body.appendChild(box);
  },
  open: (box) => void Object.assign(box, { opened: true }),
  options: () => [...document.querySelectorAll('vaadin-combo-box-item:not([hidden])')],
});
