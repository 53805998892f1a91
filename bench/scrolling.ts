import { compareCpu } from './cpu.js';

const scrollers = {
  native: './pages/scrolling/native.js',
  'u-scroll-view': './pages/scrolling/suru.js',
  'a bare moving thumb': './pages/scrolling/floor.js',
  SimpleBar: './pages/scrolling/simplebar.js',
  OverlayScrollbars: './pages/scrolling/overlayscrollbars.js',
};

export async function scrollingBenchmark(): Promise<void> {
  await compareCpu('Setting up 100 scrollers', scrollers, 'setUp');
  await compareCpu('Scrolling one of them for 60 frames', scrollers, 'scrollOne');
  await compareCpu('Scrolling all of them for 30 frames', scrollers, 'scrollAll');
}
