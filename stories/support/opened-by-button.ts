import type { Args } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { elementFrom } from './element-meta.js';

let count = 0;

/** A docs page shows several stories at once, so each needs ids of its own. */
export function uniqueId(): string {
  return `story-${++count}`;
}

/** Renders an overlay from a story's args, with a button that opens it. */
export function openedByButton(
  tag: 'u-dialog' | 'u-drawer' | 'u-menu' | 'u-popover' | 'u-toast' | 'u-tooltip',
  label: string,
  content = '',
): (args: Args) => TemplateResult {
  return (args) => {
    const [id, overlay] = [uniqueId(), elementFrom(tag, args, content)];
    if ('for' in overlay) overlay.for = id;
    const show = (): void => void ('for' in overlay || overlay.show());
    return html`<u-button id=${id} @click=${show}>${label}</u-button>${overlay}`;
  };
}
