import { OnDemand } from '../../core/on-demand.js';
import { quote } from '../../core/warn.js';
import { announceChange, registry, type Drawing, type IconSet, type IconSource } from './store.js';

function toDrawing(name: string, source: unknown): Drawing | undefined {
  const drawing = Object(typeof source === 'string' ? { svg: source } : source) as Partial<
    Record<'path' | 'svg' | 'url', unknown>
  >;
  const { path, svg, url } = drawing;
  const isSvg = typeof svg === 'string' && svg.includes('<svg');
  if (isSvg || typeof path === 'string' || typeof url === 'string') return drawing as Drawing;
  console.warn(
    `suru-elements: the icon ${quote(name)} cannot be ${quote(source)}. ` +
      'Use SVG markup, or an object with path, svg or url.',
  );
  return undefined;
}

/** Adds icons by name, or replaces built-in ones. Icons already on the page follow. */
export function registerIcons(icons: Record<string, IconSource>): void {
  for (const [name, source] of Object.entries(icons)) {
    const drawing = toDrawing(name, source);
    if (drawing) registry.icons.set(name, drawing);
  }
  announceChange();
}

/** Adds a whole set, used as `name="prefix:icon"`: a table, or a function that looks one up. */
export function registerIconSet(prefix: string, icons: Record<string, IconSource> | IconSet): void {
  registry.sets.set(
    prefix,
    typeof icons === 'function' ? icons : (name): IconSource | undefined => ownEntry(icons, name),
  );
  announceChange();
}

function ownEntry<Value>(table: Record<string, Value>, name: string): Value | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

export function findIcon(name: string): Drawing | undefined {
  const [, prefix = '', nameInSet = ''] = /^([^:]+):(.*)$/.exec(name) ?? [];
  const fromSet = registry.sets.get(prefix)?.(nameInSet);
  if (fromSet) return toDrawing(name, fromSet);
  return registry.icons.get(name) ?? ownEntry(registry.builtIn ?? {}, name);
}

export function provideBuiltInIcons(icons: Record<string, Drawing>): void {
  if (registry.builtIn) return;
  registry.builtIn = icons;
  announceChange();
}

const builtInCode = new OnDemand(async () => {
  const code = await import('./built-in-icons.js');
  provideBuiltInIcons(code.builtInIcons);
  return code;
});

/** Says whether the built-in icons are here. They are fetched, so that no element need carry them all. */
export function hasBuiltInIcons(user: Parameters<typeof builtInCode.for>[0]): boolean {
  return !!(registry.builtIn ?? builtInCode.for(user));
}

/** Says where the package's `dist/icons/` is served, for `lucide:` names. `suru.js` and the autoloader look beside themselves. */
export function setIconFolder(address: string | URL): void {
  registry.folder = String(address).replace(/\/?$/, '/');
  announceChange();
}
