// The components take their props from the tags' types.
import '../svelte.js';

export * from '../../frameworks/svelte/svelte.js';
