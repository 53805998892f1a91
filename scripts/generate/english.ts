import { english } from '../../src/i18n/words.js';
import '../../src/index.js';

/** Each element brings its own English. This gathers it, as the text to translate from. */
export function englishModule(): string {
  return `// Generated from the elements' own words by \`npm run generate\`.
    import { registerTranslation, type Words } from '../i18n/words.js';

    /** English, which the elements speak without this: the text to translate from. */
    export const words: Words = ${JSON.stringify(english, Object.keys(english).sort(), 2)};

    registerTranslation('en', words);`;
}
