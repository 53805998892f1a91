import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { eventually, part, updated } from '../harness/support/dom.js';
import { mouseDown } from '../harness/support/gestures.js';
import { click, press, type } from '../harness/support/input.js';
import { opening } from '../harness/support/overlays.js';
import { loadScript, openPage } from '../harness/support/page.js';

/** Some browsers remember that a module failed, and never ask for it again. */
async function asksAgain() {
  const root = await executeServerCommand('start-outage', 'version');
  const load = () => import(`${root}/dist/core/version.js`).then(Boolean, () => false);
  await load();
  await executeServerCommand('end-outage', root);
  return load();
}

const canRecover = await asksAgain();

/** Opens a page on which `missing` cannot be fetched until `mend()`. */
async function pageWithout(missing, entry, body) {
  const root = await executeServerCommand('start-outage', missing);
  const page = await openPage({ body });
  const src = `${root}/dist/${entry}`;
  await loadScript(page, { type: 'module', src });
  return {
    page,
    element: page.document.body.firstElementChild,
    exported: () => page.eval(`import('${src}')`),
    failure: () => eventually(() => expect(page.problems.join()).to.contain('did not load')),
    mend: () => executeServerCommand('end-outage', root),
  };
}

const comboBox = (attributes) =>
  `<u-combo-box ${attributes}><u-option>One</u-option><u-option>Two</u-option></u-combo-box>`;
const showsIcon = ({ element }) =>
  eventually(() =>
    expect(part(part(element, 'icon'), 'svg').firstElementChild.getAttribute('d')).to.match(/^M/i),
  );
const showsList = (element) =>
  eventually(() => expect(part(element, 'panel').checkVisibility()).to.equal(true));

const filtering = {
  title: 'a combo box keeps what is typed',
  body: comboBox('filterable placeholder="None"'),
  async during({ element, failure }) {
    element.focus();
    await press('Control+a', 't');
    await failure();
    await type('w');
    expect(part(element, 'control').value).to.equal('tw');
  },
  async after({ element }) {
    await type('o');
    await showsList(element);
    await press('Enter');
    expect(element.value).to.equal('Two');
  },
};

const dialogSettles = {
  title: 'a dialog closes, and its promise settles',
  body: '<u-dialog text="Text" standard-buttons="ok"></u-dialog>',
  async during({ element }) {
    expect([await element.show(), element.open]).to.eql([null, false]);
  },
  async after({ element }) {
    let result;
    await opening(element, () => void (result = element.show()));
    await press('Enter');
    expect(await result).to.equal('ok');
  },
};

const keepsTyping = {
  async during({ element, failure }) {
    await click(element);
    await failure();
    await type('Draft');
    expect(element.value).to.contain('Draft');
  },
};

const table = (attributes) =>
  `<u-table-view model='${JSON.stringify(Array.from({ length: 20 }, () => ({ name: 'Pea' })))}' style="height: 150px">
    <u-table-column field="name" ${attributes}></u-table-column>
  </u-table-view>`;

/** For each module: what must hold `during` its outage, and what `after` it. */
const cases = {
  'overlay/presentation.js': [dialogSettles, filtering],
  'elements/dialog/panel.js': [dialogSettles],
  'elements/combo-box/long/long-list.js': [
    {
      title: 'a combo box has the value of its model',
      body: '<u-combo-box model="One, Two" value="One"></u-combo-box>',
      async during({ element, failure }) {
        await failure();
        expect([element.value, element.currentText]).to.eql(['One', 'One']);
      },
      async after({ element }) {
        await click(element);
        await showsList(element);
        await eventually(() => expect(part(element, 'option').text).to.equal('One'));
      },
    },
  ],
  'elements/flickable/saved-view.js': [
    {
      title: 'a flickable scrolls',
      body: '<u-flickable save-state="late" style="height: 50px"><p style="height: 500px"></p></u-flickable>',
      async during({ element, failure }) {
        await failure();
        element.contentY = 30;
        expect(element.contentY).to.equal(30);
      },
      async after({ element }) {
        await eventually(() => {
          element.contentY += 1;
          expect(localStorage.getItem('suru-state:late')).to.contain('position');
        });
        element.remove();
        localStorage.removeItem('suru-state:late');
      },
    },
  ],
  'elements/combo-box/chips.js': [
    {
      title: 'a combo box names its choices',
      body: comboBox('multiple value="Two"'),
      async during({ element, failure }) {
        await failure();
        expect(part(element, 'control').textContent.trim()).to.equal('Two');
      },
      after: ({ element }) =>
        eventually(() => expect(part(element, 'chip').textContent).to.contain('Two')),
    },
  ],
  'elements/date-field/chooser.js': [
    {
      title: 'a date can be typed',
      body: '<u-date-field></u-date-field>',
      async during({ element, failure }) {
        await click(part(element, 'button'));
        await failure();
        await type('2026-04-23');
        expect([element.open, element.value]).to.eql([false, '2026-04-23']);
      },
      async after({ element }) {
        await press('Alt+ArrowDown');
        await showsList(element);
      },
    },
  ],
  'text/custom-input.js': [
    {
      ...keepsTyping,
      title: 'a restricted field takes text',
      body: '<u-text-field input-method-hints="uppercase-only"></u-text-field>',
      after: ({ element }) =>
        eventually(async () => {
          await type('x');
          expect(element.value).to.match(/X$/);
        }),
    },
  ],
  'elements/text-area/extras.js': [
    {
      title: 'a text area shows its text without highlights',
      body: '<u-text-area value="One"></u-text-area>',
      async during({ element, failure }) {
        element.highlights = [{ start: 0, end: 2 }];
        await failure();
        expect(element.value).to.equal('One');
      },
      after: ({ element }) =>
        eventually(() => expect(part(element, 'highlight').textContent).to.equal('On')),
    },
  ],
  'elements/switch/drag-start.js': [
    {
      title: 'a switch takes a click',
      body: '<u-switch style="margin: 80px"></u-switch>',
      async during({ element, failure }) {
        await click(element);
        await failure();
        expect(element.checked).to.equal(true);
      },
      after: ({ element }) =>
        eventually(async () => {
          const pointer = await mouseDown(part(element, 'thumb'));
          await pointer.moveBy(-60, 0, 3);
          await pointer.lift();
          expect(element.checked).to.equal(false);
        }),
    },
  ],
  'elements/combo-box/drop-down.js': [
    {
      title: 'a combo box closes',
      body: comboBox(''),
      async during({ element, failure }) {
        await click(element);
        await failure();
        expect([element.open, element.value]).to.eql([false, 'One']);
      },
      async after({ element }) {
        await click(element);
        await showsList(element);
      },
    },
    filtering,
  ],
  'elements/text-area/rich/rich-text.js': [
    {
      title: 'a draft stays in sight, and as it was typed',
      body: '<u-text-area></u-text-area>',
      async during({ element, failure }) {
        await click(element);
        await type('if a<b');
        element.textFormat = 'rich-text';
        await failure();
        await type(' & c');
        expect(part(element, 'control').value).to.equal('if a<b & c');
      },
      async after({ element }) {
        await press('Shift');
        await eventually(() => expect(part(element, 'control').isContentEditable).to.equal(true));
        await type('!');
        expect(element.displayText).to.equal('if a<b & c!');
      },
    },
    {
      title: 'rich text can be edited as its markup',
      body: '<u-text-area text-format="rich-text" text="<b>Bold</b>"></u-text-area>',
      async during({ element }) {
        await eventually(() => expect(part(element, 'control').value).to.equal('<b>Bold</b>'));
        element.focus();
        await press('End', 'Enter');
        await type('a<b c');
        expect(element.value).to.equal('<b>Bold</b>\na<b c');
      },
      async after({ element }) {
        await eventually(() => expect(element.displayText).to.equal('Bold\na<b c'));
        expect(element.value).to.equal('<b>Bold</b><br>a&lt;b c');
      },
    },
  ],
  'elements/scroll-view/define.js': [
    {
      ...keepsTyping,
      title: 'a text area takes text, and scrolls',
      body: `<u-text-area>${'Line\n'.repeat(40)}</u-text-area>`,
      async after({ element }) {
        element.scrollTop = 100;
        await press('Shift');
        const view = element.shadowRoot.querySelector('u-scroll-view');
        await eventually(() => expect(view.contentY).to.equal(100));
      },
    },
  ],
  'elements/menu/define.js': [
    {
      title: "a row's menu opens only when it is asked for again",
      body: '<u-listitem>Row<u-action text="Edit"></u-action></u-listitem>',
      async during({ element, failure }) {
        element.focus();
        await press('Shift+F10');
        await failure();
      },
      async after({ element, page }) {
        await press('Shift');
        await page.customElements.whenDefined('u-menu');
        await updated(element);
        expect(element.shadowRoot.querySelector('u-menu')).to.equal(null);
        await press('Shift+F10');
        await eventually(() => expect(element.shadowRoot.activeElement.localName).to.match(/menu/));
      },
    },
  ],
  'elements/table-view/cell-editing.js': [
    {
      title: 'a table shows its rows, and changes none',
      body: table('editable'),
      async during({ element, failure }) {
        await failure();
        element.focus();
        await press('x', 'ArrowDown');
        expect([element.model[0].name, element.currentIndex]).to.eql(['Pea', 1]);
      },
      async after({ element, page }) {
        await press('Shift');
        await page.customElements.whenDefined('u-text-field');
        await eventually(async () => {
          await press('x', 'Enter');
          expect(element.model[1].name).to.equal('x');
        });
      },
    },
  ],
  'elements/scrollbar/define.js': [
    {
      title: 'a table scrolls',
      body: table(''),
      async during({ element, failure }) {
        await click(element);
        await failure();
        await press('Control+End');
        expect(element.contentY).to.be.above(500);
      },
      async after({ element }) {
        await press('Shift');
        await eventually(() => expect(part(element, 'scrollbar').position).to.be.above(0.5));
      },
    },
  ],
  ...Object.fromEntries(
    ['elements/icon/define.js', 'elements/icon/built-in-icons.js'].map((file) => [
      file,
      [
        {
          title: 'an icon comes by itself',
          body: '<u-button icon-name="list-add">Add</u-button>',
          during: ({ failure }) => failure(),
          after: showsIcon,
        },
      ],
    ]),
  ),
  'theming/named-styles/styler.js': [
    {
      title: 'a style comes by itself',
      body: '<u-label custom-style=":host { opacity: 0.5 }">Words</u-label>',
      during: ({ failure }) => failure(),
      after: ({ element, page }) =>
        eventually(() => expect(page.getComputedStyle(element).opacity).to.equal('0.5')),
    },
  ],
};

describe('code that is fetched on demand', () => {
  it('all has a case here', async () => {
    expect(Object.keys(cases)).to.have.members(
      await executeServerCommand('list-on-demand-modules'),
    );
  });

  async function play(setting, { during, after }) {
    await during(setting);
    await updated(setting.element);
    if (canRecover) {
      await setting.mend();
      await after(setting);
    }
    expect(setting.page.problems.filter((text) => !text.includes('did not load'))).to.eql([]);
  }

  const outcome = canRecover ? 'and it recovers' : 'though this browser cannot recover';

  for (const [missing, stories] of Object.entries(cases)) {
    for (const story of stories) {
      it(`without ${missing}, ${story.title}, ${outcome}`, async () => {
        const [, name] = /<u-([\w-]+)/.exec(story.body);
        await play(await pageWithout(missing, `elements/${name}/define.js`, story.body), story);
      });
    }
  }

  it(`without an element's chunk, the autoloader says so once, ${outcome}`, async () => {
    await play(
      await pageWithout('chunks/switch-', 'autoload.js', '<u-switch checked></u-switch>'),
      {
        during: ({ failure }) => failure(),
        async after({ element, page }) {
          await eventually(() => expect(element.checked).to.equal(true));
          expect(page.problems).to.have.length(1);
        },
      },
    );
  });
});
