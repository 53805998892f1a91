// Counts of updates and layouts, which hold what `npm run bench -- growth` times.
import { expect } from '@open-wc/testing';
import { eventually, laidOut, mount, part, updated } from '../harness/support/dom.js';
import { devtools, itWithDevtools } from '../harness/support/engine.js';
import { backButtonOf, newPage, pageMarkup } from '../harness/support/stacks.js';

const many = (markupFor, length = 40) =>
  Array.from({ length }, (_, index) => markupFor(index)).join('');

/** The most updates that one of the elements has during some work. */
async function mostUpdates(elements, work) {
  const counts = [...elements].map((element) => {
    const counter = { count: 0, hostUpdated: () => counter.count++ };
    element.addController(counter);
    return counter;
  });
  await work();
  await Promise.all([...elements].map(updated));
  return Math.max(...counts.map(({ count }) => count));
}

async function layoutsIn(work) {
  const read = async () =>
    (await devtools('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount');
  await devtools('Performance.enable');
  const before = await read();
  await work();
  const after = await read();
  await devtools('Performance.disable');
  return after.value - before.value;
}

describe('work on many elements', () => {
  const radios = many((index) => `<u-radio name="n" value="${index}"></u-radio>`);

  it('updates a radio group a few times for a reset, or for all its radio buttons', async () => {
    const form = await mount('<form><u-radio-group name="n" value="30"></u-radio-group></form>');
    const group = form.firstElementChild;
    expect(await mostUpdates([group], () => (group.innerHTML = radios))).to.be.below(4);
    group.value = '5';
    expect(await mostUpdates([group], () => form.reset())).to.be.below(8);
    expect(new FormData(form).getAll('n')).to.eql(['30']);
  });

  it('numbers the radio buttons of a set in their order, after any moves', async () => {
    const root = await mount(`<div>${radios}</div>`);
    root.prepend(root.lastElementChild);
    root.children[1].remove();
    await eventually(() => {
      const said = [...root.children].map((radio) => part(radio, 'control'));
      expect(said.map((each) => `${each.ariaPosInSet}/${each.ariaSetSize} `).join('')).to.equal(
        many((index) => `${index + 1}/39 `, 39),
      );
    });
  });

  it('keeps one radio button on in a set that is put together outside the page', async () => {
    const box = document.createElement('div');
    const [first, second] = [0, 1].map(() =>
      box.appendChild(Object.assign(document.createElement('u-radio'), { name: 'n' })),
    );
    first.checked = true;
    second.checked = true;
    expect(first.checked).to.equal(false);
    second.remove();
    (await mount('<div></div>')).append(box);
    expect(part(first, 'control').tabIndex).to.equal(0);
  });

  it('updates a control once for any number of new children', async () => {
    const box = await mount('<u-combo-box></u-combo-box>');
    const append = () => many(() => box.append(document.createElement('u-option')));
    expect(await mostUpdates([box], append)).to.equal(1);
  });

  for (const tag of ['u-checkbox', 'u-slider', 'u-text-field', 'u-button']) {
    it(`enables a <${tag}> from a disabled fieldset only when it is back`, async () => {
      const fieldset = await mount(`<fieldset disabled><${tag}></${tag}></fieldset>`);
      const control = fieldset.firstElementChild;
      expect(await mostUpdates([control], () => control.remove())).to.equal(0);
      fieldset.after(control);
      await updated(control);
      expect(part(control, 'control').disabled).to.equal(false);
    });
  }

  it('finds the labels of a control as they come, change and go in one task', async () => {
    const root = await mount('<div><label>Around<u-checkbox id="box"></u-checkbox></label></div>');
    const box = root.querySelector('u-checkbox');
    const [around, label, other] = [
      box.parentNode,
      ...['label', 'label'].map((tag) => document.createElement(tag)),
    ];
    other.htmlFor = 'box';
    label.textContent = 'Label';
    other.textContent = 'Other';
    for (const [change, labels] of [
      [() => root.prepend(label), [around]],
      [() => (label.htmlFor = 'box'), [label, around]],
      [() => root.append(other), [label, around, other]],
      [() => (label.htmlFor = 'none'), [around, other]],
      [() => other.remove(), [around]],
    ]) {
      change();
      box.checked = !box.checked;
      const { ariaLabelledByElements, ariaLabel } = part(box, 'control');
      const text = labels.map(({ textContent }) => textContent.trim()).join(' ');
      if ('ariaLabelledByElements' in Element.prototype)
        expect(ariaLabelledByElements).to.have.ordered.members(labels);
      else expect(ariaLabel).to.equal(text);
    }
  });

  it('leaves the headers of covered pages alone in a push or a pop', async () => {
    const stack = await mount(`<u-page-stack>${pageMarkup('root')}</u-page-stack>`);
    const [second, third] = [newPage('second'), newPage('third')];
    await stack.push(second);
    await updated(stack);
    const updates = await mostUpdates(stack.querySelectorAll('u-page-header'), async () => {
      await stack.push(third);
      await updated(stack);
      backButtonOf(third).click();
    });
    expect([updates, stack.currentPage.id]).to.eql([0, 'second']);
  });

  for (const [name, anchorsFor] of Object.entries({
    'their parent': () => 'right: parent.right; bottom: parent.bottom',
    'each other': (index) => `left: ${index ? `i${index - 1}` : 'parent'}.right; margins: 2`,
  })) {
    for (const dir of ['ltr', 'rtl']) {
      const mountItems = async () => {
        const parent = await mount(
          `<u-item dir="${dir}" width="600" height="50">${many(
            (index) =>
              `<u-item id="i${index}" width="5" height="5" anchors="${anchorsFor(index)}"></u-item>`,
          )}</u-item>`,
        );
        await laidOut(parent);
        return [...parent.children];
      };
      const widen = (items) => items.map((item) => ((item.width += 1), [item.x, item.width]));

      it(`reads items anchored to ${name} as they will be laid out, in ${dir}`, async () => {
        const items = await mountItems();
        const read = widen(items);
        await laidOut(items[0]);
        expect(read).to.eql(items.map(({ offsetLeft, offsetWidth }) => [offsetLeft, offsetWidth]));
      });

      itWithDevtools('count layouts', `does so with no layout: ${name}, ${dir}`, async () => {
        const items = await mountItems();
        expect(await layoutsIn(() => widen(items))).to.be.below(4);
      });
    }
  }

  it('reads an item rightly when more than geometry has changed', async () => {
    const root = await mount(`<div><u-item width="400" height="50">
      <u-item id="a"><p><span>Hi</span></p></u-item><u-item width="10" anchors="left: a.right"></u-item>
    </u-item></div>`);
    const item = root.querySelector('[anchors]');
    for (const change of [
      () => (root.querySelector('span').firstChild.data = 'Much longer words'),
      () => (root.dir = 'rtl'),
    ]) {
      await laidOut(root);
      change();
      item.width += 10;
      const { x } = item;
      await laidOut(root);
      expect(x).to.equal(item.x);
    }
  });

  for (const markup of [
    '<u-action-bar><u-action text="Cut"></u-action></u-action-bar>',
    '<u-item width="90" height="9"><u-item anchors="right: parent.right">Text</u-item></u-item>',
    '<u-adaptive><div when="width >= 150">Wide</div><div>Narrow</div></u-adaptive>',
    '<u-adaptive-page-layout style="height: 20px"><div>One</div></u-adaptive-page-layout>',
  ]) {
    itWithDevtools(
      'count layouts',
      `shares layouts among ${/<[\w-]+/.exec(markup)}>s`,
      async () => {
        const mountAll = async () => laidOut(await mount(`<div>${markup.repeat(40)}</div>`));
        expect(await layoutsIn(mountAll)).to.be.below(12);
      },
    );
  }
});
