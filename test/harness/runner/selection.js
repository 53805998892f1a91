import { readdirSync } from 'node:fs';
import { relative } from 'node:path';

export const engine = process.env.TEST_BROWSER || 'chromium';

const slashed = (path) => path.replaceAll('\\', '/');

const allFiles = readdirSync('test', { recursive: true })
  .map((file) => `test/${slashed(file)}`)
  .filter((file) => file.endsWith('.test.ts'))
  .sort();

/** These are about tools, ours or other people's, and need Node. */
const isAboutTools = (file) => /^test\/(harness|node)\//.test(file);

/** These start `suru-browser` themselves. */
const isOfDesktop = (file) => file.startsWith('test/desktop/');

/** Node has Chromium's JavaScript engine. The other browsers run the unit tests in their own. */
export const runsInNode = (file) =>
  isOfDesktop(file) ||
  (engine === 'chromium' && (file.startsWith('test/unit/') || isAboutTools(file)));

/** These are about the built files, where the rest can run from source. */
export const needsBuild = (file) => file.startsWith('test/package/') || isOfDesktop(file);

function suitsEngine(file) {
  if (isAboutTools(file)) return engine === 'chromium';
  const isAppOnly = file.endsWith('/controlled-frame.test.ts') || isOfDesktop(file);
  return engine === 'isolated-app' ? isAppOnly || file.includes('/conformance/') : !isAppOnly;
}

const elements = readdirSync('src/elements');

/** `listitem-swipe.test.ts` is the list item's, but `listitem-layout.test.ts` is another element's. */
function elementOf(file) {
  const [, name = ''] = /^test\/elements\/([\w-]+)/.exec(file) ?? [];
  return elements.toSorted().findLast((element) => `${name}-`.startsWith(`${element}-`));
}

/** `name` is an element (`button` or `u-button`), or the end of the path of a file or folder. */
function filesNamed(name) {
  const element = name.replace(/^u-/, '');
  const path = slashed(relative('.', name));
  const isOnPath = (file) =>
    [`/${path}/`, `/${path}.test.ts/`].some((piece) => `/${file}/`.includes(piece));
  const found = allFiles.filter(
    elements.includes(element) ? (file) => elementOf(file) === element : isOnPath,
  );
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
