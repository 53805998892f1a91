import { compareCpu } from './cpu.js';

const areas = {
  native: './pages/typing/native.js',
  'u-text-area': './pages/typing/suru.js',
};

export async function typingBenchmark(): Promise<void> {
  await compareCpu('Five keystrokes in 100 kB of text', areas, 'short');
  await compareCpu('Five keystrokes in 1 MB of text', areas, 'long');
}
