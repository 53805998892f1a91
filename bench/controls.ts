import { compareCpu } from './cpu.js';

const libraries = {
  'Material Web': './pages/controls/material.js',
  'suru-elements': './pages/controls/suru.js',
  'its nodes and styles alone': './pages/controls/floor.js',
};

export async function controlsBenchmark(): Promise<void> {
  await compareCpu('Creating 300 buttons', libraries, 'buttons');
  await compareCpu('Creating 300 check boxes', libraries, 'checkBoxes');
  await compareCpu('Creating 300 text fields', libraries, 'textFields');
}
