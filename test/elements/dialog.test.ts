import { expect, oneEvent } from '@open-wc/testing';
import { registerTranslation, showAlert, showConfirm, showPrompt } from '../../src/index.js';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { isNamedAndDescribed } from '../harness/suites/naming.js';
import { behavesLikeEveryOverlay } from '../harness/suites/overlay.js';
import {
  box,
  eventually,
  focused,
  loadJson,
  loadUbuntuFont,
  mount,
  part,
  record,
  updated,
} from '../harness/support/dom.js';
import { accessibleNodes, devtools, itWithDevtools } from '../harness/support/engine.js';
import { wheel } from '../harness/support/gestures.js';
import { centerOf, click, doubleClick, press, tap, type } from '../harness/support/input.js';
import { expectClose } from '../harness/support/numbers.js';
import { closing, expectFocus, mountIds, opening, panelBox } from '../harness/support/overlays.js';

const { Dialog: measured } = await loadJson('/test/harness/fixtures/metrics.json');

async function openDialog(attributes = 'standard-buttons="ok cancel"', content = '') {
  const parts = await mountIds(
    `<button id="opener">Open</button>
    <u-dialog id="dialog" title-text="Title" text="Text" ${attributes}>${content}</u-dialog>`,
  );
  parts.opener.focus();
  await opening(parts.dialog, () => void (parts.result = parts.dialog.show()));
  return parts;
}

describe('<u-dialog>', () => {
  isNamedAndDescribed((attributes) => `<u-dialog open ${attributes}>Words</u-dialog>`, {
    role: 'dialog',
    takesLabels: false,
    isModal: true,
  });
  behavesLikeEveryElement('<u-dialog title-text="Title">Words</u-dialog>', {
    isOverlay: true,
    except: ['open'],
    values: { standardButtons: 'yes no' },
  });
  behavesLikeEveryOverlay(
    '<u-dialog title-text="Title" text="Text" standard-buttons="ok cancel"></u-dialog>',
  );

  it('takes the focus back from a frame behind it, but not from one inside it', async () => {
    const { behind, inside, dialog, name } = await mountIds(`<iframe id="behind"></iframe>
      <u-dialog id="dialog"><input id="name"><iframe id="inside"></iframe></u-dialog>`);
    await opening(dialog);
    await type('A');
    behind.contentWindow.focus();
    await expectFocus(name);
    await type('da');
    expect([name.value, dialog.open]).to.eql(['Ada', true]);
    await click(inside);
    await type('x');
    await expectFocus(inside);
    expect(name.value).to.equal('Ada');
  });

  it("has the toolkit's sizes", async () => {
    await loadUbuntuFont();
    const { dialog } = await openDialog();
    const panel = part(dialog, 'panel');
    const boxes = ['panel', 'title', 'text', 'ok', 'cancel'].map((name) =>
      box(part(dialog, name), panel),
    );
    const expected = [measured.shape.box, measured.title.box, measured.text.box];
    expectClose(boxes.flat(), [...expected, ...measured.buttons].flat(), 0.5);
    const { x, y, width, height } = panelBox(dialog);
    expectClose([x + width / 2, y + height / 2], [innerWidth / 2, innerHeight / 2], 1);
  });

  for (const name of ['ok', 'cancel', 'yes', 'no', 'save', 'discard', 'close']) {
    it(`resolves with "${name}" for that button`, async () => {
      const { dialog, result, opener } = await openDialog(`standard-buttons="${name}"`);
      const detail = await closing(dialog, () => click(part(dialog, name)));
      expect([await result, detail.result]).to.eql([name, name]);
      await expectFocus(opener);
    });
  }

  const dismissals = {
    Escape: () => press('Escape'),
    'a click outside': () => click([5, 300]),
    'close()': (dialog) => dialog.close(),
    'open = false': (dialog) => (dialog.open = false),
    removal: (dialog) => dialog.parentElement.remove(),
  };
  for (const [way, dismiss] of Object.entries(dismissals)) {
    it(`resolves with null for ${way}`, async () => {
      const { dialog, result } = await openDialog();
      const again = dialog.show();
      await dismiss(dialog);
      expect([await result, await again]).to.eql([null, null]);
    });
  }

  it('resolves only with a choice that was not vetoed', async () => {
    const { dialog, result } = await openDialog();
    dialog.addEventListener('u-closing', (event) => {
      if (event.detail.result === 'ok') event.preventDefault();
    });
    await click(part(dialog, 'ok'));
    expect(dialog.open).to.equal(true);
    dialog.close('later');
    expect(await result).to.equal('later');
  });

  it('closes with the value of a button in its slot', async () => {
    const { result, plain, erase, dialog } = await openDialog(
      '',
      '<u-button slot="buttons" id="plain">Help</u-button><u-button slot="buttons" id="erase" value="erase">Erase</u-button>',
    );
    await click(plain);
    expect(dialog.open).to.equal(true);
    await click(erase);
    expect(await result).to.equal('erase');
  });

  it('closes for a valid form with method="dialog"', async () => {
    const { result, dialog } = await openDialog(
      '',
      '<form method="dialog"><input required><u-button type="submit" value="sent">Send</u-button></form>',
    );
    await press('Enter');
    expect(dialog.open).to.equal(true);
    await press('a', 'Enter');
    expect(await result).to.equal('sent');
  });

  for (const name of ['ok', 'yes', 'save']) {
    it(`stays open for ${name} until such a form is valid`, async () => {
      const { result, dialog } = await openDialog(
        `standard-buttons="${name}"`,
        '<form method="dialog"><u-text-field aria-label="Name" required></u-text-field></form>',
      );
      await click(part(dialog, name));
      expect(dialog.open).to.equal(true);
      await type('a');
      await click(part(dialog, name));
      expect(await result).to.equal(name);
    });
  }

  for (const [name, attributes] of [
    ['cancel', 'method="dialog"'],
    ['discard', 'method="dialog"'],
    ['ok', 'method="dialog" novalidate'],
    ['ok', 'method="dialog" hidden'],
    ['ok', 'method="post"'],
  ]) {
    it(`closes for ${name} with an invalid <form ${attributes}>`, async () => {
      const { result, dialog } = await openDialog(
        `standard-buttons="${name}"`,
        `<form ${attributes}><input required></form>`,
      );
      await click(part(dialog, name));
      expect(await result).to.equal(name);
    });
  }

  it('closes for ok when the only invalid field is out of sight', async () => {
    const { result, dialog } = await openDialog(
      'standard-buttons="ok"',
      '<form method="dialog"><fieldset><input><input required hidden></fieldset></form>',
    );
    await click(part(dialog, 'ok'));
    expect(await result).to.equal('ok');
  });

  itWithDevtools('double-click', 'gets no second half of a double click on an option', async () => {
    const { dialog } = await openDialog(
      undefined,
      `<u-combo-box aria-label="Size"><u-option>Small</u-option></u-combo-box>
      <button style="display: block; width: 100%; height: 120px">Covered</button>`,
    );
    const [box, covered] = dialog.children;
    const clicks = record(covered, 'click', 'dblclick');
    await opening(box, () => click(box));
    const closed = oneEvent(box, 'u-closed');
    const [x, y] = centerOf(box.firstElementChild);
    await doubleClick(box.firstElementChild, () => closed);
    expect([document.elementFromPoint(x, y) === covered, clicks.length]).to.eql([true, 0]);
  });

  it('accepts for Enter in a field, but not in a text area', async () => {
    const { result, dialog } = await openDialog(undefined, '<textarea></textarea><input>');
    await press('Enter');
    expect(dialog.open).to.equal(true);
    await press('Tab', 'Enter');
    expect(await result).to.equal('ok');
  });

  it('keeps Tab going round inside it', async () => {
    const { dialog, field } = await openDialog(undefined, '<input id="field"><input disabled>');
    const order = [part(dialog, 'ok'), part(dialog, 'cancel'), field];
    await expectFocus(field);
    for (const next of order) {
      await press('Tab');
      await expectFocus(next);
    }
    await press('Shift+Tab');
    await expectFocus(order[1]);
  });

  it('starts on autofocus, and otherwise not on a button that destroys', async () => {
    const first = await openDialog(undefined, '<input><input id="wanted" autofocus>');
    await expectFocus(first.wanted);
    const { dialog } = await openDialog('standard-buttons="discard cancel"');
    await expectFocus(part(dialog, 'cancel'));
  });

  it('starts at the top of a long text, which the keys scroll', async () => {
    const { dialog } = await openDialog(undefined, '<p style="height: 2000px">Terms</p>');
    const scroller = dialog.shadowRoot.querySelector('u-scroll-view');
    expect(scroller.scrollTop).to.equal(0);
    await press('PageDown');
    await eventually(() => expect(scroller.scrollTop).to.be.above(100));
  });

  it('keeps the page behind from clicks and the wheel', async () => {
    const { dialog, opener, root } = await openDialog();
    root.style.height = '3000px';
    const clicks = record(opener, 'click');
    await wheel([20, 300], { deltaY: 300 });
    await closing(dialog, () => click(opener));
    expect([clicks.length, scrollY]).to.eql([0, 0]);
  });

  itWithDevtools('touch', 'does not pass on a tap that dismisses it', async () => {
    const { dialog, opener } = await openDialog();
    const clicks = record(opener, 'click');
    await closing(dialog, () => tap(opener));
    expect(clicks).to.have.length(0);
  });

  it('words its buttons in the nearest language, live', async () => {
    const { dialog, root } = await openDialog();
    const labels = () => ['ok', 'cancel'].map((name) => part(dialog, name).text);
    root.lang = 'de-AT';
    registerTranslation('de', { cancel: 'Abbrechen' });
    await eventually(() => expect(labels()).to.eql(['OK', 'Abbrechen']));
    root.lang = 'en';
    await eventually(() => expect(labels()).to.eql(['OK', 'Cancel']));
  });

  itWithDevtools('read the accessibility tree', 'is named and described', async () => {
    await openDialog();
    const [{ name, description, modal }] = await accessibleNodes('dialog');
    expect([name, description, modal]).to.eql(['Title', 'Text', true]);
  });
});

describe('showAlert(), showConfirm() and showPrompt()', () => {
  const openDialogs = () => [...document.querySelectorAll('u-dialog[open]')];
  const expectAsking = (text) =>
    eventually(() => {
      expect(openDialogs().map((dialog) => dialog.text)).to.eql([text]);
      expect(openDialogs()[0].contains(document.activeElement)).to.equal(true);
    });

  afterEach(() =>
    eventually(() => expect(document.querySelector('body > u-dialog')).to.equal(null)),
  );

  it('take turns, and then give the focus back', async () => {
    const { opener } = await mountIds('<button id="opener">Open</button>');
    opener.focus();
    const answers = Promise.all([
      showAlert('<b>One</b>'),
      showConfirm({ text: 'Two', titleText: 'Title' }),
      showConfirm('Three'),
      showConfirm('Four', { destructive: true, acceptText: 'Delete' }),
    ]);
    for (const [text, key] of [
      ['<b>One</b>', 'Enter'],
      ['Two', 'Enter'],
      ['Three', 'Escape'],
      ['Four', 'Enter'],
    ]) {
      await expectAsking(text);
      await press(key);
    }
    expect(await answers).to.eql([undefined, true, false, false]);
    await expectFocus(opener);
  });

  itWithDevtools('double-click', 'are not answered by what is left of earlier input', async () => {
    const answers = Promise.all([showConfirm('One'), showConfirm('Two')]);
    await expectAsking('One');
    await doubleClick(openDialogs()[0].firstElementChild, () => expectAsking('Two'));
    await expectAsking('Two');
    await devtools('Input.dispatchKeyEvent', {
      type: 'keyDown',
      key: 'Enter',
      text: '\r',
      autoRepeat: true,
    });
    await press('Escape');
    expect(await answers).to.eql([true, false]);
  });

  itWithDevtools('double-click', 'keep the rest of a double click from the page', async () => {
    const covered = await mount('<button style="position: fixed; inset: 0; width: 100%"></button>');
    const clicks = record(covered, 'click');
    const answer = showConfirm('Sure?');
    await expectAsking('Sure?');
    await doubleClick(openDialogs()[0].firstElementChild, () => answer);
    expect([await answer, clicks.length]).to.eql([true, 0]);
  });

  it('give the text that was typed over the suggestion, or null', async () => {
    const answers = Promise.all([showPrompt('Name', { value: 'Untitled' }), showPrompt('Again')]);
    await expectAsking('Name');
    await press('a', 'b', 'Enter');
    await expectAsking('Again');
    await press('c', 'Escape');
    expect(await answers).to.eql(['ab', null]);
  });

  it('go on to the next when one is removed', async () => {
    const answers = Promise.all([showConfirm('One'), showConfirm('Two')]);
    await expectAsking('One');
    openDialogs()[0].remove();
    await expectAsking('Two');
    await press('Enter');
    expect(await answers).to.eql([false, true]);
  });

  it("take the caller's theme and direction", async () => {
    const { opener, root } = await mountIds(
      '<u-theme name="suru-dark" dir="rtl"><button id="opener">Open</button></u-theme>',
    );
    await updated(root);
    opener.focus();
    const answer = showAlert('Hello');
    await expectAsking('Hello');
    const { backgroundColor, direction } = getComputedStyle(part(openDialogs()[0], 'panel'));
    expect([backgroundColor, direction]).to.eql(['rgb(17, 17, 17)', 'rtl']);
    focused().click();
    await answer;
  });
});
