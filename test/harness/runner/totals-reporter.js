function testsIn(suite) {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : [];
}

/** Ends the run with one plain line of totals. A file that could not run counts as a failure. */
export function totalsReporter(engine) {
  let sessions;
  return {
    start(run) {
      ({ sessions } = run);
    },
    stop() {
      const finished = [...sessions.all()];
      const tests = finished.flatMap(({ testResults }) => testsIn(testResults));
      const passed = tests.filter((test) => test.passed).length;
      const skipped = tests.filter((test) => test.skipped).length;
      const broken = finished.filter(({ errors }) => errors.length > 0).length;
      const failed = tests.length - passed - skipped + broken;
      process.once('exit', () => {
        console.log(`${engine}: ${passed} passed, ${failed} failed, ${skipped} skipped`);
      });
    },
  };
}
