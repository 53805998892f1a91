import { expect } from '@open-wc/testing';
import { expectActive } from '../../harness/support/combo-boxes.js';
import { eventually } from '../../harness/support/dom.js';
import { desktop, openExample, phone } from '../../harness/support/examples.js';
import { drop } from '../../harness/support/files.js';
import { errorOf, retype } from '../../harness/support/forms.js';
import { press, type } from '../../harness/support/input.js';

describe('examples/report.html', () => {
  afterEach(() => localStorage.clear());

  it('keeps the title and the description for the next visit', async () => {
    const fieldsOf = ({ byId }) =>
      ['title', 'description'].map((name) => byId('report').elements[name]);
    const first = await openExample('report', phone);
    for (const field of fieldsOf(first)) await retype(field, `My ${field.name}`);
    first.page.frameElement.remove();
    const fields = fieldsOf(await openExample('report', phone));
    await eventually(() =>
      expect(fields.map(({ value }) => value)).to.eql(['My title', 'My description']),
    );
    fields[0].form.reset();
  });

  it('takes no typing while it sends, which the reset would lose', async () => {
    const { page, byId } = await openExample('report', desktop);
    const { title, area } = byId('report').elements;
    let answer;
    page.server.send = () => new Promise((resolve) => (answer = resolve));
    area.value = 'files';
    await retype(title, 'Sent');
    await press('Enter');
    await type('late');
    expect(title.value).to.equal('Sent');
    answer({ errors: { title: 'Refused' } });
    await eventually(() => expect(errorOf(title)).to.equal('Refused'));
    await retype(title, 'Again');
    expect(title.value).to.equal('Again');
    title.form.reset();
  });

  for (const width of [desktop, phone]) {
    it(`is filled in by keyboard at ${width} px, and shows what the browser and the server refuse`, async () => {
      const { page, byId } = await openExample('report', width);
      const form = byId('report');
      const { title, area, team, due, cost, description, attachments } = form.elements;
      expect(page.document.documentElement.scrollWidth).to.be.at.most(width);
      page.server.reports.push(new Map([['title', 'Old']]));

      await retype(title, 'Old');
      await press('Enter');
      expect([errorOf(area), area.matches(':focus-within')]).to.eql([area.validationMessage, true]);
      await press('c', 'Tab');
      await type('4321');
      await expectActive(team, 'Team 4321');
      await press('Tab');
      await type('crash');
      await press('Enter');
      await type('mine');
      await retype(due, '2/1/27');
      await retype(cost, '£1,234.5');
      await retype(description, 'As #12');
      drop(attachments, [new page.File(['Text'], 'a.log')]);
      title.focus();
      await press('Enter');
      expect([errorOf(due), due.matches(':focus-within')]).to.eql([
        'That day is not available.',
        true,
      ]);

      await retype(due, '4 jan 27');
      await press('Enter');
      await eventually(() => expect(errorOf(title)).to.contain('already'));
      await retype(title, 'New');
      await press('Enter');
      await eventually(() => expect(page.server.reports.length).to.equal(2));
      expect(
        [...page.server.reports[1]].map(([name, value]) => `${name}=${value.name ?? value}`),
      ).to.eql([
        'title=New',
        'area=calls',
        'team=4321',
        'labels=crash',
        'labels=mine',
        'colour=',
        'due=2027-01-04',
        'cost=1234.5',
        'severity=2',
        'days=2',
        'days=5',
        'description=As #12',
        'attachments=a.log',
        'notify=on',
      ]);
      await eventually(() => expect([title.value, attachments.files.length]).to.eql(['', 0]));
    });
  }
});
