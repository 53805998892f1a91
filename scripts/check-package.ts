// Installs the package outside the checkout, and uses it as its users do. It comes from
// `npm pack`, or with --git from this repository's last commit.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import type { Browser } from 'puppeteer-core';
import { withChromium } from './browsers/chromium.js';
import { watchProblems } from './browsers/watch-problems.js';

const project = mkdtempSync(join(tmpdir(), 'suru-package-'));
const installed = 'node_modules/suru-elements';
const elementNames = readdirSync('src/elements');
const themeNames = readdirSync('src/themes');

/** The other elements that an entry registers. Those that load on first use are not among them. */
const needs: Record<string, string[]> = {
  'action-bar': ['action', 'menu', 'tooltip'],
  'combo-button': ['button'],
  'date-picker': ['picker'],
  dialog: ['button'],
  'file-field': ['progress-bar'],
  'grid-view': ['scrollbar'],
  'tree-view': ['scrollbar'],
  'list-view': ['scrollbar'],
  'table-view': ['table-column'],
  listitem: ['action'],
  menu: ['menu-item', 'menu-separator'],
  'menu-bar': ['menu'],
  'menu-item': ['icon'],
  'page-header': ['action-bar'],
  'page-stack': ['page'],
  'adaptive-page-layout': ['page'],
  'pull-to-refresh': ['activity-indicator'],
  'radio-group': ['radio'],
  'scroll-view': ['scrollbar'],
  sections: ['action'],
  'side-nav': ['drawer', 'side-nav-group'],
  'tab-bar': ['tab'],
  'combo-box': ['option'],
  'option-selector': ['option'],
  toast: ['button'],
  toolbar: ['action', 'menu', 'tooltip'],
  webview: [
    'dialog',
    'menu',
    'radio-group',
    'scroll-view',
    'slider',
    'text-field',
    'toast',
    'tooltip',
  ],
  'webview-shell': ['activity-indicator', 'popover', 'progress-bar', 'tab-bar', 'webview'],
};

function withNeeds(name: string): string[] {
  return [name, ...(needs[name] ?? []).flatMap(withNeeds)];
}

function run(program: string, args: string[], cwd = project): string {
  return execFileSync(program, args, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

function write(name: string, content: string): string {
  writeFileSync(join(project, name), content);
  return join(project, name);
}

/** `.attw.json` leaves out the files that are for script and link tags, which have no types. */
function lint(tarball: string): void {
  execFileSync('npx', ['publint', 'run', tarball, '--strict'], { stdio: 'inherit' });
  execFileSync('npx', ['attw', tarball, '--format', 'ascii'], { stdio: 'inherit' });
}

function install(): void {
  write('package.json', '{ "type": "module" }');
  let source = `git+${pathToFileURL('.').href}`;
  if (!process.argv.includes('--git')) {
    run('npm', ['pack', '--silent', '--pack-destination', project], '.');
    source = join(project, readdirSync(project).find((file) => file.endsWith('.tgz')) ?? '');
    lint(source);
  }
  run('npm', ['install', '--no-audit', '--no-fund', source]);
}

/** The tags that importing an entry in Node registers. */
function tagsRegisteredBy(entry: string): string[] {
  const tags = JSON.stringify(elementNames.map((name) => `u-${name}`));
  const code = `await import('${entry}');
    console.log(JSON.stringify(${tags}.filter((tag) => globalThis.customElements?.get(tag))));`;
  return JSON.parse(run(process.execPath, ['--input-type=module', '--eval', code])) as string[];
}

function checkEntries(): void {
  for (const name of elementNames) {
    const expected = [...new Set(withNeeds(name))].map((each) => `u-${each}`);
    assert.deepEqual(tagsRegisteredBy(`suru-elements/${name}.js`).sort(), expected.sort());
  }
  assert.equal(tagsRegisteredBy('suru-elements').length, elementNames.length);
  assert.deepEqual(tagsRegisteredBy('suru-elements/helpers.js'), []);
  assert.deepEqual(tagsRegisteredBy('suru-elements/themes/material.js'), []);

  for (const file of ['suru.css', 'tokens.json', 'custom-elements.json']) {
    const path = run(process.execPath, ['--print', `require.resolve('suru-elements/${file}')`]);
    assert.match(readFileSync(path.trim(), 'utf8'), /background|u-button/);
  }
}

/** No framework comes with the package, and a bundle has only the elements whose components it uses. */
function checkFrameworks(): void {
  const frameworks = ['@angular', 'react', 'react-dom', 'svelte', 'vue'];
  assert.deepEqual(
    frameworks.filter((name) => existsSync(join(project, 'node_modules', name))),
    [],
  );

  const cases = [
    ['react', 'TextField', ['text-field']],
    ['react', 'TableView', withNeeds('table-view')],
    ['vue', 'GridView', withNeeds('grid-view')],
  ] as const;
  for (const [framework, component, expected] of cases) {
    const entry = write(
      'component.js',
      `export { ${component} } from 'suru-elements/${framework}';`,
    );
    // Code that loads on demand goes into files of its own.
    const { metafile } = buildSync({
      entryPoints: [entry],
      bundle: true,
      splitting: true,
      format: 'esm',
      external: frameworks,
      outdir: project,
      absWorkingDir: project,
      write: false,
      allowOverwrite: true,
      metafile: true,
    });
    const loaded = new Set(['component.js']);
    for (const file of loaded) {
      for (const { kind, path, external } of metafile.outputs[file]?.imports ?? [])
        if (kind === 'import-statement' && !external) loaded.add(path);
    }
    const modules = [...loaded].flatMap((file) =>
      Object.keys(metafile.outputs[file]?.inputs ?? {}),
    );
    const registered = modules.flatMap(
      (file) => /elements\/([\w-]+)\/define\.js$/.exec(file)?.[1] ?? [],
    );
    assert.deepEqual(registered.sort(), [...expected].sort(), `${component} of ${framework}`);
  }
}

/** The project has none of the library's development dependencies. */
function checkCommand(): void {
  assert.match(run('npx', ['--no', '--', 'suru-browser', '--help']), /^Usage: suru-browser/);
}

function checkTypes(): void {
  const file = write(
    'use.ts',
    `import { units, type TokenName } from 'suru-elements';
    import { Button } from 'suru-elements/button.js';
    import type { Settings } from './node_modules/suru-elements/dist/types/elements.js';
    import { material } from 'suru-elements/themes/material.js';
    const accent: string = material.color('selected', 'activity');
    const button: Button = document.createElement('u-button');
    const token: TokenName = '--u-selected-disabled-base-text';
    button.style.setProperty(token, String(units.gu(1)));
    const text: Settings<'u-text-field'> = { min: 0, max: 10, step: 0.5, value: 2 };
    const amount: Settings<'u-number-field'> = { min: 0, max: '10', step: 'any', value: 2 };
    // @ts-expect-error: not a number
    const wrong: Settings<'u-number-field'> = { min: 'low' };
    // @ts-expect-error: not a variant
    button.variant = 'loud';
    // @ts-expect-error: not a token
    const unknown: TokenName = '--u-pressed-base';`,
  );
  const tsc = resolve('node_modules/typescript/bin/tsc');
  run(process.execPath, [tsc, '--noEmit', '--strict', '--module', 'nodenext', file]);
}

async function checkPage(browser: Browser, scripts: string[]): Promise<void> {
  const file = write(
    'index.html',
    `<!doctype html>
    <link rel="stylesheet" href="${installed}/dist/suru.css">
    ${scripts.map((script) => `<script src="${script}"></script>`).join('')}
    <u-theme name="suru-dark">
      <u-listitem-layout title-text="Inbox"><u-button icon-name="list-add">New</u-button></u-listitem-layout>
      <u-icon name="lucide:bike"></u-icon>
    </u-theme>
    ${themeNames.map((name) => `<u-theme name="${name}"><u-button>Go</u-button></u-theme>`).join('')}`,
  );
  const page = await browser.newPage();
  const problems = watchProblems(page);
  await page.goto(pathToFileURL(file).href, { waitUntil: 'networkidle0' });

  const look = await page.$eval('u-listitem-layout', (row) => ({
    height: row.getBoundingClientRect().height,
    color: getComputedStyle(row).color,
    hasFont: [...document.fonts].some(({ status }) => status === 'loaded'),
  }));
  assert.deepEqual(look, { height: 64, color: 'rgb(255, 255, 255)', hasFont: true });
  assert.ok(await page.$('u-button >>> path[d^="M"]'), 'The icon is drawn.');
  assert.ok(await page.$('u-theme > u-icon >>> path[d^="M"]'), "Lucide's icon is drawn.");
  const shadows = await page.$$eval('u-theme u-button >>> [part=control]', (controls) =>
    controls.map((control) => getComputedStyle(control).boxShadow),
  );
  assert.equal(new Set(shadows).size, themeNames.length + 1, 'Each theme has its own button.');
  assert.deepEqual(problems, []);
}

try {
  install();
  checkEntries();
  checkFrameworks();
  checkCommand();
  checkTypes();
  // A bundler drops whatever package.json does not list as having side effects.
  const themes = themeNames.map((name) => `import 'suru-elements/themes/${name}.js';`);
  const application = write(
    'application.js',
    `import 'suru-elements'; import 'suru-elements/icons/bike.js'; ${themes.join('')}`,
  );
  buildSync({ entryPoints: [application], bundle: true, outfile: join(project, 'bundled.js') });
  await withChromium(async (browser) => {
    const classic = ['suru', ...themeNames.map((name) => `suru-${name}`)];
    const classicScripts = classic.map((name) => `${installed}/dist/${name}.js`);
    for (const scripts of [classicScripts, ['bundled.js']]) await checkPage(browser, scripts);
  });
  console.log('The package installs, imports in Node, type-checks, and renders from file://.');
} finally {
  rmSync(project, { recursive: true });
}
