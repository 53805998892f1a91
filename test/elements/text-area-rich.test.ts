import { expect } from '@open-wc/testing';
import { richTextLimit } from '../../src/index.js';
import { editsLikeEveryText, pointOf } from '../harness/suites/text-editing.js';
import { eventually, mount, part, record, updated } from '../harness/support/dom.js';
import { devtools, itWithDevtools } from '../harness/support/engine.js';
import { click, press, type } from '../harness/support/input.js';
import { openPage, script } from '../harness/support/page.js';
import { mountText } from '../harness/support/text.js';
import { takeWarnings } from '../harness/support/warnings.js';

const unsafe = `<p onclick="run()" style="background: url(/never-asked)">Safe<script>run()</script>
  <img src="/never-asked" onerror="run()"><a href="javascript:run()">link</a>
  <iframe src="/never-asked"></iframe><style>@import "/never-asked";</style><svg onload="run()"></svg></p>`;

async function mountRich(text = '', attributes = '') {
  return Object.assign(await mountText(`text-format="rich-text" ${attributes}`), { text });
}

/** Puts markup on the real clipboard, by way of a real copy. */
async function copyMarkup(markup) {
  const source = await mount('<input value="x">');
  source.addEventListener('copy', (event) => {
    event.preventDefault();
    event.clipboardData.setData('text/html', markup);
    event.clipboardData.setData('text/plain', 'plain');
  });
  source.focus();
  await press('Control+a', 'Control+c');
}

function expectNothingFetched() {
  const fetched = performance.getEntriesByType('resource').map(({ name }) => name);
  expect(fetched.filter((address) => address.includes('never-asked'))).to.eql([]);
}

describe('<u-text-area> with rich text', () => {
  // Its code loads on first use.
  before(async () => updated(await mountRich()));

  it('can be edited before it is attached', () => {
    const area = document.createElement('u-text-area');
    Object.assign(area, { text: '<b>hello</b>', textFormat: 'rich-text' }).insert(2, 'X');
    expect(area.text).to.equal('<b>he</b>X<b>llo</b>');
  });

  it('reads back the same before it is attached, in whatever order it was set up', () => {
    const [markup, textFormat] = ['<b onclick="run()">a</b>', 'rich-text'];
    for (const settings of [
      { textFormat, text: markup },
      { textFormat, value: markup },
      { text: markup, textFormat },
      { value: markup, textFormat },
    ]) {
      const area = Object.assign(document.createElement('u-text-area'), settings);
      expect(area.value).to.equal('<b>a</b>');
    }
  });

  it('does not choose `auto-text` by what is appended before it is attached', async () => {
    const area = Object.assign(document.createElement('u-text-area'), { textFormat: 'auto-text' });
    area.appendText('<b>a</b>');
    const box = await mount('<div></div>');
    box.append(area);
    await updated(area);
    expect(area.displayText).to.equal('<b>a</b>');
  });

  it('keeps text with angle brackets that stands beside a comment', async () => {
    const area = await mountRich('<p>one</p><p>Use <!-- -->List&lt;String&gt;<!-- --> here</p>');
    await updated(area);
    expect(area.displayText).to.equal('one\nUse List<String> here');
    await copyMarkup('<!--StartFragment-->a &lt;b&gt; c<!--EndFragment-->');
    area.text = '';
    area.focus();
    await press('Control+v');
    await eventually(() => expect(area.displayText).to.equal('a <b> c'));
  });

  it('keeps formats and spaces through a cut and a paste', async () => {
    const area = await mountRich('one <b>two</b>');
    area.focus();
    await press('End', 'Control+b');
    await type('  x');
    await press('Control+a', 'Control+x', 'Control+v');
    await eventually(() =>
      expect(area.displayText.replaceAll('\u00a0', ' ')).to.equal('one two  x'),
    );
    expect(area.getFormattedText(4, 7)).to.equal('<b>two</b>');
  });

  editsLikeEveryText('u-text-area', 'text-format="rich-text"');

  it('keeps paragraphs, breaks, lists, formats and links, and reads its own output', async () => {
    const area = await mountRich();
    const cases = {
      '<h1>Title</h1>\n <div> <strong>a <em>b</em></strong><br> c </div>':
        '<p><b>Title</b></p><p><b>a </b><b><i>b</i></b><br>c</p>',
      '<ul><li>a<ol><li><p>b</p></li></ol></li><li><u>c</u></li></ul>d':
        '<ul><li>a<ol><li>b</li></ol></li><li><u>c</u></li></ul><p>d</p>',
      '<p>a</p><p><br></p><p>b<br><br></p>': '<p>a</p><p><br></p><p>b<br><br></p>',
      '<b style="font-weight: normal"><span style="font-style: italic">a</span></b>': '<i>a</i>',
      '<a href="a b.html" target="_top">1 &lt; 2</a>': '<a href="a b.html">1 &lt; 2</a>',
      '<table><tr><td>a</td><td>b</td></tr></table><pre> c  d</pre>':
        '<p>a b</p><p>&nbsp;c &nbsp;d</p>',
      '<p>Tom &amp; Jerry</p>': '<p>Tom &amp; Jerry</p>',
      '<figure>a<figcaption style="white-space: pre-wrap">\tb</figcaption></figure>':
        '<p>a</p><p><span style="white-space: pre">\t</span>b</p>',
      '': '',
    };
    for (const [markup, expected] of Object.entries(cases)) {
      area.text = markup;
      expect(area.text).to.equal(expected);
      area.text = 'another';
      area.text = expected;
      expect(area.text).to.equal(expected);
    }
  });

  it('gives a stretch with its formats, and inserts markup', async () => {
    const area = await mountRich('<b>Hello</b> <i>world</i>');
    expect(area.getFormattedText(3, 8)).to.equal('<b>lo</b> <i>wo</i>');
    area.insert(5, '<u>!</u>');
    area.appendText('<p>Next</p>');
    expect(area.text).to.equal('<p><b>Hello</b><u>!</u> <i>world</i></p><p>Next</p>');
  });

  it('lets the user type paragraphs and formats, and undo them', async () => {
    const area = await mountRich('<p>one</p>');
    area.focus();
    await press('End', 'Enter', 'Control+b');
    await type('two');
    await press('Shift+Enter', 'Control+b');
    await type('x');
    expect(area.getFormattedText(8, 9)).to.equal('x');
    expect([area.displayText, area.lineCount]).to.eql(['one\ntwo\nx', 3]);
    expect(area.getFormattedText(4, 7)).to.equal('<b>two</b>');
    area.select(0, 3);
    await press('Control+i');
    expect(area.text).to.match(/^<p><i>one<\/i><\/p><p>/);
    while (area.canUndo) area.undo();
    expect(area.text).to.equal('one');
  });

  describe('is sanitised, and loads nothing,', () => {
    it('when it is assigned or inserted', async () => {
      const area = await mountRich(unsafe);
      expect(area.text).to.equal('Safe link');
      area.text = '';
      area.insert(0, unsafe);
      expect(area.text).to.equal('Safe link');
      expectNothingFetched();
    });

    it('when it is pasted', async () => {
      await copyMarkup(
        '<b onclick="run()">Safe</b><img src="data:,"><a href="javascript:run()">link</a>',
      );
      const area = await mountRich();
      const inputs = record(area, 'input');
      area.focus();
      await press('Control+v');
      await eventually(() => expect([area.text, inputs.length]).to.eql(['<b>Safe</b>link', 1]));
    });

    itWithDevtools('drag and drop', 'when it is dropped', async () => {
      const area = await mountRich('one two');
      const [x, y] = pointOf(area, 4);
      const data = { items: [{ mimeType: 'text/html', data: unsafe }], dragOperationsMask: 1 };
      for (const step of ['dragEnter', 'dragOver', 'drop']) {
        await devtools('Input.dispatchDragEvent', { type: step, x, y, data });
      }
      await eventually(() => expect(area.text).to.equal('one Safe linktwo'));
      expectNothingFetched();
    });
  });

  it('reports a link, resolved against baseUrl, instead of following it', async () => {
    const area = await mountRich('<a href="page.html">A link</a> and more', 'base-url="/docs/"');
    const links = record(area, 'u-link-activated');
    await click(pointOf(area, 3));
    await press('Control+Enter');
    area.readOnly = true;
    await click(pointOf(area, 1));
    const detail = { link: `${location.origin}/docs/page.html`, href: 'page.html' };
    expect(links.map((event) => event.detail)).to.eql([detail, detail, detail]);
  });

  it('refuses more than its limit, and keeps the old text', async () => {
    const area = await mountRich('old');
    const tooMuch = 'x'.repeat(richTextLimit + 1);
    area.text = tooMuch;
    area.insert(0, tooMuch);
    await copyMarkup(`${tooMuch}y`);
    area.focus();
    await press('Control+v');
    await eventually(() => expect(part(area, 'error').textContent).to.contain('too much'));
    expect(area.text).to.equal('old');
    expect(takeWarnings()[0]).to.contain(`Use at most ${richTextLimit}`);
  });

  it('changes format with its text, and submits the markup', async () => {
    const form = await mount(
      '<form><u-text-area name="n" required text="<b>a</b>"></u-text-area></form>',
    );
    const area = form.firstElementChild;
    const states = [];
    for (const textFormat of ['rich-text', 'plain-text', 'auto-text']) {
      area.textFormat = textFormat;
      await updated(area);
      states.push([area.displayText, new FormData(form).get('n')]);
    }
    expect(states).to.eql([
      ['a', '<b>a</b>'],
      ['<b>a</b>', '<b>a</b>'],
      ['a', '<b>a</b>'],
    ]);
    area.remove(0, 1);
    expect(area.validity.valueMissing).to.equal(true);
  });

  describe('and a change of format', () => {
    const typed = 'if a<b  then\nmail <bob@x.org> &amp;';
    async function switchTo(area, textFormat) {
      area.textFormat = textFormat;
      await updated(area);
      return area.displayText;
    }

    it('keeps typed text as it was seen, with the focus and the cursor', async () => {
      const area = await mountText();
      area.focus();
      const [first, second] = typed.split('\n');
      await type(first);
      await press('Enter');
      await type(second);
      for (const format of ['auto-text', 'rich-text', 'auto-text', 'plain-text', 'rich-text']) {
        expect(await switchTo(area, format), format).to.equal(typed);
      }
      await type('!');
      expect(await switchTo(area, 'plain-text')).to.equal(`${typed}!`);
    });

    it('keeps it from a framework that assigns the last value that it heard of', async () => {
      const area = await mountText();
      area.focus();
      await type('a<b');
      await switchTo(area, 'rich-text');
      area.value = 'a<b';
      expect(area.displayText).to.equal('a<b');
    });

    const preparations = {
      'a script trims it': (area) =>
        area.addEventListener('input', () => (area.value = area.value.trimStart())),
      'it replaces markup that was shown': async (area) => {
        Object.assign(area, { textFormat: 'rich-text', text: '<p>Tom &amp; Jerry</p>' });
        await updated(area);
        await switchTo(area, 'plain-text');
      },
    };
    for (const [how, prepare] of Object.entries(preparations)) {
      it(`keeps typed text when ${how}`, async () => {
        const area = await mountText();
        await prepare(area);
        area.focus();
        await press('Control+a');
        await type('a<b <bob@x.org>');
        await press('Home', ' ', 'Delete');
        const seen = area.displayText;
        expect((await switchTo(area, 'rich-text')).trim()).to.equal(seen.trim());
        expect(await switchTo(area, 'plain-text')).to.equal(seen);
      });
    }

    it('keeps text that was pasted by script, or restored by the browser', async () => {
      for (const fill of ['paste', 'formStateRestoreCallback']) {
        const area = await mountText();
        await area[fill](typed);
        expect(await switchTo(area, 'rich-text'), fill).to.equal(typed);
      }
    });

    it("gives a script's text back whole, in whichever order it and the format are set", async () => {
      const area = Object.assign(await mountText(), { text: typed });
      await switchTo(area, 'rich-text');
      expect(await switchTo(area, 'plain-text')).to.equal(typed);
      const rich = await mountRich('old');
      expect(Object.assign(rich, { text: typed, textFormat: 'plain-text' }).text).to.equal(typed);
    });

    it('gives formats back if the plain text was left alone', async () => {
      const area = await mountRich('<b>a</b>');
      area.focus();
      await press('End', '<');
      expect(await switchTo(area, 'plain-text')).to.equal('a<');
      await switchTo(area, 'rich-text');
      expect(area.text).to.equal('<b>a&lt;</b>');
    });

    it('reads markup that the user was shown, and has edited, as markup', async () => {
      const area = await mountRich('<b>a</b>');
      expect(await switchTo(area, 'plain-text')).to.equal('<b>a</b>');
      area.focus();
      await press('End');
      await type('<i>b</i>');
      expect(await switchTo(area, 'rich-text')).to.equal('ab');
    });
  });

  it('keeps links of the schemes that are listed, and warns once of each other', async () => {
    const link = (href) => `<a href="${href}">a</a>`;
    const area = await mountRich('', 'link-schemes="GEO, help: javascript data"');
    for (const href of ['geo:1,2', 'help:x', 'mailto:a@b.c', '#top', 'a/b:c']) {
      area.text = link(href);
      expect(area.text).to.equal(link(href));
    }
    for (const href of ['appid://a', 'appid://b', ' java\nscript:run()', 'data:text/html,a']) {
      area.text = link(href);
      expect(area.text).to.equal('a');
    }
    expect(takeWarnings()).to.eql([
      '<u-text-area>: links to "appid:" lost their address. List it in link-schemes to keep them.',
    ]);
  });

  it('inserts only the body of a whole document, whatever its fields are named', async () => {
    for (const markup of [
      '<html><head><title>T</title></head>\n<body><b>a</b></body></html>',
      '<html>\r\n<body>\r\n<!--StartFragment--><b>a</b><!--EndFragment-->\r\n</body>\r\n</html>',
      '<b>a</b><form><input name="childNodes"></form>',
    ]) {
      const area = await mountRich('[]');
      area.insert(1, markup);
      expect(area.text).to.equal('[<b>a</b>]');
    }
  });

  it('loads again what it has accepted', async () => {
    const { text } = await mountRich(`<p>${'&'.repeat(400)}`.repeat(600), 'hidden');
    expect(text.length).to.be.above(richTextLimit);
    expect((await mountRich(text, 'hidden')).text === text).to.equal(true);
  });

  it('refuses what would be too long to load again', async () => {
    const area = await mountRich('old');
    area.text = `<a href="/${'x'.repeat(100_000)}">${'<p>a'.repeat(1000)}`;
    expect([area.text, takeWarnings().length]).to.eql(['old', 1]);
    area.text = `<a href="/${'x'.repeat(richTextLimit - 100)}">ab</a>`;
    area.focus();
    await press('ArrowRight', 'Enter');
    expect(area.displayText).to.equal('ab');
    expect(part(area, 'error').textContent).to.contain('too much');
  });

  it('stands an item beside its bullet, whichever way its text runs', async () => {
    for (const [dir, item] of Object.entries({ rtl: 'one', ltr: 'אחד' })) {
      const area = await mountRich(`<ul><li>${item}</li></ul>`, `dir="${dir}"`);
      const range = new Range();
      const li = part(area, 'control').querySelector('li');
      range.selectNodeContents(li);
      const side = dir === 'rtl' ? 'right' : 'left';
      expect(range.getBoundingClientRect()[side]).to.be.closeTo(
        li.getBoundingClientRect()[side],
        1,
      );
    }
  });

  it("runs under Trusted Types, and leaves DOMPurify's policy to the page", async () => {
    const page = await openPage({
      head: `${script}<script src="/node_modules/dompurify/dist/purify.js"></script>`,
      body: '<u-text-area text-format="rich-text" text="<i>a</i>"></u-text-area>',
      headers: {
        'Content-Security-Policy':
          "style-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html dompurify",
      },
    });
    const area = page.document.querySelector('u-text-area');
    const results = [area.text, page.DOMPurify.sanitize('<b>b</b>')];
    area.text = '<u>c</u>';
    expect([...results, area.text, page.problems]).to.eql(['<i>a</i>', '<b>b</b>', '<u>c</u>', []]);
  });
});
