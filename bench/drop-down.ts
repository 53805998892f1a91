import { compareCpu } from './cpu.js';

const boxes = {
  'Vaadin Combo Box': './pages/drop-down/vaadin.js',
  'u-combo-box': './pages/drop-down/suru.js',
};

export async function dropDownBenchmark(): Promise<void> {
  await compareCpu('Opening 100,000 items for the first time', boxes, 'items');
  await compareCpu(
    'Opening 10,000 children for the first time',
    { 'u-combo-box': boxes['u-combo-box'] },
    'children',
  );
}
