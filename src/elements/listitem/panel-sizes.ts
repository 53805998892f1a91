// In grid units. The sizes are fixed so that a row can open without measuring anything.
export const iconButtonWidth = 6;
export const textButtonWidth = 10;
export const panelPadding = 0.5;

export function panelWidth(actions: readonly { iconName: string }[]): number {
  return actions.reduce(
    (sum, { iconName }) => sum + (iconName ? iconButtonWidth : textButtonWidth),
    panelPadding,
  );
}
