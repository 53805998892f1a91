// Work that an element's sample does not show. To add a case, add an entry.
import type { PageStack } from '../../../dist/index.js';
import { atSize, lifeOf, parse, times, type Scenario } from './scenario.js';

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
