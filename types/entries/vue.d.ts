// The components take their props from the tags' types.
import '../vue.js';

export * from '../../frameworks/vue/vue.js';
