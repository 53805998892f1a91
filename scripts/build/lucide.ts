// Reads Lucide's drawings, each as the data of one path.
import { readdirSync, readFileSync } from 'node:fs';

type Shape = [tag: string, attributes: Record<string, string>];

const folder = 'node_modules/lucide-static/icons';

function ellipse(x: number, y: number, rx: number, ry: number): string {
  const half = (width: number): string => `a${rx} ${ry} 0 1 0 ${width} 0`;
  return `M${x - rx} ${y}${half(2 * rx)}${half(-2 * rx)}`;
}

function rectangle(x: number, y: number, width: number, height: number, radius: number): string {
  const corner = (right: number, down: number): string =>
    radius ? `a${radius} ${radius} 0 0 1 ${right * radius} ${down * radius}` : '';
  const [across, along] = [width - 2 * radius, height - 2 * radius];
  return (
    `M${x + radius} ${y}h${across}${corner(1, 1)}v${along}${corner(-1, 1)}` +
    `h${-across}${corner(-1, -1)}v${-along}${corner(1, -1)}z`
  );
}

function pathData([tag, attributes]: Shape): string {
  const size = (name: string): number => Number(attributes[name] ?? 0);
  const { d = '', points } = attributes;
  switch (tag) {
    case 'path':
      // A relative start must count from the origin, not from the end of the shape before.
      return d.startsWith('m') ? `M0 0${d}` : d;
    case 'line':
      return `M${size('x1')} ${size('y1')} ${size('x2')} ${size('y2')}`;
    case 'polyline':
      return `M${points}`;
    case 'circle': {
      const circle = (radius: number): string => ellipse(size('cx'), size('cy'), radius, radius);
      // A path is stroked as a whole, so a smaller ring fills a dot.
      return circle(size('r')) + (attributes.fill && size('r') > 0.5 ? circle(size('r') / 2) : '');
    }
    case 'ellipse':
      return ellipse(size('cx'), size('cy'), size('rx'), size('ry'));
    case 'rect': {
      const [width, height] = [size('width'), size('height')];
      const radius = Math.min(size('rx') || size('ry'), width / 2, height / 2);
      return rectangle(size('x'), size('y'), width, height, radius);
    }
    default:
      throw new Error(`No conversion of <${tag}> to path data.`);
  }
}

function shapesIn(svg: string): Shape[] {
  return Array.from(svg.matchAll(/<(?!svg)(\w+)([^>]*)>/g), ([, tag = '', attributes = '']) => [
    tag,
    Object.fromEntries(
      Array.from(attributes.matchAll(/([\w-]+)="([^"]*)"/g), ([, name = '', value = '']) => [
        name,
        value,
      ]),
    ),
  ]);
}

/** Every name, with those that Lucide keeps for icons that it has renamed. */
export function allLucideNames(): string[] {
  return readdirSync(folder).map((file) => file.replace('.svg', ''));
}

export function lucidePath(name: string): string {
  return shapesIn(readFileSync(`${folder}/${name}.svg`, 'utf8'))
    .map(pathData)
    .join('');
}
