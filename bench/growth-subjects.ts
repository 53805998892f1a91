import { readdirSync, readFileSync } from 'node:fs';
import type { Subject } from './pages/growth/every-element.js';

interface Declaration {
  readonly tagName: string;
  readonly members: { name: string }[];
  readonly slots?: { name: string }[];
}

type Sheets = Record<string, { states: Record<string, string | { markup: string }> }>;

const sheetFolder = new URL('../test/package/screenshots/sheets/', import.meta.url);

async function loadSheets(): Promise<Sheets> {
  const modules = readdirSync(sheetFolder).map(
    (file) => import(new URL(file, sheetFolder).href) as Promise<{ default?: Sheets }>,
  );
  return Object.assign({}, ...(await Promise.all(modules)).map((each) => each.default)) as Sheets;
}

/** Every element of the manifest, with the first state of its screenshot sheet as its sample. */
export async function loadSubjects(): Promise<Subject[]> {
  const sheets = await loadSheets();
  const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8')) as {
    modules: { declarations: Declaration[] }[];
  };
  return modules
    .flatMap(({ declarations }) => declarations)
    .map(({ tagName: tag, members, slots = [] }) => {
      const has = (member: string): boolean => members.some(({ name }) => name === member);
      const [state = `<${tag}></${tag}>`] = Object.values(sheets[tag.slice(2)]?.states ?? {});
      return {
        tag,
        markup: typeof state === 'string' ? state : state.markup,
        isControl: has('form'),
        takesChildren: slots.some(({ name }) => name === ''),
        takesModel: has('model'),
        opens: has('open'),
      };
    });
}
