// Each module registers its own element, and a bundler leaves out those that are not used.
export { GridView } from './grid-view.js';
export { ListView } from './list-view.js';
export { TableView, type Column } from './table-view.js';
export { TreeView } from './tree-view.js';
