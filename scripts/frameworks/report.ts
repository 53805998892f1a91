/** Runs one check and says how it went. A failure fails the script, but lets the others run. */
export async function report(title: string, check: () => Promise<void>): Promise<void> {
  const start = performance.now();
  try {
    await check();
    console.log(`${title}: passed in ${((performance.now() - start) / 1000).toFixed(1)} s`);
  } catch (error) {
    console.error(`${title}: failed\n`, error);
    process.exitCode = 1;
  }
}
