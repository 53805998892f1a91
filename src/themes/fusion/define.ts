import { defineTheme, type DefinedTheme } from '../../theming/define-theme.js';
import { styles } from './fusion.styles.js';

const blue = '#2576ad';
const green = '#2b7a33';
const red = '#bf2e2e';

/** In the spirit of Qt's Fusion: a grey desktop, with soft gradients inside thin outlines. */
export const fusion: DefinedTheme = defineTheme({
  name: 'fusion',
  palette: {
    background: '#efefef',
    backgroundSecondaryText: '#4d4d4d',
    backgroundTertiaryText: '#666666',
    backgroundPositiveText: green,
    backgroundNegativeText: red,
    base: '#b4b4b4',
    baseText: '#2e2e2e',
    foreground: '#f4f4f4',
    raisedSecondaryText: '#666666',
    overlay: '#fbfbfb',
    overlayText: '#111111',
    overlaySecondaryText: '#666666',
    selection: `${blue}40`,
    positive: green,
    negative: red,
    activity: blue,
    focus: blue,
  },
  states: { selected: { foreground: '#cfcfcf' } },
  radius: { small: 0.375, medium: 0.5, large: 0.75 },
  fontFamily: ['system-ui', 'sans-serif'],
  fontWeight: 400,
  styles,
});
