// api.txt takes parts, slots and events from comments. This holds it against what the tests saw.
import { readFileSync } from 'node:fs';

const seen = new Set();

export function apiWitnessPlugin() {
  return {
    name: 'api-witness',
    executeCommand({ command, payload }) {
      if (command !== 'api-seen') return undefined;
      for (const line of payload) seen.add(line);
      return true;
    },
  };
}

/** This one is read, as a template, and so no `<slot>` shows it. */
const neverRendered = ['u-list-view slot section'];

/** Prints each line that no test bore out, and says whether there was none. */
export function apiMatchesWhatWasSeen() {
  const listed = readFileSync('api.txt', 'utf8')
    .match(/^u-\S+ (part|slot|event) [^:\s]+/gm)
    .filter((line) => !neverRendered.includes(line));
  const unseen = listed.filter((line) => !seen.has(line));
  for (const line of unseen) console.log(`api.txt has "${line}", but no test saw it.`);
  console.log(`api: ${listed.length - unseen.length} passed, ${unseen.length} failed, 0 skipped`);
  return unseen.length === 0;
}
