// Work that an element's sample does not show. To add a case, add an entry.
import type { PageStack, TextArea } from '../../../dist/index.js';
import { atSize, lifeOf, parse, times, type Scenario, type Steps } from './scenario.js';

const repeated =
  (markupFor: (index: number) => string): Scenario =>
  (form, count) =>
    lifeOf(form, times(count, markupFor).join(''), true);

/** Steps that each do one thing to every element of a kind, in one task. */
function onEach<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  markupFor: (count: number) => string,
  changes: Record<string, (element: HTMLElementTagNameMap[Tag]) => unknown>,
): Scenario {
  return (form, count) => {
    form.innerHTML = markupFor(count);
    const elements = [...form.querySelectorAll(tag)];
    return Object.fromEntries(
      Object.entries(changes).map(([name, change]) => [name, (): void => elements.forEach(change)]),
    );
  };
}

const radios = (count: number): string =>
  times(count, (index) => `<u-radio name="n" value="${index}">Text</u-radio>`).join('');

const radioChanges: Record<string, (radio: HTMLElementTagNameMap['u-radio']) => unknown> = {
  check: (radio) => (radio.checked = true),
  'set value': (radio) => (radio.value += '!'),
  require: (radio) => (radio.required = true),
  disable: (radio) => (radio.disabled = true),
  remove: (radio) => radio.remove(),
};

function anchored(anchorsFor: (index: number) => string): Scenario {
  return (form, count) => {
    const markup = times(
      count,
      (index) =>
        `<u-item id="i${index}" width="10" height="10" anchors="${anchorsFor(index)}"></u-item>`,
    );
    form.innerHTML = `<u-item width="600" height="400">${markup.join('')}</u-item>`;
    const [parent, ...items] = form.querySelectorAll('u-item');
    return {
      'width += 1': () => items.forEach((item) => (item.width += 1)),
      'width = x / 100': () => items.forEach((item) => (item.width = item.x / 100)),
      'resize parent': () => parent && (parent.width += 50),
    };
  };
}

function pushing(tag: string): Scenario {
  const page =
    '<u-page><u-page-header slot="header" title-text="Title"></u-page-header>Text</u-page>';
  return (form, count) => {
    form.innerHTML = `<${tag} style="height: 400px">${page}</${tag}>`;
    const stack = form.firstElementChild as PageStack;
    const pages = [...parse(page.repeat(count)).children] as HTMLElement[];
    return {
      push: async (): Promise<void> => {
        for (const each of pages) await stack.push(document.importNode(each, true));
      },
      pop: async (): Promise<void> => {
        while (stack.pop()) await stack.updateComplete;
      },
    };
  };
}

/** A step that works on one text area, or on a native one. */
function inText(markup: string, steps: (area: TextArea, count: number) => Steps): Scenario {
  return (form, count) => {
    form.innerHTML = markup;
    return steps(form.firstElementChild as TextArea, count);
  };
}

const longParagraph = (area: TextArea, count: number): Steps => ({
  assign: () => (area.value = 'one word. '.repeat(count / 10)),
});

const streamOfLines = (area: TextArea, count: number): Steps => ({
  append: async (): Promise<void> => {
    for (let line = 0; line < count; line++) {
      area.appendText(`Line ${line} of the log\n`);
      await Promise.resolve();
    }
  },
});

export const namedCases: Record<string, Scenario> = {
  'u-radio of one name': repeated(
    (index) => `<u-radio name="n" value="${index}" ${index === 1 ? 'checked' : ''}>Text</u-radio>`,
  ),
  'u-radio in pairs': repeated((index) => `<u-radio name="n${index >> 1}" required>Text</u-radio>`),
  'u-radio changes': onEach('u-radio', radios, radioChanges),
  'u-radio-group changes': onEach(
    'u-radio',
    (count) => `<u-radio-group name="group">${radios(count)}</u-radio-group>`,
    radioChanges,
  ),
  'u-checkbox with labels': atSize(
    200,
    repeated(
      (index) => `<label for="c${index}">Text</label><u-checkbox id="c${index}"></u-checkbox>`,
    ),
  ),
  'u-item anchored to its parent': atSize(
    200,
    anchored(() => 'right: parent.right'),
  ),
  'u-item anchored in a chain': atSize(
    200,
    anchored((index) => `left: ${index === 0 ? 'parent' : `i${index - 1}`}.right`),
  ),
  'u-item in many parents': atSize(100, (form, count) => {
    const card =
      '<u-item width="200" height="40"><u-item anchors="right: parent.right">Text</u-item></u-item>';
    return lifeOf(form, card.repeat(count), false);
  }),
  'u-page-stack pushing': atSize(10, pushing('u-page-stack')),
  'u-adaptive-page-layout pushing': atSize(10, pushing('u-adaptive-page-layout')),
  'u-text-area log': atSize(100, inText('<u-text-area follow-tail></u-text-area>', streamOfLines)),
  'u-text-area endless log': atSize(
    2000,
    inText('<u-text-area follow-tail maximum-log-lines="1000"></u-text-area>', streamOfLines),
  ),
  'u-text-area paragraph': atSize(90_000, inText('<u-text-area></u-text-area>', longParagraph)),
  'u-text-area rich paragraph': atSize(
    90_000,
    inText('<u-text-area text-format="rich-text"></u-text-area>', longParagraph),
  ),
  'native paragraph': atSize(90_000, inText('<textarea></textarea>', longParagraph)),
  'native spinner': (form, count) => {
    const style = `<style>
      @keyframes spin { to { rotate: 1turn } }
      i { display: inline-block; overflow: clip }
      i::before {
        content: ''; display: block; width: 20px; height: 20px; border: 2px solid; border-radius: 50%;
        mask: conic-gradient(transparent 10%, black); animation: spin 1s linear infinite;
      }
    </style>`;
    return lifeOf(form, style + '<i></i>'.repeat(count), false);
  },
  'native checkbox': repeated(() => '<label><input type="checkbox">Text</label>'),
  'native radio': repeated(
    (index) => `<label><input type="radio" name="n" value="${index}">Text</label>`,
  ),
};
