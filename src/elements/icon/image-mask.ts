import type { Drawing } from './registry.js';

function svgUrl(markup: string): string {
  // Markup copied from an HTML page has no namespace, and an image needs one.
  const image = /<svg[^>]*\sxmlns\s*=/.test(markup)
    ? markup
    : markup.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  return `data:image/svg+xml,${encodeURIComponent(image.trim())}`;
}

/** The `mask-image` that paints a drawing, or nothing for one that is a path. */
export function imageMask(drawing: Drawing | undefined): string {
  if (!drawing || 'path' in drawing) return '';
  return `url("${CSS.escape('svg' in drawing ? svgUrl(drawing.svg) : drawing.url)}")`;
}
