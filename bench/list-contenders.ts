import type { Browser } from 'puppeteer-core';
import type { ListPage } from './pages/lists/list-page.js';
import { pageScript, Tab } from './tab.js';

declare const page: { default: ListPage };

export const counts = [100_000, 1_000_000, 10_000_000];

export const listModules = {
  'u-list-view': './pages/lists/suru.js',
  Vaadin: './pages/lists/vaadin.js',
  TanStack: './pages/lists/tanstack.js',
  'Lit virtualizer': './pages/lists/lit.js',
};

export async function scriptsOf(modules: Record<string, string>): Promise<[string, string][]> {
  return Promise.all(
    Object.entries(modules).map(async ([name, path]) => [name, await pageScript(path)]),
  );
}

/** Calls a method of the list page in a tab. */
export function call<Name extends keyof ListPage>(
  tab: Tab,
  name: Name,
  ...args: Parameters<ListPage[Name]>
): Promise<Awaited<ReturnType<ListPage[Name]>>> {
  return tab.page.evaluate(
    (method, values) => Reflect.apply(page.default[method], page.default, values) as never,
    name,
    args,
  );
}

/** The milliseconds of CPU until a new list shows its first rows and has come to rest. */
export function cpuOfMounting(tab: Tab): Promise<number> {
  return tab.cpuOf(async () => {
    await call(tab, 'mount');
    await tab.settle();
  });
}

/** A tab that has the data, and no list yet. */
export async function openWithData(browser: Browser, script: string, count: number): Promise<Tab> {
  const tab = await Tab.open(browser, script);
  await call(tab, 'makeData', count);
  return tab;
}
