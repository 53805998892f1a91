// The parts of a Design Tokens (DTCG) file, as they are written.
import { toChannels, type HexColor } from './colors.js';
import { kebabCase } from './names.js';

export interface Token {
  $type: string;
  $value: unknown;
}

export interface Group {
  [name: string]: Token | Group;
}

export function groupOfTable<Value>(
  table: Record<string, Value>,
  token: (value: Value) => Token | Group,
): Group {
  return Object.fromEntries(
    Object.entries(table).map(([name, value]) => [kebabCase(name), token(value)]),
  );
}

export function color(hex: HexColor): Token {
  const [red, green, blue, alpha] = toChannels(hex);
  const rounded = (share: number): number => Number(share.toFixed(4));
  return {
    $type: 'color',
    $value: {
      colorSpace: 'srgb',
      components: [red, green, blue].map((channel) => rounded(channel / 255)),
      alpha: rounded(alpha),
      hex: hex.slice(0, 7),
    },
  };
}

export function pixels(value: number): Token {
  return { $type: 'dimension', $value: { value, unit: 'px' } };
}
