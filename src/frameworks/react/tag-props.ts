import type { DetailedHTMLProps, HTMLAttributes, JSX } from 'react';

type Tag = keyof HTMLElementTagNameMap;

/** What JSX allows on a tag. The build adds the library's tags, from types/react.d.ts. */
export type TagProps<Name extends Tag> = Name extends keyof JSX.IntrinsicElements
  ? JSX.IntrinsicElements[Name]
  : DetailedHTMLProps<HTMLAttributes<HTMLElementTagNameMap[Name]>, HTMLElementTagNameMap[Name]>;
