import './elements/icon/preload.js';

export * from './helpers.js';

export * from './elements/button/define.js';
export * from './elements/captions/define.js';
export * from './elements/flickable/define.js';
export * from './elements/icon/define.js';
export * from './elements/label/define.js';
export * from './elements/listitem-layout/define.js';
export * from './elements/progression-slot/define.js';
export * from './elements/scroll-view/define.js';
export * from './elements/scrollbar/define.js';
export * from './elements/slots-layout/define.js';
export * from './elements/theme/define.js';
