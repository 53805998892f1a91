import { render } from 'lit';
import { row } from './row.js';
import { vaadinList } from './vaadin-list.js';

export default vaadinList((root, item) => render(row(item), root));
