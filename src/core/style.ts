import type { CSSResult, LitElement } from 'lit';

/** The look of an element, apart from its behaviour. */
export interface Style<Item = HTMLElement> {
  /** Follows the element's own CSS in its shadow root. Select `:host` and parts, as `[part=label]`. */
  readonly css?: string | CSSResult;
  /** Draws the visuals in place of the default ones, after each update. Gives what Lit can render. */
  template?(styledItem: Item): unknown;
}

/** A style, or only its CSS. */
export type StyleInput<Full = Style> = Full | string | CSSResult;

/** Where a style's template draws in an element, and what it draws in place of, as selectors. */
export interface StyleSurface {
  /** The box that the visuals fill. Without one, they fill the element. */
  readonly box?: string;
  /** What is no longer painted. Focus rings are outlines, and so they stay. */
  readonly cleared?: string;
  /** What is no longer seen, unless the style's CSS gives it back its opacity. */
  readonly unseen?: string;
  /** Any other rules that make way for the visuals. */
  readonly css?: string;
  /** The visuals may be its only label, so they stay when colours are forced. */
  readonly isLabel?: boolean;
}

export interface StyledElement extends LitElement {
  readonly styleName: string;
  readonly customStyle: StyleInput | null;
  readonly isHydrated: boolean;
  activeStyle?: Style | undefined;
}
