// What most text areas never need.
export { helpFirefox } from './help-firefox.js';
export { TextMarks } from './text-marks.js';
