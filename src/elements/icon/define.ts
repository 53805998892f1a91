import { define } from '../../core/define.js';
import { Icon } from './icon.js';

export * from './icon.js';
export { registerIcons, registerIconSet, setIconFolder } from './registry.js';
export type { IconSource } from './store.js';
export type { IconName } from './built-in-icons.js';

define('u-icon', Icon);

declare global {
  interface HTMLElementTagNameMap {
    'u-icon': Icon;
  }
}
