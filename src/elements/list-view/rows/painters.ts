import type { ListSettings } from '../list-settings.js';
import { functionPainter, templatePainter, type Painter } from '../../../virtual/renderers.js';
import { soleFieldOf } from '../../../virtual/bound-template.js';

/** Finds what draws a list's rows and headings: its functions, or else its templates. */
export class Painters {
  readonly #host: ListSettings;
  // One painter serves every function, since an inline one is new on each render of its parent.
  readonly #byDelegate = functionPainter((item, index) => this.#host.delegate?.(item, index));
  readonly #bySectionDelegate = functionPainter((name, index) =>
    this.#host.sectionDelegate ? this.#host.sectionDelegate(name, index) : name,
  );

  constructor(host: ListSettings) {
    this.#host = host;
  }

  get row(): Painter | undefined {
    if (this.#host.model === undefined) return undefined;
    return this.#host.delegate ? this.#byDelegate : this.#byTemplate(':not([slot])', 'item');
  }

  get heading(): Painter {
    const template = this.#host.sectionDelegate
      ? undefined
      : this.#byTemplate('[slot=section]', 'section');
    return template ?? this.#bySectionDelegate;
  }

  /** The field that the rows' template binds its list item's `disabled` to. */
  get disabledField(): string | undefined {
    const template = this.#host.delegate ? null : this.#template(':not([slot])');
    return soleFieldOf(
      template?.content.querySelector('u-listitem')?.getAttribute('disabled') ?? '',
    );
  }

  #template(selector: string): HTMLTemplateElement | null {
    return this.#host.querySelector(`:scope > template${selector}`);
  }

  #byTemplate(selector: string, itemName: string): Painter | undefined {
    const template = this.#template(selector);
    return template ? templatePainter(template, this.#host, itemName) : undefined;
  }
}
