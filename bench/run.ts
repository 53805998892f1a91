// Runs the benchmarks named on the command line, or all of them. What follows a colon, as in
// `growth:radio`, is passed to the benchmark.
import { cpus } from 'node:os';
import { controlsBenchmark } from './controls.js';
import { dropDownBenchmark } from './drop-down.js';
import { growthBenchmark } from './growth.js';
import { listReachBenchmark } from './list-reach.js';
import { listStartBenchmark } from './list-start.js';
import { listsBenchmark } from './lists.js';
import { rowsBenchmark } from './rows.js';
import { scrollingBenchmark } from './scrolling.js';
import { sizeBenchmark } from './size.js';
import { startBenchmark } from './start.js';
import { tableDataBenchmark } from './table-data.js';
import { tablesBenchmark } from './tables.js';
import { typingBenchmark } from './typing.js';

const benchmarks: Record<string, (argument?: string) => Promise<void>> = {
  size: sizeBenchmark,
  start: startBenchmark,
  controls: controlsBenchmark,
  rows: rowsBenchmark,
  scrolling: scrollingBenchmark,
  typing: typingBenchmark,
  lists: listsBenchmark,
  'list-start': listStartBenchmark,
  'list-reach': listReachBenchmark,
  tables: tablesBenchmark,
  'table-data': tableDataBenchmark,
  'drop-down': dropDownBenchmark,
  growth: growthBenchmark,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
for (const [name = '', argument] of chosen.map((each) => each.split(':'))) {
  const benchmark = benchmarks[name];
  if (!benchmark) {
    throw new Error(`No benchmark "${name}". Use ${Object.keys(benchmarks).join(', ')}.`);
  }
  await benchmark(argument);
}
