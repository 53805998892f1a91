// The cases that every element gets from its sample markup.
import { lifeOf, parse, times, type Scenario } from './scenario.js';

/** What the manifest and the screenshot sheets say of an element. */
export interface Subject {
  readonly tag: string;
  readonly markup: string;
  readonly isControl: boolean;
  readonly takesChildren: boolean;
  readonly takesModel: boolean;
  readonly opens: boolean;
}

function sampleOf({ tag, markup }: Subject): { sample: DocumentFragment; element: Element } {
  const sample = parse(markup);
  const element = sample.querySelector(tag);
  if (!element) throw new Error(`The sample of <${tag}> has no such element.`);
  return { sample, element };
}

function markupOf(fragment: DocumentFragment): string {
  return Array.from(fragment.children, ({ outerHTML }) => outerHTML).join('');
}

/** Gives a copy of some markup ids of its own, and keeps its references to them. */
function withOwnIds(markup: string, index: number): string {
  const ids = Array.from(markup.matchAll(/ id="(\w+)"/g), ([, id]) => id);
  if (ids.length === 0) return markup;
  return markup.replace(new RegExp(`(?<=="|: )(${ids.join('|')})(?=[".])`, 'g'), `$1${index}`);
}

function instances(subject: Subject): Scenario {
  const { sample, element } = sampleOf(subject);
  // A page may hold many overlays, but it opens few.
  element.removeAttribute('open');
  // The browser itself is superlinear in running animations, as the case "native spinner" shows.
  element.removeAttribute('running');
  const markup = markupOf(sample);
  return (form, count) =>
    lifeOf(form, times(count, (index) => withOwnIds(markup, index)).join(''), subject.isControl);
}

/** The sample, open and with no children but those in named slots, and markup to fill it with. */
function emptied(
  subject: Subject,
  count: number,
): ReturnType<typeof sampleOf> & { content: string } {
  const { sample, element } = sampleOf(subject);
  const children = [...element.querySelectorAll(':scope > :not([slot], template, br)')];
  const unit = children.map(({ outerHTML }) => outerHTML).join('') || '<div>Text</div>';
  const copy = (index: number): string =>
    withOwnIds(unit, index).replace(/ value="/g, `$&${index || ''}`);
  const content = times(count, copy).join('');
  for (const child of children) child.remove();
  element.removeAttribute('model');
  element.toggleAttribute('open', subject.opens);
  return { sample, element, content };
}

function children(subject: Subject): Scenario {
  return (form, count) => {
    const { sample, element, content } = emptied(subject, count);
    element.insertAdjacentHTML('beforeend', content);
    const { remove, ...steps } = lifeOf(form, markupOf(sample), subject.isControl);
    const more = [...parse(content).children];
    return {
      ...steps,
      'remove each': (): void => {
        for (const child of [...shown(form, subject).children]) child.remove();
      },
      'append each': (): void => {
        const parent = shown(form, subject);
        for (const child of more) parent.append(child);
      },
      remove,
    };
  };
}

function model(subject: Subject): Scenario {
  return (form, count) => {
    const items = times(count, (index) => `Item ${index}`);
    const fill = (): unknown => Object.assign(shown(form, subject), { model: items });
    return lifeOf(form, subject.markup, subject.isControl, fill);
  };
}

function shown(form: HTMLFormElement, { tag }: Subject): Element {
  return form.querySelector(tag) as Element;
}

export function casesFor(subject: Subject): Record<string, Scenario> {
  const { tag, takesChildren, takesModel } = subject;
  return {
    [`${tag} instances`]: instances(subject),
    ...(takesChildren && { [`${tag} children`]: children(subject) }),
    ...(takesModel && { [`${tag} model`]: model(subject) }),
  };
}
