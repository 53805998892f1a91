import { color, groupOfTable, pixels, type Group } from './dtcg-values.js';
import type { Changes, Look } from './look.js';
import type { PaletteChanges } from './palettes.js';
import { defaultGridUnit } from './sizes.js';

/** The key in `$extensions` under which a palette's group names its parent theme. */
export const extensionKey = 'suru-elements';

const hasMembers = (table: object): boolean => Object.keys(table).length > 0;

function valueSetGroups(sets: Record<string, PaletteChanges>): Group {
  const used = Object.entries(sets).filter(([, palette]) => hasMembers(palette));
  return groupOfTable(Object.fromEntries(used), (palette) => groupOfTable(palette, color));
}

/**
 * A theme as DTCG tokens, in one group. Derived colours are left out, since they would
 * not follow an edit of the file.
 */
export function writeTheme(
  name: string,
  parent: string,
  { moreContrast, states, radius, fontFamily, fontWeight }: Changes,
  { palette }: Look,
): Record<string, unknown> {
  const members = {
    $extensions: { [extensionKey]: { parent } },
    ...valueSetGroups({ normal: palette, ...states }),
    'more-contrast': valueSetGroups({ normal: moreContrast }),
    radius: groupOfTable(radius, (gridUnits) => pixels(gridUnits * defaultGridUnit)),
    'font-family': fontFamily ? { $type: 'fontFamily', $value: fontFamily } : {},
    'font-weight': fontWeight ? { $type: 'fontWeight', $value: fontWeight } : {},
  };
  const used = Object.entries(members).filter(([, member]) => hasMembers(member));
  return { [name]: Object.fromEntries(used) };
}
