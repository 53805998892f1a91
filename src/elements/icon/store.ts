import { sharedState } from '../../util/shared-state.js';

/** A drawing for `<u-icon>`, which is painted in the current text colour. */
export type Drawing = {
  /** Flips the drawing in right-to-left text. */
  mirrored?: boolean;
} & (
  | {
      /** SVG path data, stroked thinly unless `filled`. */
      path: string;
      /** Defaults to `0 0 24 24`. */
      viewBox?: string;
      filled?: boolean;
    }
  | {
      /** The markup of a whole SVG image. It is used as an image, so it runs no script. */
      svg: string;
    }
  | {
      /** The address of an image on the same origin, or served with CORS. */
      url: string;
    }
);

/** A drawing, or the markup of an SVG image. */
export type IconSource = Drawing | string;

export type IconSet = (name: string) => IconSource | undefined;

interface Registry {
  readonly icons: Map<string, Drawing>;
  readonly sets: Map<string, IconSet>;
  readonly listeners: Set<() => void>;
  builtIn?: Record<string, Drawing>;
  /** The address of the package's `dist/icons/`, where it is known. */
  folder?: string;
}

export const registry = sharedState<Registry>('icons', {
  icons: new Map(),
  sets: new Map(),
  listeners: new Set(),
});

export function announceChange(): void {
  for (const listener of registry.listeners) listener();
}

/** What each file of `dist/icons/` does. The page's own icon of that name stays. */
export function addPackagedIcon(name: string, path: string): void {
  if (!registry.icons.has(name)) registry.icons.set(name, { path });
  announceChange();
}
