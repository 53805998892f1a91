import type { ReactiveController } from '@lit/reactive-element';
import type { SuruElement } from '../../core/suru-element.js';
import { createPicture } from './picture.js';
import type { SkinImage } from './skin-image.js';

export interface DrawnLayer {
  /** Its class. */
  readonly name: string;
  readonly box?: string;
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
export function drawLayers(item: SuruElement, layers: readonly DrawnLayer[]): Node | undefined {
  const nodes = nodesByControl.get(item) ?? new LayerNodes(item, layers);
  nodesByControl.set(item, nodes);
  return nodes.place();
}
