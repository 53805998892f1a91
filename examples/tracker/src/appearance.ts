import { useState } from 'react';

export interface Appearance {
  readonly theme: string;
  readonly accent: string;
}

const usual: Appearance = { theme: 'auto', accent: '#7c3aed' };
const storageKey = 'tracker-appearance';

function stored(): Appearance {
  try {
    return { ...usual, ...(JSON.parse(localStorage.getItem(storageKey) ?? '{}') as object) };
  } catch {
    return usual;
  }
}

/** The theme and the accent colour, which this browser remembers. */
export function useAppearance(): [Appearance, (appearance: Appearance) => void] {
  const [appearance, setAppearance] = useState(stored);
  const choose = (chosen: Appearance): void => {
    setAppearance(chosen);
    localStorage.setItem(storageKey, JSON.stringify(chosen));
  };
  return [appearance, choose];
}
