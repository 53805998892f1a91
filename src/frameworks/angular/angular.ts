export { SuruValueAccessor } from './value-accessor.js';
