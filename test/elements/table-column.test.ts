import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { laidOut } from '../harness/support/dom.js';
import { cellOf, column, mountTable, textsOf } from '../harness/support/tables.js';
import { takeWarnings } from '../harness/support/warnings.js';

const shown = (table) => table.model.map((_, index) => textsOf(table, index)[0]);
const modelOf = (values) => values.map((value, id) => ({ id, value }));

describe('<u-table-column>', () => {
  behavesLikeEveryElement('<u-table-column field="name"></u-table-column>', {
    drawsNothing: true,
    except: ['delegate', 'formatOptions', 'choices'],
  });

  it('formats and sorts numbers, also those that are text, in the language of the page', async () => {
    const model = modelOf([1234.5, '-2', '1.25', 'unknown', null, '12345678901234567890']);
    const table = await mountTable(column('value', 'format="number"'), { model, sort: 'value' });
    expect(shown(table)).to.eql([
      '-2',
      '1.25',
      '1,234.5',
      '12,345,678,901,234,567,890',
      'unknown',
      '',
    ]);
    table.lang = 'de';
    await laidOut(table);
    expect(shown(table)[2]).to.equal('1.234,5');
    table.filterText = '1.234,5';
    expect(table.count).to.equal(1);
  });

  it('shows a day as that day in any time zone, and what is no date as it is', async () => {
    const model = modelOf([
      '2026-03-01',
      '2026-03-01T03:00:00Z',
      Date.UTC(2026, 5, 2, 12),
      'Soon 1',
    ]);
    const options = `format-options='{ "dateStyle": "short", "timeZone": "America/Lima" }'`;
    const table = await mountTable(column('value', `format="date" ${options}`), { model });
    expect(shown(table)).to.eql(['01/03/2026', '28/02/2026', '02/06/2026', 'Soon 1']);
  });

  it('warns of options that Intl refuses, and shows the values', async () => {
    const options = `format-options='{ "style": "currency" }'`;
    const table = await mountTable(column('value', `format="number" ${options}`), {
      model: modelOf([5]),
    });
    expect([shown(table), takeWarnings().length]).to.eql([['5'], 1]);
  });

  it('shows text as text, and draws a template or a delegate where the page can style it', async () => {
    const content =
      column('value') + column('id', '', '<template><i>{{value}}</i></template>') + column('other');
    const table = await mountTable(content, { model: modelOf(['<b>Hi</b>']) });
    table.querySelector('[field=other]').delegate = (item, index) => `${index}: ${item.value}`;
    expect(textsOf(table, 0)).to.eql(['<b>Hi</b>', '<b>Hi</b>', '0: <b>Hi</b>']);
    expect([table.querySelectorAll('i').length, table.querySelector('b')]).to.eql([1, null]);
  });

  it('makes a row as high as its wrapped text', async () => {
    const model = modelOf(['one\ntwo\nthree', 'one']);
    const table = await mountTable(column('value', 'wrap width="200px"'), { model });
    expect([0, 1].map((index) => table.itemAtIndex(index).offsetHeight)).to.eql([84, 44]);
    expect(cellOf(table, 0, 'value').offsetWidth).to.equal(200);
  });
});
