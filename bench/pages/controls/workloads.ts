import type { Workload } from '../../cpu.js';

const count = 300;

/** Each library's markup for a control with this label. */
export type Markup = Record<'buttons' | 'checkBoxes' | 'textFields', (label: string) => string>;

function creating(markup: (label: string) => string): Workload {
  const form = document.body.appendChild(document.createElement('form'));
  const html = Array.from({ length: count }, (_, index) => markup(`Field ${index}`)).join('');
  return {
    run: (): void => {
      form.innerHTML = html;
    },
    reset: (): void => form.replaceChildren(),
    check: (): void => {
      const drawn = [...form.querySelectorAll('*')].filter((element) =>
        element.shadowRoot?.querySelector('button, input')?.checkVisibility(),
      );
      if (drawn.length !== count) throw new Error(`${drawn.length} controls were drawn.`);
    },
  };
}

/** The same labelled controls in a form, in the same font, for each library. */
export function controlWorkloads(markup: Markup): Record<keyof Markup, Workload> {
  for (const token of ['--u-font-family', '--md-ref-typeface-plain'])
    document.documentElement.style.setProperty(token, 'sans-serif');
  return {
    buttons: creating(markup.buttons),
    checkBoxes: creating(markup.checkBoxes),
    textFields: creating(markup.textFields),
  };
}
