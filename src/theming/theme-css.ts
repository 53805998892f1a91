import { rootLookRules } from '../styles/look-rules.js';
import { definedLooks } from './resolve-theme.js';

/**
 * The CSS by which `<html data-u-theme>` takes the themes that are defined so far, for a server to
 * put in a `<style>`. A `<u-theme>` brings its own.
 */
export function themeCss(): string {
  return rootLookRules(definedLooks());
}
