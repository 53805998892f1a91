import { defineTheme, type DefinedTheme } from '../../theming/define-theme.js';
import { styles } from './universal.styles.js';

const black = '#000000';
const cobalt = '#0050ef';
const green = '#107c10';
const red = '#c50500';

/** In the spirit of Microsoft's Universal design: flat and square, with bold lines and one accent. */
export const universal: DefinedTheme = defineTheme({
  name: 'universal',
  palette: {
    backgroundText: black,
    backgroundTertiaryText: '#767676',
    backgroundPositiveText: green,
    backgroundNegativeText: red,
    baseText: '#4d4d4d',
    foreground: '#cccccc',
    foregroundText: black,
    raisedSecondaryText: '#666666',
    overlay: '#f2f2f2',
    overlayText: black,
    overlaySecondaryText: '#666666',
    selection: `${cobalt}40`,
    fieldText: black,
    positive: green,
    negative: red,
    activity: cobalt,
    focus: cobalt,
  },
  states: { highlighted: { foreground: '#999999' }, selected: { foreground: '#999999' } },
  radius: { small: 0, medium: 0, large: 0 },
  fontFamily: ['Segoe UI', 'Selawik', 'system-ui', 'sans-serif'],
  fontWeight: 400,
  styles,
});
