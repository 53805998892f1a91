export const axisNames = ['x', 'y'] as const;
export type AxisName = (typeof axisNames)[number];
export type Point = Record<AxisName, number>;

export function perAxis<Value>(valueOf: (name: AxisName) => Value): Record<AxisName, Value> {
  return { x: valueOf('x'), y: valueOf('y') };
}

export function leadingAxis({ x, y }: Point): AxisName {
  return Math.abs(x) > Math.abs(y) ? 'x' : 'y';
}
