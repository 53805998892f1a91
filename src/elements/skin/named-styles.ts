// Turns a skin's images into named styles. CSS chooses the image, so a change of state needs no update.

import type { ReactiveController } from '@lit/reactive-element';
import type { Style } from '../../core/style.js';
import type { SuruElement } from '../../core/suru-element.js';
import { controls, hasStatesOf, type Layer, type SkinControl } from './controls.js';
import { worstFirst } from './file-names.js';
import { placement } from './image-css.js';
import { createPicture } from './picture.js';
import type { SkinImage } from './skin-image.js';

interface DrawnLayer extends Layer {
  /** Its class. */
  readonly name: string;
  readonly images: readonly SkinImage[];
}

const nodesByControl = new WeakMap<SuruElement, LayerNodes>();

/**
 * The nodes that a skin has in one control. A handle or a fill goes inside the part that it stands
 * for, and not in the visuals, since a drag moves that part without an update.
 */
class LayerNodes implements ReactiveController {
  readonly #host: SuruElement;
  readonly #style: SuruElement['activeStyle'];
  readonly #nodes: [node: HTMLElement, box: string | undefined][];

  constructor(host: SuruElement, layers: readonly DrawnLayer[]) {
    const page = host.ownerDocument;
    this.#host = host;
    this.#style = host.activeStyle;
    this.#nodes = layers.map(({ name, box, images }) => {
      const node = page.createElement('span');
      Object.assign(node, { className: `skin ${name}`, ariaHidden: 'true' });
      node.append(...images.map((image) => createPicture(page, image)));
      return [node, box];
    });
    host.addController(this);
  }

  hostUpdate(): void {
    if (this.#host.activeStyle === this.#style) return;
    for (const [node, box] of this.#nodes) if (box) node.remove();
    this.#host.removeController(this);
    nodesByControl.delete(this.#host);
  }

  /** Puts layers in their parts, and gives the one that has none. */
  place(): HTMLElement | undefined {
    for (const [node, box] of this.#nodes) {
      const parent = box ? this.#host.renderRoot.querySelector(box) : null;
      if (parent && node.parentNode !== parent) parent.prepend(node);
    }
    return this.#nodes.find(([, box]) => !box)?.[0];
  }
}

/** The template of a skin's style. */
function drawLayers(item: SuruElement, layers: readonly DrawnLayer[]): Node | undefined {
  const nodes = nodesByControl.get(item) ?? new LayerNodes(item, layers);
  nodesByControl.set(item, nodes);
  return nodes.place();
}

/** Layout containment keeps an image that overhangs its control from making anything scroll. */
const layerCss =
  '.skin{position:absolute;inset:0;z-index:-1;contain:layout;pointer-events:none}' +
  '.skin>*{display:none;position:absolute}';

/** The image that sizes a control, if some image matches in every state. */
function defaultImage(
  { alternatives = [] }: SkinControl,
  images: readonly SkinImage[],
): SkinImage | undefined {
  const imageFor = (state: string): SkinImage | undefined =>
    images.find(({ states }) => states.join() === state);
  const each = alternatives.map(imageFor);
  return (each.every(Boolean) ? each[0] : undefined) ?? imageFor('');
}

/** The images as if the control were always in its usual states. */
function assumingUsualStates({ usualStates = [] }: SkinControl, images: SkinImage[]): SkinImage[] {
  return images.map((image) => ({
    ...image,
    states: image.states.filter((state) => !usualStates.includes(state)),
  }));
}

/** A layer's images, worst match first. Most layers need one that matches in every state. */
function imagesFor(control: SkinControl, layer: Layer, all: SkinImage[]): SkinImage[] {
  const sets = layer.subjects.map((subject) => {
    const own = all.filter((image) => image.subject === subject && hasStatesOf(control, image));
    const images = worstFirst(own, Object.keys(control.states));
    return defaultImage(control, images) ? images : assumingUsualStates(control, images);
  });
  return sets.find((set) => layer.allowsGaps || defaultImage(control, set)) ?? [];
}

/** `:not(#_)` outweighs the control's own rules, and `:where()` gives all states equal specificity. */
function selectorFor({ anchor, states }: SkinControl, names: readonly string[]): string {
  const conditions = names.map((name) => `:where(${states[name] ?? ''})`);
  const isInput = names.includes('pressed') || names.includes('hovered');
  if (isInput && states.disabled) conditions.push(`:where(:not(${states.disabled}))`);
  return `${anchor}:not(#_)${conditions.join('')}`;
}

function imageCss(control: SkinControl, layer: DrawnLayer, image: SkinImage): string {
  const on = selectorFor(control, image.states);
  const within = (node: string): string => `${on} ${node},${on}+* ${node}`;
  const pictures = `.${layer.name}>*`;
  const picture = `.${layer.name}>:where(:nth-child(${layer.images.indexOf(image) + 1}))`;
  const opacity = image.states.includes('disabled') ? 1 : 'var(--_ink,1)';
  const rules =
    `${within(pictures)}{display:none}` +
    `${within(picture)}{display:block;opacity:${opacity};${placement(image)}}` +
    (layer.show?.(on, image) ?? '');
  // After a tap, a touch screen leaves :hover on.
  return image.states.includes('hovered') ? `@media not (pointer:coarse){${rules}}` : rules;
}

const unlessForcedColors = (rules: string): string => `@media not (forced-colors:active){${rules}}`;

function cssFor(control: SkinControl, layer: DrawnLayer): string {
  const { images, box, fit, fallback = '' } = layer;
  const usual = defaultImage(control, images);
  if (images.length === 0) return unlessForcedColors(fallback);
  const skinned = [
    box ? `@layer{${box}{position:relative;isolation:isolate}}` : '',
    usual && fit?.(usual),
    ...images.map((image) => imageCss(control, layer, image)),
  ];
  return unlessForcedColors(skinned.join(''));
}

function styleFor(control: SkinControl, layers: DrawnLayer[]): Style<SuruElement> {
  const { states, css = '' } = control;
  // `--_ink` is the opacity of the control's text and images.
  const dimmed = states.disabled ? `${selectorFor(control, ['disabled'])}{--_ink:50%}` : '';
  const drawn = layers.filter(({ images }) => images.length > 0);
  return {
    css: [
      layerCss,
      ':host{--_ink:initial}',
      dimmed,
      css,
      ...layers.map((layer) => cssFor(control, layer)),
    ].join(''),
    template: (item) => drawLayers(item, drawn),
  };
}

interface SkinStyles {
  readonly styles: Record<string, Style<SuruElement>>;
  /** The subjects that are unused because they have no image for the default state. */
  readonly incomplete: string[];
}

export function skinStyles(all: SkinImage[]): SkinStyles {
  // A skin inside another does not paint the outer one's window again.
  const styles: SkinStyles['styles'] = all.length > 0 ? { SkinStyle: {} } : {};
  const incomplete = new Set(all.map(({ subject }) => subject));
  for (const [styleName, control] of Object.entries(controls)) {
    const layers = control.layers.map((layer, index) => ({
      ...layer,
      name: `skin-${index}`,
      images: imagesFor(control, layer, all),
    }));
    const used = layers.flatMap(({ images }) => images);
    for (const { subject } of used) incomplete.delete(subject);
    if (used.length > 0) styles[styleName] = styleFor(control, layers);
  }
  return { styles, incomplete: [...incomplete] };
}
