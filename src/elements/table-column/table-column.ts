import { css, type CSSResultGroup, type PropertyDeclaration } from 'lit';
import { functionType, type ItemFunction } from '../../collection/item-reader.js';
import {
  flag,
  keyword,
  numberWhere,
  reflected,
  text,
  type PropertyType,
} from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { fromJson } from '../../util/from-json.js';

/** The options of `Intl.NumberFormat` or `Intl.DateTimeFormat`. */
export type FormatOptions = Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;

const pixels = numberWhere(
  'a number of pixels, from 0 to 10000',
  (width) => width >= 0 && width <= 10_000,
);

const widthType: PropertyType<number> = {
  ...pixels,
  parse: (input) => pixels.parse(typeof input === 'string' ? input.replace(/px\s*$/i, '') : input),
};

const optionsType: PropertyType<FormatOptions> = {
  allowed: 'an object of options for Intl, or its JSON',
  parse: (input): FormatOptions | undefined => {
    const options = typeof input === 'string' ? fromJson(input || '{}') : input;
    return typeof options === 'object' && options && !Array.isArray(options) ? options : undefined;
  },
};

const choicesType: PropertyType<readonly unknown[]> = {
  allowed: 'an array, or words with commas between',
  parse: (input): readonly unknown[] | undefined => {
    if (typeof input !== 'string') return Array.isArray(input) ? input : undefined;
    const choices = fromJson(input);
    return Array.isArray(choices)
      ? (choices as unknown[])
      : input.split(',').flatMap((word) => word.trim() || []);
  },
};

/** One column of a table. It draws nothing itself, and may hold a `<template>` for its cells. */
export class TableColumn extends SuruElement {
  static override styles: CSSResultGroup = css`
    :host {
      display: none !important;
    }
  `;

  /** The field of each item to show, such as `size` or `owner.name`. */
  @property(reflected(text)) field = '';

  /** The words in its header. */
  @property(text) titleText = '';

  /** The words in its footer. The table has a footer row if any column has these. */
  @property(text) footerText = '';

  /** In pixels. Columns with 0 share the room that the others leave, and have at least 120. */
  @property(widthType) width = 0;

  /** Lets the user sort by it. */
  @property(flag) sortable = false;

  /** Keeps it in view, at the start, while the others scroll sideways. */
  @property(flag) frozen = false;

  /** Where its text stands. `auto` is the end for numbers, and otherwise the start. */
  @property(keyword(['auto', 'start', 'center', 'end'], { left: 'start', right: 'end' }))
  align: 'auto' | 'start' | 'center' | 'end' = 'auto';

  /** Lets its text take more lines, instead of being cut short. */
  @property(flag) wrap = false;

  /** How to show, sort and edit its values, in the page's language. */
  @property(keyword(['text', 'number', 'date'])) format: 'text' | 'number' | 'date' = 'text';

  /** Options for a `format` of `number` or `date`, such as `{ style: 'currency', currency: 'EUR' }`. */
  @property(optionsType) formatOptions: FormatOptions | undefined = undefined;

  /** Draws a cell: `(item, index)` gives a Lit template, a node, or a string that shows as text. */
  @property(functionType) delegate: ItemFunction | undefined = undefined;

  /** Lets the user edit its cells. */
  @property(flag) editable = false;

  /** The values that an edit may choose among. */
  @property(choicesType) choices: readonly unknown[] | undefined = undefined;

  override requestUpdate(
    name?: PropertyKey,
    oldValue?: unknown,
    options?: PropertyDeclaration,
  ): void {
    super.requestUpdate(name, oldValue, options);
    (this.parentElement as Partial<SuruElement> | null | undefined)?.requestUpdate?.();
  }
}
