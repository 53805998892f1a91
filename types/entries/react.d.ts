// The components take their props from the tags' types.
import '../react.js';

export * from '../../frameworks/react/react.js';
