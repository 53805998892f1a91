import { css, type CSSResult } from 'lit';

/** The kinds of news that a toast, a banner or a badge can bring. */
export const tones = ['information', 'positive', 'warning', 'negative'] as const;
export type Tone = (typeof tones)[number];

/** A tone differs by more than its colour. */
export const toneIcons: Record<Tone, string> = {
  information: 'dialog-information',
  positive: 'object-select',
  warning: 'dialog-warning',
  negative: 'dialog-error',
};

/** A class for each tone, which gives its colour and that of text on it. */
export const toneStyles: CSSResult = css`
  .information {
    --_tone: var(--u-activity);
    --_on-tone: var(--u-activity-text);
  }

  .positive {
    --_tone: var(--u-positive);
    --_on-tone: var(--u-positive-text);
  }

  .warning {
    --_tone: var(--u-warning);
    --_on-tone: var(--u-warning-text);
  }

  .negative {
    --_tone: var(--u-negative);
    --_on-tone: var(--u-negative-text);
  }
`;

/** A pale ground of the tone, with deep text. Small text on Ubuntu's full colours is hard to read. */
export function toneWash(percent: number): CSSResult {
  return css`
    background-color: color-mix(in srgb, var(--_tone) ${percent}%, var(--u-background));
    color: color-mix(in srgb, var(--_tone) 40%, var(--u-background-text));
  `;
}
