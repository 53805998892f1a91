import { watchProblems } from '../../../scripts/browsers/watch-problems.js';

const notOurs = [
  // Chromium says this of every frame that may run scripts. The page on web engines explains it.
  /can escape its sandboxing/,
  // Storybook's manager says this of its own toolbar.
  /'PopoverProvider' will become mandatory/,
];
const isOurs = (text) => !notOurs.some((pattern) => pattern.test(text));

/**
 * Shares checks out among some pages, and reports them. A check's `run(page)` gives its faults or
 * throws, and whatever the page logs meanwhile is a fault too.
 */
export async function runChecks(title, checks, pages) {
  const waiting = [...checks];
  let failed = 0;

  async function work(page) {
    const logged = watchProblems(page);
    for (let check; (check = waiting.shift());) {
      const found = (await check.run(page).catch((error) => [String(error)])) ?? [];
      const faults = [...found, ...logged.splice(0).filter(isOurs)];
      for (const fault of new Set(faults))
        console.error(`Failed in ${title}: ${check.name}: ${fault}`);
      if (faults.length > 0) failed++;
    }
  }

  await Promise.all(pages.map(work));
  console.log(`${title}: ${checks.length - failed} passed, ${failed} failed`);
  if (failed > 0 || checks.length === 0) process.exitCode = 1;
}
