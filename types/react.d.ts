import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { ElementOf, Listeners, Overriding, Settings, Tag } from './elements.js';

type Tags = {
  [T in Tag]: Overriding<
    DetailedHTMLProps<HTMLAttributes<ElementOf<T>>, ElementOf<T>>,
    Settings<T> & Listeners<T>
  >;
};

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}
