import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { featuresUnder, shortfalls, type Minimums } from './compat-data.js';
import { cssUses } from './css-uses.js';
import { ScriptUses } from './script-uses.js';
import type { Use } from './use.js';

/** A use of something that one of the oldest supported browsers lacks. */
export interface Finding {
  readonly feature: string;
  readonly file: string;
  readonly line: number;
  readonly needs: readonly string[];
}

function createProgram(files: readonly string[]): ts.Program {
  const { compilerOptions } = ts.readConfigFile('tsconfig.json', (path) => ts.sys.readFile(path))
    .config as { compilerOptions: object };
  // With the newest declarations, whatever the code names can be looked up.
  const lib = ['ESNext', 'DOM', 'DOM.Iterable', 'DOM.AsyncIterable'];
  const { options } = ts.convertCompilerOptionsFromJson({ ...compilerOptions, lib }, '.');
  return ts.createProgram(files, options);
}

/** The names, as scripts spell them, of all that is too new or has a part that is. */
function suspectNames(minimums: Minimums): Set<string> {
  const names = ['api', 'javascript.builtins', 'css.properties']
    .flatMap(featuresUnder)
    .filter((feature) => shortfalls(feature, minimums).length > 0)
    .flatMap((feature) => feature.split('.'));
  return new Set(
    names.map((name) =>
      name
        .replace(/_static$/, '')
        .replace(/^(.*)_event$/, 'on$1')
        .replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
    ),
  );
}

/** Checks `.ts` and `.css` files. */
export function findTooNew(files: readonly string[], minimums: Minimums): Finding[] {
  const program = createProgram(files.filter((file) => file.endsWith('.ts')));
  const scriptUses = new ScriptUses(program, suspectNames(minimums));

  return files.flatMap((file) => {
    const script = program.getSourceFile(file);
    const text = script?.text ?? readFileSync(file, 'utf8');
    const uses: Use[] = script ? scriptUses.in(script) : cssUses(text);
    const findings = new Map<string, Finding>();
    for (const { feature, offset } of uses) {
      const needs = shortfalls(feature, minimums);
      if (needs.length === 0) continue;
      const line = text.slice(0, offset).split('\n').length;
      findings.set(`${line} ${feature}`, { feature, file, line, needs });
    }
    return [...findings.values()];
  });
}
