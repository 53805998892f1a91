// What a text area needs only once it is used, or in a browser that cannot size it.
export { pageByKey, revealCursor } from './cursor-movement.js';
export { fitToText } from './browser-fixes.js';
export { helpFirefox } from './help-firefox.js';
export { drawMarks } from './text-marks.js';
