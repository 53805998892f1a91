import { html } from 'lit';
import '../../../dist/elements/listitem-layout/define.js';
import '../../../dist/elements/listitem/define.js';
import { heightOf } from './list-page.js';
import './row.js';
import { suruList } from './suru-list.js';

const actions = ['Delete', 'Archive'].map((text) => [
  Object.assign(document.createElement('u-action'), { text }),
]);

export default suruList(
  (item) => html`
    <u-listitem
      class="h${heightOf(item)}"
      data-row=${item}
      .leadingActions=${actions[0]}
      .trailingActions=${actions[1]}
    >
      <u-listitem-layout
        .titleText=${`Message ${item}`}
        .subtitleText=${`From sender ${item % 97}`}
      ></u-listitem-layout>
    </u-listitem>
  `,
);
