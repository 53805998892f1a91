const fill = 'style="height: 100%"';
const json = (value) => `'${JSON.stringify(value)}'`;

const folders = [
  { name: 'Garden', children: [{ name: 'Beans' }, { name: 'Peas' }] },
  { name: 'Recipes', children: [{ name: 'Soup' }] },
];
const orders = [
  { name: 'Garden club', price: 48.5, placed: '2026-03-14', parts: [{ name: 'Seeds', price: 8 }] },
  { name: 'City library', price: 1249, placed: '2026-02-02' },
  { name: 'Corner bakery', price: 12.2, placed: '2026-03-01' },
];

const grid = (attributes) => `
  <u-grid-view model="100" cell-width="80" cell-height="64" ${attributes} ${fill}>
    <template><span style="place-self: center">{{index}}</span></template>
  </u-grid-view>`;
const tree = (attributes) =>
  `<u-tree-view model=${json(folders)} key-of="name" expanded-keys='["Garden"]' ${attributes} ${fill}></u-tree-view>`;
const table = (attributes, more = '', stackBelow = 0) => `
  <u-table-view model=${json(orders)} key-of="name" stack-below="${stackBelow}" lang="en-GB" ${attributes} ${fill}>
    <u-table-column field="name" title-text="Name" sortable frozen editable></u-table-column>
    <u-table-column field="price" title-text="Price" format="number" width="90" sortable></u-table-column>
    ${more}
  </u-table-view>`;
const dates =
  '<u-table-column field="placed" title-text="Placed" format="date" footer-text="3 days"></u-table-column>';

export default {
  'grid-view': {
    size: [240, 150],
    states: {
      focused: { markup: grid(''), keys: ['Tab', 'ArrowDown'] },
      selecting: grid('select-mode selected-indices="1"'),
      reordering: grid('drag-mode'),
    },
  },
  'tree-view': {
    size: [220, 170],
    states: {
      focused: { markup: tree(''), keys: ['Tab', 'ArrowDown'] },
      selected: tree('selection-mode="single" selected-indices="2"'),
      mixed: tree('select-mode selected-indices="1"'),
    },
  },
  'table-view': {
    size: [420, 230],
    states: {
      sorted: table(
        'sort="price descending" selection-mode="multiple" selected-indices="1"',
        dates,
      ),
      editing: { markup: table(''), keys: ['Tab', 'Tab', 'Enter', 'End'] },
      tree: table(`children-of="parts" expanded-keys='["Garden club"]'`),
      details: {
        markup: table('', '<template slot="details">Placed on {{placed}}</template>'),
        keys: ['Tab', 'Tab', 'Home', 'Enter'],
      },
      stacked: table('sort="name" selection-mode="multiple"', dates, 480),
    },
  },
  'table-column': {
    size: [420, 190],
    states: {
      aligned: table(
        '',
        '<u-table-column field="placed" title-text="Placed" align="center"></u-table-column>',
      ),
    },
  },
};
