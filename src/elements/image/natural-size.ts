/** The size of the file that an `<img>` has loaded. */
export function naturalSize(image: HTMLImageElement): [width: number, height: number] {
  // For a drawing in the page, WebKit gives the size of its box. A copy comes from memory at once.
  const copy = image.ownerDocument.createElement('img');
  if (/\.svg|svg\+xml/i.test(image.src)) copy.src = image.src;
  const { naturalWidth, naturalHeight } = copy.naturalWidth ? copy : image;
  // A drawing may have no size of its own. These are the sizes that CSS gives one.
  return [naturalWidth || 300, naturalHeight || 150];
}
