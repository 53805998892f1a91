import type { Finding } from './find-too-new.js';

/** Features that are too new, and that the library works without. */
export interface Guard {
  /** Paths in MDN's data. Each covers the features under it too. */
  readonly features: readonly string[];
  /** The files within `src/` that may use them. Without this, no use of them can do harm. */
  readonly files?: readonly string[];
  /** What a browser without them does. */
  readonly reason: string;
}

function covers({ features, files }: Guard, { feature, file }: Finding): boolean {
  return (
    features.some((each) => `${feature}.`.startsWith(`${each}.`)) &&
    (!files || files.some((each) => file === `src/${each}`))
  );
}

/** A message for each use that has no guard, and for each guarded file that has no use. */
export function judge(findings: readonly Finding[], guards: readonly Guard[]): string[] {
  const unguarded = findings
    .filter((finding) => !guards.some((guard) => covers(guard, finding)))
    .map(({ file, line, feature, needs }) => {
      return `${file}:${line}: ${feature} is too new (${needs.join(', ')}).`;
    });
  const unused = guards.flatMap((guard) =>
    (guard.files ?? [])
      .filter((file) => !findings.some((finding) => covers({ ...guard, files: [file] }, finding)))
      .map((file) => `src/${file} no longer needs its guard for ${guard.features.join(', ')}.`),
  );
  return [...unguarded, ...unused];
}
