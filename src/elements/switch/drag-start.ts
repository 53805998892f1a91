// A switch that is only ever clicked needs no arbiter.
export { addRecognizer } from '../../gestures/arbiter.js';
