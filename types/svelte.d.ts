import type { HTMLAttributes } from 'svelte/elements';
import type { ElementOf, Listeners, Overriding, Settings, Tag } from './elements.js';

type Tags = {
  [T in Tag]: Overriding<HTMLAttributes<ElementOf<T>>, Settings<T> & Listeners<T>>;
};

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends Tags {}
}
