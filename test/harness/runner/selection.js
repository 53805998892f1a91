import { readdirSync } from 'node:fs';
import { relative } from 'node:path';

export const engine = process.env.TEST_BROWSER || 'chromium';

const slashed = (path) => path.replaceAll('\\', '/');

const allFiles = readdirSync('test', { recursive: true })
  .map((file) => `test/${slashed(file)}`)
  .filter((file) => file.endsWith('.test.ts'))
  .sort();

/** These are about the test tools themselves, and need Node. */
const isAboutTools = (file) => file.startsWith('test/harness/');

/** Node has Chromium's JavaScript engine. The other browsers run the unit tests in their own. */
export const runsInNode = (file) =>
  engine === 'chromium' && (file.startsWith('test/unit/') || isAboutTools(file));

/** These are about the built files, where the rest can run from source. */
export const needsBuild = (file) => file.startsWith('test/package/');

function suitsEngine(file) {
  if (isAboutTools(file)) return engine === 'chromium';
  const isAppOnly = file.endsWith('/controlled-frame.test.ts');
  return engine === 'isolated-app' ? isAppOnly || file.includes('/conformance/') : !isAppOnly;
}

/** `name` is a path, or the name of a file or folder: `button`, `u-button` or `lists`. */
function filesNamed(name) {
  const path = slashed(relative('.', name)).replace(/^u-/, '');
  const endings = [`/${path}`, `/${path}.test.ts`];
  const matches = (file) => endings.some((ending) => `/${file}`.endsWith(ending));
  const byFile = allFiles.filter(matches);
  const found =
    byFile.length > 0 ? byFile : allFiles.filter((file) => `/${file}`.includes(`/${path}/`));
  if (found.length > 0) return found;
  throw new Error(`No test is called "${name}". Name an element, or a file or folder in test/.`);
}

/** Only a run of every file, with no test skipped, sees all that the elements can do. */
export function seesWholeApi(files) {
  return (
    engine === 'chromium' && selectFiles().every((file) => runsInNode(file) || files.includes(file))
  );
}

/** With no names, every file. */
export function selectFiles(names = []) {
  const files = names.length > 0 ? [...new Set(names.flatMap(filesNamed))] : allFiles;
  const suited = files.filter(suitsEngine);
  if (suited.length > 0) return suited;
  throw new Error(`None of those tests runs with TEST_BROWSER=${engine}.`);
}
