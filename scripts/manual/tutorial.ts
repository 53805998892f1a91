import { codeBlocksIn } from './examples.js';

/** The comment that the tutorial tells its reader to add each kind of block above. */
const places: Partial<Record<string, string>> = {
  markup: '<!-- Add markup above this line. -->',
  script: '// Add script above this line.',
};

/** The reader's file as it stands after each of the tutorial's blocks of code. */
export function tutorialStages(markdown: string): string[] {
  const [first, ...additions] = codeBlocksIn(markdown).filter(({ options }) => options.step);
  let file = first?.code ?? '';
  const stages = [file];
  for (const { code, line, options } of additions) {
    const place = places[options.step ?? ''];
    if (!place || !file.includes(place)) {
      throw new Error(`The tutorial's file has no place for the code at line ${line}.`);
    }
    file = file.replace(place, () => code + place);
    stages.push(file);
  }
  return stages;
}
