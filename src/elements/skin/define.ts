import { define } from '../../core/define.js';
import type { SkinFault } from './load-skin.js';
import { Skin } from './skin.js';

export * from './skin.js';
export type { SkinFault };

define('u-skin', Skin);

declare global {
  interface HTMLElementTagNameMap {
    'u-skin': Skin;
  }

  interface HTMLElementEventMap {
    'u-skin-error': CustomEvent<SkinFault>;
    'u-skin-loaded': CustomEvent<null>;
  }
}
