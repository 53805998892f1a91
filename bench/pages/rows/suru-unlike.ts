import { suruRows } from './suru-rows.js';

// With a class of its own, no row looks like another, so each is laid out and measured.
export default suruRows(({ title }) => `class="${title.replace(' ', '-')}"`);
