import { laidOut } from './dom.js';
import { mountIds } from './overlays.js';
import { sameOrigin } from './sites.js';

/** The colour that each character of a drawing stands for. */
export const inks = {
  '.': '#00000000',
  '#': '#000000ff',
  r: '#ff0000ff',
  w: '#ffffffff',
  g: '#00ff00ff',
  b: '#0000ffff',
  y: '#ffff00ff',
  c: '#00ffffff',
  m: '#ff00ffff',
  '~': '#50ffcf20',
};

/** A drawing of one colour, with a border that has no marks. */
export const filled = (ink) => `... .${ink}. ...`;

/** The bytes of a PNG file. A drawing is its rows of characters, between spaces. */
export function png(drawing) {
  const rows = drawing.trim().split(/\s+/);
  const canvas = document.createElement('canvas');
  Object.assign(canvas, { width: rows[0].length, height: rows.length });
  const context = canvas.getContext('2d');
  rows.forEach((row, y) =>
    [...row].forEach((ink, x) =>
      Object.assign(context, { fillStyle: inks[ink] }).fillRect(x, y, 1, 1),
    ),
  );
  return [...atob(canvas.toDataURL().split(',')[1])].map((byte) => byte.charCodeAt(0));
}

let folders = 0;

/** Serves a new folder of drawings or bytes, with a list of their names. Gives the list's address. */
export async function serveSkin(files, site = sameOrigin, headers = {}) {
  const folder = `skin-${folders++}`;
  const list = [...new TextEncoder().encode(JSON.stringify(Object.keys(files)))];
  const pages = Object.entries({ 'skin.json': list, ...files })
    .filter(([, content]) => content !== null)
    .map(([name, content]) => [
      `${folder}/${name}`,
      { bytes: typeof content === 'string' ? png(content) : content, headers },
    ]);
  await site.serve(Object.fromEntries(pages));
  return site.url(`${folder}/skin.json`);
}

/** Mounts markup in a skin of these files, or at this address. Gives the elements by their ids. */
export async function mountSkin(files, markup) {
  const src = typeof files === 'string' ? files : await serveSkin(files);
  const elements = await mountIds(
    `<u-skin id="skin" src="${src}">${markup}</u-skin>`,
    'padding: 20px',
  );
  await laidOut(elements.root);
  return elements;
}

/** The images that an element shows, but not those of the elements inside it. */
export function pictures({ shadowRoot }) {
  return [...shadowRoot.querySelectorAll('canvas')].filter((canvas) => canvas.checkVisibility());
}

/** The character for each pixel in a rectangle of a canvas, or `?` for another colour. */
export function inksIn(canvas, ...rectangle) {
  const { data } = canvas.getContext('2d').getImageData(...rectangle);
  const hex = [...data].map((byte) => byte.toString(16).padStart(2, '0')).join('');
  const inkOf = (color) => Object.keys(inks).find((ink) => inks[ink] === `#${color}`) ?? '?';
  return hex.match(/.{8}/g).map(inkOf).join('');
}

/** The colour of the first pixel of each image that an element shows. */
export function shown(element) {
  return pictures(element)
    .map((canvas) => inksIn(canvas, 0, 0, 1, 1))
    .join('');
}
