export interface Length {
  readonly amount: number;
  readonly unit: 'px' | 'gu' | '%';
}

/** Reads `200`, `200px`, `25gu` or `30%`. */
export function parseLength(text: string): Length | undefined {
  const [, amount, unit = 'px'] = /^(\d*\.?\d+)(px|gu|%)?$/.exec(text.trim().toLowerCase()) ?? [];
  return amount ? { amount: Number(amount), unit: unit as Length['unit'] } : undefined;
}

export function inPixels({ amount, unit }: Length, gridUnit: number, whole: number): number {
  return amount * { px: 1, gu: gridUnit, '%': whole / 100 }[unit];
}
