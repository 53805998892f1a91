import Mocha from 'mocha';

/** Runs test files in this process, and says whether they passed. */
export async function runInNode(files) {
  const mocha = new Mocha({ reporter: 'dot', timeout: 20_000 });
  for (const file of files) mocha.addFile(file);
  await mocha.loadFilesAsync();
  const { stats } = await new Promise((resolve) => {
    const runner = mocha.lazyLoadFiles(true).run(() => resolve(runner));
  });
  console.log(`node: ${stats.passes} passed, ${stats.failures} failed, ${stats.pending} skipped`);
  return stats.failures === 0;
}
