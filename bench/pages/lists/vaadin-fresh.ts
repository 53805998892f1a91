import { freshRow } from './fresh-row.js';
import { vaadinList } from './vaadin-list.js';

export default vaadinList((root, item) => root.replaceChildren(freshRow(item)));
