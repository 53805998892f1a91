import { defineTheme, type DefinedTheme } from '../../theming/define-theme.js';
import { styles } from './material.styles.js';

const ink = '#212121';
const indigo = '#3f51b5';
const green = '#2e7d32';
const red = '#d32f2f';

/** In the spirit of Material Design: raised buttons, round thumbs and underlined fields. */
export const material: DefinedTheme = defineTheme({
  name: 'material',
  palette: {
    background: '#fafafa',
    backgroundText: ink,
    backgroundSecondaryText: '#616161',
    backgroundTertiaryText: '#707070',
    backgroundPositiveText: green,
    backgroundNegativeText: red,
    base: '#c7c7c7',
    baseText: '#4f4f4f',
    foreground: '#e4e4e4',
    foregroundText: ink,
    raisedSecondaryText: '#707070',
    overlayText: ink,
    overlaySecondaryText: '#707070',
    selection: `${indigo}33`,
    field: '#eeeeee',
    fieldText: ink,
    positive: green,
    negative: red,
    activity: indigo,
    focus: indigo,
  },
  states: { selected: { foreground: '#b4b4b4' } },
  radius: { small: 0.5, medium: 0.5, large: 1 },
  fontFamily: ['Roboto', 'Noto Sans', 'system-ui', 'sans-serif'],
  fontWeight: 400,
  styles,
});
