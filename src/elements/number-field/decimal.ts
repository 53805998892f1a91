// Arithmetic on numbers as they are written, so that 0.1 + 0.2 is 0.3.

/** Any decimal with this many digits comes back from a double unchanged. */
export const exactDigits = 15;
export const mostDecimals = 18;

/** Made when first used, since a page's first formatter loads the browser's data on languages. */
let plainFormat: Intl.NumberFormat | undefined;

/** A number with no exponent, and without the noise that a double's arithmetic leaves. */
export function plainText(number: number): string {
  const exact = Number.isInteger(number) ? number : Number(number.toPrecision(exactDigits));
  plainFormat ??= new Intl.NumberFormat('en', {
    useGrouping: false,
    maximumFractionDigits: mostDecimals,
  });
  return plainFormat.format(exact).replace(/^-0$/, '0');
}

/** Writes numbers as whole multiples of one small unit. */
function toUnits(number: number): bigint {
  const [whole = '', fraction = ''] = plainText(number).split('.');
  return BigInt(whole + fraction.padEnd(mostDecimals, '0'));
}

function fromUnits(units: bigint): number {
  return Number(`${units}e-${mostDecimals}`);
}

export interface Steps {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly size: number;
  /** Whether values must lie on steps, which count from `min`, or else from 0. */
  readonly isStrict: boolean;
}

function stepAtOrBelow(units: bigint, { min = 0, size, isStrict }: Steps): bigint {
  const step = toUnits(size);
  if (!isStrict || step === 0n) return units;
  return units - ((((units - toUnits(min)) % step) + step) % step);
}

/** The steps on either side of a value. They are the same if it lies on one. */
export function stepsAround(value: number, steps: Steps): [below: number, above: number] {
  const units = toUnits(value);
  const below = stepAtOrBelow(units, steps);
  return [fromUnits(below), fromUnits(below === units ? units : below + toUnits(steps.size))];
}

/** Goes some steps up or down, as far as the limits. Getting onto a step counts as one. */
export function stepped(value: number, count: number, steps: Steps): number {
  const { min, max, size } = steps;
  const [below, above] = stepsAround(value, steps);
  let units = toUnits(count > 0 ? below : above) + BigInt(count) * toUnits(size);
  if (max !== undefined && units > toUnits(max)) units = stepAtOrBelow(toUnits(max), steps);
  if (min !== undefined && units < toUnits(min)) units = toUnits(min);
  return fromUnits(units);
}
