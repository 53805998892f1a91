// eslint-disable-next-line no-restricted-imports -- this is the one place that corrects it
import { isServer as isInNode } from 'lit';

/** Lit's own flag is true anywhere in Node, even in a test that has a window from jsdom. */
export const isServer =
  (isInNode as boolean) && !(globalThis as Partial<typeof globalThis>).document?.defaultView;
