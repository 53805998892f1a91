// What a text area needs only once it is used, or in a browser that cannot size it.
export { pageByKey, revealCursor } from './cursor-scrolling.js';
export { fitToText } from './fit-to-text.js';
export { helpFirefox } from './help-firefox.js';
export { drawMarks } from './text-marks.js';
