import { compareCpu } from './cpu.js';

export function rowsBenchmark(): Promise<void> {
  return compareCpu('Creating 1,000 two-line rows with a leading box and trailing text', {
    'plain divs': './pages/rows/plain.js',
    'u-listitem-layout': './pages/rows/suru.js',
    'u-listitem-layout, no two alike': './pages/rows/suru-unlike.js',
    'its nodes and styles alone': './pages/rows/floor.js',
    'md-item': './pages/rows/md-item.js',
    'md-list-item': './pages/rows/md-list-item.js',
    'ion-item': './pages/rows/ion-item.js',
  });
}
