import './elements/icon/preload.js';

export * from './helpers.js';

export * from './elements/action-bar/define.js';
export * from './elements/action/define.js';
export * from './elements/button/define.js';
export * from './elements/captions/define.js';
export * from './elements/dialog/define.js';
export * from './elements/drawer/define.js';
export * from './elements/flickable/define.js';
export * from './elements/icon/define.js';
export * from './elements/label/define.js';
export * from './elements/listitem-layout/define.js';
export * from './elements/menu-bar/define.js';
export * from './elements/menu-item/define.js';
export * from './elements/menu-separator/define.js';
export * from './elements/menu/define.js';
export * from './elements/popover/define.js';
export * from './elements/progression-slot/define.js';
export * from './elements/scroll-view/define.js';
export * from './elements/scrollbar/define.js';
export * from './elements/slots-layout/define.js';
export * from './elements/theme/define.js';
export * from './elements/toast/define.js';
export * from './elements/toolbar/define.js';
export * from './elements/tooltip/define.js';
