import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import type { KeyInput, Page } from 'puppeteer-core';

const patience = 10_000;

/** What a user can see of the application. Rows go by their email addresses. */
interface Sight {
  count?: string;
  topRow?: string;
  bottomRow?: string;
  rendersFewRows: boolean;
  focusedRow?: string;
  heading?: string;
  volumeLabel?: string;
  fields: Record<string, FormDataEntryValue>;
  errors: string[];
  isChoosing?: boolean;
  question?: string;
  background: string;
}

/** This runs in the page, so it can call nothing from here. */
function look(): Sight | undefined {
  const form = document.querySelector('form');
  const list = document.querySelector('u-list-view');
  const view = document.querySelector('u-main-view');
  if (!form || !list || !view) return undefined;

  const { top, bottom, left } = list.getBoundingClientRect();
  const [topRow, bottomRow] = [top + 8, bottom - 8].map(
    (y) =>
      document
        .elementFromPoint(left + 8, y)
        ?.closest('u-listitem')
        ?.querySelector('u-listitem-layout')?.subtitleText,
  );
  return {
    count: view.querySelector('u-listitem-layout')?.subtitleText,
    topRow,
    bottomRow,
    rendersFewRows: list.querySelectorAll('u-listitem').length < 100,
    focusedRow: document.activeElement?.closest('u-listitem')?.querySelector('u-listitem-layout')
      ?.subtitleText,
    heading: form.querySelector('h2')?.innerText,
    volumeLabel: form.querySelector('u-slider')?.closest('label')?.innerText.trim(),
    fields: Object.fromEntries(new FormData(form)),
    errors: [...form.querySelectorAll('u-text-field')].flatMap(
      ({ shadowRoot }) => shadowRoot?.querySelector('[role=alert]')?.textContent ?? [],
    ),
    isChoosing: form.querySelector('u-combo-box')?.open,
    question: view.querySelector('u-dialog')?.shadowRoot?.querySelector(':modal [part=title]')
      ?.textContent,
    background: getComputedStyle(view).backgroundColor,
  };
}

/** Counts, from now on, the frames that are painted with no row in the middle of the list. */
function countBlankFrames(list: Element): { count: number } {
  const frames = { count: 0 };
  const { x, y, width, height } = list.getBoundingClientRect();
  // An observer runs last before the paint, and once for each call of `observe()`.
  const observer = new ResizeObserver(() => {
    const middle = document.elementFromPoint(x + width / 2, y + height / 2);
    if (!middle?.closest('u-listitem')) frames.count++;
    observer.disconnect();
    requestAnimationFrame(() => observer.observe(list));
  });
  observer.observe(list);
  return frames;
}

/** The contacts application, through a real mouse and keyboard. */
export class ContactsPage {
  readonly #page: Page;

  constructor(page: Page) {
    this.#page = page;
    page.setDefaultTimeout(patience);
  }

  async click(selector: string): Promise<void> {
    await this.#page.locator(selector).click();
  }

  async type(text: string): Promise<void> {
    await this.#page.keyboard.type(text);
  }

  async press(...keys: KeyInput[]): Promise<void> {
    for (const key of keys) await this.#page.keyboard.press(key);
  }

  async turnWheel(selector: string, deltaY: number): Promise<void> {
    await this.#page.hover(selector);
    await this.#page.mouse.wheel({ deltaY });
  }

  async neverGoesBlank(action: () => Promise<void>): Promise<void> {
    const list = await this.#page.locator('u-list-view').waitHandle();
    const frames = await list.evaluateHandle(countBlankFrames);
    await action();
    assert.equal((await frames.jsonValue()).count, 0, 'The rows came after the paint.');
  }

  /** Waits until the page shows all of this. */
  async shows(expected: Partial<Sight>): Promise<void> {
    const deadline = performance.now() + patience;
    const names = Object.keys(expected) as (keyof Sight)[];
    for (;;) {
      const sight = await this.#page.evaluate(look);
      const actual = Object.fromEntries(names.map((name) => [name, sight?.[name]]));
      if (isDeepStrictEqual(actual, expected)) return;
      if (performance.now() > deadline) assert.deepEqual(actual, expected);
      await this.#page.evaluate(() => new Promise(requestAnimationFrame));
    }
  }
}
