import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { watchProblems } from '../../../scripts/browsers/watch-problems.js';

const axe = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const patience = 30_000;

/** What can be seen of the application. This runs in the page. */
function look() {
  const page = document.querySelector('u-page:not([inert])');
  const all = (selector, root = page) => [...(root?.querySelectorAll(selector) ?? [])];
  const [header, form, table] = ['u-page-header', 'form', 'u-table-view'].map((tag) => all(tag)[0]);
  const below = table?.shadowRoot.querySelector('[part~=header]')?.getBoundingClientRect().bottom;
  const rows = all('u-table-view [role=row]')
    .map((row) => ({ row, box: row.getBoundingClientRect() }))
    .filter(({ box }) => box.height > 0 && box.top + box.height / 2 > below)
    .sort((first, second) => first.box.top - second.box.top);
  const cellText = (row, field) => row?.shadowRoot.querySelector(`[part~=${field}]`)?.textContent;
  const fields = form && new FormData(form);
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;

  return {
    address: location.pathname + location.search,
    tab: document.title,
    title: header?.titleText,
    subtitle: header?.subtitleText,
    search: all('u-page-header u-text-field')[0]?.value,
    current: document.querySelector('u-side-nav [aria-current]')?.textContent,
    topIssue: Number(cellText(rows[0]?.row, 'id')),
    topTitle: cellText(rows[0]?.row, 'title'),
    isStacked: table?.stacked,
    heading: all('h2')[0]?.textContent,
    description: all('u-card .written')[0]?.textContent,
    badges: all('u-badge').map(({ textContent }) => textContent),
    facts: all('u-listitem-layout').map(({ titleText }) => titleText),
    downloads: all('u-card u-button[slot]').map(({ text }) => text),
    notice: all('u-banner, u-empty-state:not([slot])')[0]?.text,
    typed: fields && [fields.get('title'), fields.get('description')],
    errors: all('form [name]').flatMap(
      ({ shadowRoot }) => shadowRoot?.querySelector('[part~=error]')?.textContent.trim() || [],
    ),
    questions: all('u-dialog[open]', document).map(({ titleText, text }) => titleText || text),
    lastToast: window.lastToast,
    focusedTitle: focused?.role === 'heading' ? focused.textContent : undefined,
    focusedField: document.activeElement?.closest('u-text-field')?.name,
    savedKeys: Object.keys(localStorage)
      .filter((name) => name.startsWith('suru-state:'))
      .map((name) => name.slice('suru-state:'.length))
      .sort(),
  };
}

/** A toast may have gone by the time that a slow machine looks. This runs in the page. */
export const noteToasts = `new MutationObserver((records) => {
  for (const { target } of records) if (target.matches('u-toast')) window.lastToast = target.text;
}).observe(document, { subtree: true, attributeFilter: ['open'] })`;

/** Waits for the motions that end. This runs in the page. */
async function settle() {
  const rootsIn = (root) => [
    root,
    ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
      shadowRoot ? rootsIn(shadowRoot) : [],
    ),
  ];
  const ending = rootsIn(document)
    .flatMap((root) => root.getAnimations())
    .filter(({ effect }) => effect.getComputedTiming().endTime < 2000);
  await Promise.allSettled(ending.map(({ finished }) => finished));
}

/** Someone with a browser of their own, who has a keyboard, and a mouse or a finger. */
export class Visitor {
  #origin;
  #problems;

  constructor(page, origin) {
    this.page = page;
    this.#origin = origin;
    this.#problems = watchProblems(page);
    page.setDefaultTimeout(patience);
  }

  open(address) {
    return this.page.goto(this.#origin + address);
  }

  /** Says whether the browser asked before it left. */
  async reload() {
    let wasAsked = false;
    const accept = (dialog) => ((wasAsked = true), dialog.accept());
    this.page.on('dialog', accept);
    await this.page.reload();
    this.page.off('dialog', accept);
    return wasAsked;
  }

  go(steps) {
    return this.page.evaluate(`history.go(${steps})`);
  }

  look() {
    // tsx has each function name itself with a helper that the page lacks.
    return this.page.evaluate(`((__name) => (${look})())((value) => value)`);
  }

  /** Waits until all of `expected` is so. */
  async sees(expected) {
    const end = Date.now() + patience;
    for (;;) {
      const sight = await this.look();
      const seen = Object.fromEntries(Object.keys(expected).map((name) => [name, sight[name]]));
      if (isDeepStrictEqual(seen, expected)) return sight;
      if (Date.now() > end) assert.deepEqual(seen, expected);
      await delay(25);
    }
  }

  /** Clicks or taps what has a role and a name, once it is still and nothing covers it. */
  press(role, name) {
    const find = () => this.page.$(`::-p-aria([name="${name}"][role="${role}"])`);
    return this.#pressFound(find, `${role} named "${name}"`);
  }

  pressCell(text) {
    return this.press('gridcell', text);
  }

  async #pressFound(find, description) {
    const end = Date.now() + patience;
    for (; Date.now() < end; await delay(25)) {
      await this.#settle();
      const target = await find();
      const point = await target?.evaluate((element) => {
        element.scrollIntoView({ block: 'nearest' });
        const { x, y, width, height } = element.getBoundingClientRect();
        const middle = [x + width / 2, y + height / 2];
        const hit = element.getRootNode().elementFromPoint(...middle);
        const host = element.getRootNode().host;
        return (element.contains(hit) || host?.contains(hit)) && middle;
      });
      if (point) return this.pressAt(...point);
    }
    assert.fail(`There is no ${description} to press.`);
  }

  async pressAt(x, y) {
    await this.#settle();
    const { mouse, touchscreen } = this.page;
    await (this.page.viewport().hasTouch ? touchscreen.tap(x, y) : mouse.click(x, y));
  }

  /** Types in place of a field's text. */
  async fill(role, name, text) {
    const { keyboard } = this.page;
    await this.press(role, name);
    await keyboard.press('a', { commands: ['SelectAll'] });
    await keyboard.press('Backspace');
    await keyboard.type(text);
  }

  async signIn(password = 'suru') {
    await this.fill('textbox', 'User name', 'ada.okafor');
    await this.fill('textbox', 'Password', password);
    await this.page.keyboard.press('Enter');
  }

  /** Runs axe, and takes a picture if there is a folder for it. */
  async audit(name) {
    const { page } = this;
    await this.#settle();
    const { PICTURES: folder } = process.env;
    if (folder) await page.screenshot({ path: `${folder}/${page.viewport().width}-${name}.png` });
    if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe);
    const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
    const faults = violations
      .flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id} at ${node.target}. ${node.failureSummary}`),
      )
      // Axe takes the label on a drawer's host, which names its dialog, for content outside that.
      .filter((fault) => !(page.viewport().isMobile && fault.startsWith('region at u-side-nav.')));
    assert.deepEqual(faults, [], `In "${name}", axe found:\n${faults.join('\n')}`);
    assert.ok(
      await page.evaluate('document.documentElement.scrollWidth <= innerWidth'),
      `"${name}" is wider than the window.`,
    );
  }

  /** Takes from the console the browser's own note of a request that was meant to fail. */
  async expectsFailure(cause) {
    const end = Date.now() + patience;
    const isIt = (problem) => problem.startsWith('Failed to load') && problem.includes(cause);
    while (!this.#problems.some(isIt) && Date.now() < end) await delay(25);
    assert.ok(this.#problems.some(isIt), `No request failed with ${cause}.`);
    // Strict mode asks twice and withdraws the first, which on a busy machine is answered all the same.
    for (let asked = 0; asked < 2 && this.#problems.some(isIt); asked++)
      this.#problems.splice(this.#problems.findIndex(isIt), 1);
  }

  get problems() {
    return this.#problems;
  }

  #settle() {
    return this.page.evaluate(`((__name) => (${settle})())((value) => value)`);
  }
}
