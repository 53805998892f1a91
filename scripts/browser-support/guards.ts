import type { Guard } from './judge.js';

const inScripts: Guard[] = [
  {
    features: [
      'api.Touch',
      'api.TouchEvent',
      'api.TouchList',
      ...['start', 'move', 'end', 'cancel'].map((phase) => `api.Element.touch${phase}_event`),
    ],
    reason: 'Only Safari on a Mac lacks them, and it has no touch screen.',
  },
  {
    features: ['api.HTMLElement.focus.options_focusVisible_parameter'],
    reason: 'The browser decides for itself whether to show the focus ring.',
  },
  {
    features: ['api.Element.ariaLabelledByElements', 'api.Element.ariaDescribedByElements'],
    files: ['a11y/aria-controller.ts', 'elements/tab-bar/panels.ts', 'forms/list-control.ts'],
    reason: 'The text is copied into aria-label or aria-description.',
  },
  {
    features: ['api.Element.ariaControlsElements'],
    reason: 'Assistive technology is not told of the relation. Names, roles and states remain.',
  },
  {
    features: ['api.Element.ariaActiveDescendantElement'],
    files: [
      'elements/combo-box/long/long-list.ts',
      'forms/list-control.ts',
      'forms/say-active-option.ts',
    ],
    reason: 'A live region says which option is active.',
  },
  {
    features: [
      'api.CommandEvent',
      'api.HTMLButtonElement.command',
      'api.HTMLButtonElement.commandForElement',
      'api.HTMLElement.command_event',
    ],
    files: ['elements/button/invoker.ts', 'overlay/invokers.ts', 'overlay/overlay-element.ts'],
    reason: 'Our button sends our overlays the event itself. Native ones have no commands there.',
  },
  {
    features: ['api.HTMLElement.showPopover.options_source_parameter'],
    files: ['overlay/top-layer.ts'],
    reason: 'A popup keeps its own place in the tab order. The focus still moves in and back.',
  },
  {
    features: ['api.Element.currentCSSZoom'],
    files: ['elements/item/layout/mapping.ts', 'overlay/cover-viewport.ts'],
    reason: 'The zoom is taken to be 1.',
  },
  {
    features: ['api.ScrollTimeline', 'api.Element.animate.options_timeline_parameter'],
    files: ['elements/scrollbar/bar-painter.ts'],
    reason: 'A script moves the thumb.',
  },
  {
    features: ['api.ResizeObserverEntry.devicePixelContentBoxSize'],
    files: ['elements/skin/picture.ts'],
    reason: 'The size is worked out from the pixel ratio.',
  },
  {
    features: [
      'api.HTMLCanvasElement.getContext.2d_context.options_willReadFrequently_parameter',
      'api.fetch.options_parameter.keepalive',
      'api.fetch.options_parameter.priority',
    ],
    reason: 'These are hints.',
  },
  {
    features: ['api.Selection.getComposedRanges', 'api.Selection.direction'],
    files: ['elements/text-area/rich/dom-selection.ts'],
    reason: "The selection's range and focus node are read.",
  },
  {
    features: ['api.FileSystemFileHandle.createWritable', 'api.FileSystemWritableFileStream'],
    files: ['files/save-file.ts'],
    reason: 'With no file picker there is no handle, and the file is downloaded.',
  },
];

const inWebView: Guard[] = [
  {
    features: ['api.Location.ancestorOrigins'],
    files: ['elements/webview/page/bridge.ts'],
    reason: 'The bridge greets each origin that the page lists.',
  },
  {
    features: ['api.CSS.highlights_static', 'api.Highlight', 'css.selectors.highlight'],
    files: ['elements/webview/page/find.ts'],
    reason: 'The active match is selected.',
  },
  {
    features: [
      'api.NavigateEvent',
      'api.Navigation',
      'api.NavigationDestination',
      'api.Window.navigation',
    ],
    files: ['elements/webview/page/leaving.ts', 'elements/webview/page/navigation.ts'],
    reason: 'The first runs only in Controlled Frame. The second follows clicks and forms.',
  },
  {
    features: ['api.PerformanceResourceTiming.responseStatus'],
    files: ['elements/webview/page/start-agent.ts'],
    reason: 'An error with an empty body shows as an empty page.',
  },
];

const inStyles: Guard[] = [
  {
    features: ['css.properties.forced-color-adjust'],
    reason: 'Safari has no forced colours. An icon has a fallback for preserve-parent-color.',
  },
  {
    features: ['css.properties.overflow-anchor'],
    reason: 'It turns off scroll anchoring, which a browser without it does not do.',
  },
  {
    features: ['css.at-rules.starting-style'],
    reason: 'Things appear with no transition.',
  },
  {
    features: ['css.properties.content-visibility'],
    files: ['elements/slots-layout/similar-rows.ts', 'elements/webview/page/page-text.ts'],
    reason: 'Everything is laid out.',
  },
  {
    features: ['css.properties.scrollbar-width'],
    files: ['styles/no-scrollbar.styles.ts'],
    reason: '::-webkit-scrollbar hides it.',
  },
  {
    features: ['css.properties.scrollbar-width'],
    files: [
      'elements/page/page.styles.ts',
      'elements/text-area/text-area.styles.ts',
      'scroll/drag-recognizer.ts',
    ],
    reason: 'The scroller is taken to have the usual scrollbar, and works with it.',
  },
  {
    features: ['align-content', 'align-items', 'justify-content'].map(
      (property) => `css.properties.${property}.safe`,
    ),
    files: [
      'elements/empty-state/empty-state.pending.css',
      'elements/empty-state/empty-state.styles.ts',
      'elements/image/image.styles.ts',
      'elements/text-area/text-area.styles.ts',
    ],
    reason: 'The same alignment without `safe` comes first.',
  },
  {
    features: ['css.properties.field-sizing'],
    files: ['elements/text-area/text-area.styles.ts'],
    reason: 'A script sizes the editor.',
  },
  {
    features: ['css.properties.corner-shape', 'css.types.superellipse'],
    files: ['elements/shape/shape.styles.ts'],
    reason: 'A script draws the same outline.',
  },
  {
    features: ['css.properties.user-select'],
    files: ['scroll/scroll-physics-controller.ts'],
    reason: '-webkit-user-select is set with it.',
  },
  {
    features: ['css.types.attr.type_function', 'css.types.type'],
    files: [
      'elements/item/item.pending.css',
      'elements/label/label.pending.css',
      'elements/theme/theme.pending.css',
    ],
    reason: 'The element gets its size once it is defined.',
  },
];

/** All that the library uses though one of the oldest supported browsers lacks it. */
export const guards: Guard[] = [...inScripts, ...inWebView, ...inStyles];
