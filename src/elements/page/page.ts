import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { HostRuleController } from '../../core/host-rule-controller.js';
import { reflected, text, zeroOrMore } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { lineage } from '../../dom/flat-tree.js';
import { places } from '../../navigation/places.js';
import { ScrollPhysicsController } from '../../scroll/scroll-physics-controller.js';
import type { PageParams, PageStack } from '../page-stack/page-stack.js';
import { columnPadding, styles } from './page.styles.js';

/**
 * One screen of an application. It fills its parent, and gives its content the height that is left.
 *
 * @slot - The content. A scroller, a stack, or a split or swipe view fills it.
 * @slot header - At the top, usually a `<u-page-header>`.
 * @slot footer - At the bottom.
 * @csspart content - The box around the content, which scrolls if that is too tall.
 * @fires {CustomEvent<{ params: Record<string, string> }>} u-params-changed - It has come onto a stack for an address, or is now there for another. This bubbles.
 * @fires {CustomEvent<{ query: URLSearchParams }>} u-query-changed - A stack with `routing` has first given it a `query`, or has given it another. This bubbles.
 * @fires {CustomEvent<{ proceed: () => void }>} u-leaving - It is about to come off its stack. Cancel this to stay, and call `proceed()` to leave after all. This bubbles.
 * @fires {CustomEvent<null>} u-left - It has come off its stack, and is out of sight. This bubbles.
 */
export class Page extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** Its address on a stack that has `routing`, such as `/notes/:id`, or `*` for any that no other page has. */
  @property(reflected(text)) path = '';

  /** The decoded parameters of its address, such as `{ id: '7' }`. */
  params: Readonly<Record<string, string>> = {};

  /** The query of its address, such as `?sort=name`. To change it, go to another address. */
  query: URLSearchParams = new URLSearchParams();

  /** Sets the content in a column in the middle, with margins, of at most this many grid units. With 0, it reaches the edges. */
  @property(zeroOrMore) contentWidth = 0;

  constructor() {
    super();
    new HostRuleController(this, () => ({
      '--_u-page-padding': this.contentWidth > 0 ? columnPadding(this.contentWidth) : undefined,
    }));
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

declare global {
  interface HTMLElementEventMap {
    'u-params-changed': CustomEvent<{ params: PageParams }>;
    'u-query-changed': CustomEvent<{ query: URLSearchParams }>;
    'u-leaving': CustomEvent<{ proceed: () => void }>;
    'u-left': CustomEvent<null>;
  }
}
