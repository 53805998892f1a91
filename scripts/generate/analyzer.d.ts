// The analyzer's own declarations leave out its programmatic interface.
import type typescript from 'typescript';
import type { Package } from 'custom-elements-manifest';

declare module '@custom-elements-manifest/analyzer' {
  export const ts: typeof typescript;
  export function create(options: { modules: typescript.SourceFile[] }): Package;
}
