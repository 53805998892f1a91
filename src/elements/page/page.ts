import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { SuruElement } from '../../core/suru-element.js';
import { lineage } from '../../dom/flat-tree.js';
import { places } from '../../navigation/places.js';
import { ScrollPhysicsController } from '../../scroll/scroll-physics-controller.js';
import type { PageStack } from '../page-stack/page-stack.js';
import { styles } from './page.styles.js';

/**
 * One screen of an application. It fills its parent, and gives its content the height that is left.
 *
 * @slot - The content. A scroller, a stack, or a split or swipe view fills it.
 * @slot header - At the top, usually a `<u-page-header>`.
 * @slot footer - At the bottom.
 * @csspart content - The box around the content, which scrolls if that is too tall.
 */
export class Page extends SuruElement {
  static override styles: CSSResultGroup = styles;

  constructor() {
    super();
    new ScrollPhysicsController(this, {
      scroller: (): HTMLElement | null => this.renderRoot.querySelector('[part=content]'),
      dragsWithMouse: false,
    });
  }

  /** The stack or layout that it is on. */
  get pageStack(): PageStack | null {
    return (places.byPage.get(this)?.stack as PageStack | undefined) ?? null;
  }

  /** False while it is hidden by a stack or a swipe view, or is otherwise inert. */
  get active(): boolean {
    return !lineage(this).some((element) => element.hasAttribute('inert'));
  }

  protected override render(): TemplateResult {
    return html`
      <slot name="header"></slot>
      <div part="content"><slot></slot></div>
      <slot name="footer"></slot>
    `;
  }
}
