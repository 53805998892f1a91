import { createElement, useEffect, useRef, type ReactElement } from 'react';
import { framingHead, pageAround, type CodeBlock } from '../../../scripts/manual/examples.js';
import { currentLook, followToolbar, initialLook } from '../look.js';

/** Keeps a frame as tall as its page. The least height leaves room for a menu or a dialog. */
function fitToPage(frame: HTMLIFrameElement, body: HTMLElement, leastHeight: number): () => void {
  const observer = new ResizeObserver(() => {
    const scale = Number(currentLook().gridUnit) / Number(initialLook.gridUnit);
    // A main view is as tall as its frame, so it would never let that shrink.
    const contentHeight = body.querySelector('u-main-view') ? 0 : body.offsetHeight;
    requestAnimationFrame(() => {
      frame.style.height = `${Math.max(contentHeight, leastHeight * scale)}px`;
    });
  });
  observer.observe(body);
  return () => observer.disconnect();
}

/** Runs an example in a page of its own, just as it would run if it were pasted into one. */
export function LiveExample({ code, options, line }: CodeBlock): ReactElement {
  const stops = useRef<(() => void)[]>([]);
  const stop = (): void => stops.current.splice(0).forEach((each) => each());
  useEffect(() => stop, []);

  return createElement('iframe', {
    key: code,
    className: 'live-example',
    title: `The example at line ${line}`,
    src: 'example.html',
    loading: 'lazy',
    'data-page': pageAround(code, framingHead),
    onLoad: ({ currentTarget }) => {
      stop();
      const frame = currentTarget as HTMLIFrameElement;
      const page = frame.contentDocument;
      if (!page) return;
      stops.current = [
        followToolbar(page.documentElement),
        fitToPage(frame, page.body, Number(options.height ?? 0)),
      ];
    },
  });
}
