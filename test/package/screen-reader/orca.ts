import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Desktop } from './desktop.js';
import { Program } from './processes.js';

const customizations = 'orca-customizations.py';
const refusal = /Another screen reader process is already running/;

/** Long enough for another run of this check to finish. */
const patienceWithOthers = 180_000;

/** Orca runs once for each user. Its `--replace` would kill the other one, so this waits its turn. */
export async function startOrca(desktop: Desktop): Promise<Program> {
  const settings = join(desktop.HOME, '.local/share/orca');
  mkdirSync(settings, { recursive: true });
  copyFileSync(new URL(customizations, import.meta.url), join(settings, customizations));

  const deadline = performance.now() + patienceWithOthers;
  for (let attempt = 0; performance.now() < deadline; attempt++) {
    const orca = new Program('orca', [], desktop);
    try {
      await orca.ready(/^said /);
      return orca;
    } catch (error) {
      if (!refusal.test(String(error))) throw error;
      await orca.end();
    }
    if (attempt === 0) console.log('This user is running another Orca. Waiting for it to end.');
    // Two that start together refuse each other, so they must not try again together.
    await delay(2000 + Math.random() * 3000);
  }
  throw new Error('Orca will not start while this user runs another. Quit that one first.');
}

/** What Orca has said, from a line of its output on. */
export function speechSince({ lines }: Program, start: number): string[] {
  return lines
    .slice(start)
    .filter((line) => line.startsWith('said '))
    .map((line) => (JSON.parse(line.slice('said '.length)) as string).replace(/\s+/g, ' ').trim())
    .filter(Boolean);
}
