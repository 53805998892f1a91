import { relative } from 'node:path';

const slowestCount = 10;

function testsIn(suite) {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : [];
}

function slowestFiles(sessions) {
  const times = new Map();
  for (const { testFile, testResults } of sessions) {
    const time = testsIn(testResults).reduce((sum, { duration = 0 }) => sum + duration, 0);
    times.set(testFile, (times.get(testFile) ?? 0) + time);
  }
  if (times.size <= slowestCount) return [];
  const lines = [...times]
    .sort(([, first], [, second]) => second - first)
    .slice(0, slowestCount)
    .map(([file, time]) => `${(time / 1000).toFixed(1).padStart(6)} s  ${relative('.', file)}`);
  return ['Slowest files:', ...lines];
}

/** A file that could not run counts as a failure. */
function totals(sessions) {
  const tests = sessions.flatMap(({ testResults }) => testsIn(testResults));
  const passed = tests.filter((test) => test.passed).length;
  const skipped = tests.filter((test) => test.skipped).length;
  const broken = sessions.filter(({ errors }) => errors.length > 0).length;
  return `${passed} passed, ${tests.length - passed - skipped + broken} failed, ${skipped} skipped`;
}

export const firstLine = (error) => String(error?.message).split('\n')[0].slice(0, 300);

/** One line for a failure, which is all that the end of a long log has room for. */
export function failureLine(engine, file, what) {
  return `Failed in ${engine}: ${relative('.', file)}: ${what}`;
}

function failures(sessions, engine) {
  return sessions.flatMap(({ testFile, testResults, errors }) => {
    const line = (what) => failureLine(engine, testFile, what);
    return [
      ...errors.map((error) => line(firstLine(error))),
      ...testsIn(testResults)
        .filter(({ passed, skipped }) => !passed && !skipped)
        .map(({ name, error }) => line(`${name}: ${firstLine(error)}`)),
    ];
  });
}

/** Ends the run with the slowest files, the failures, and one plain line of totals. */
export function totalsReporter(engine) {
  let sessions;
  return {
    start(run) {
      ({ sessions } = run);
    },
    stop() {
      const finished = [...sessions.all()];
      const lines = [
        ...slowestFiles(finished),
        ...failures(finished, engine),
        `${engine}: ${totals(finished)}`,
      ];
      process.once('exit', () => console.log(lines.join('\n')));
    },
  };
}
