// Goes through the elements by keyboard with Orca listening, and checks what it says.
// Name scenes to run only those, and add --transcript to see all that is said.
import { parseArgs } from 'node:util';
import { serveFolder } from '../../../scripts/serve-folder.js';
import { startDesktop } from './desktop.js';
import { formScenes } from './form-scenes.js';
import { Listener, openBrowser } from './listener.js';
import { startOrca } from './orca.js';
import { endPrograms } from './processes.js';
import { faultsIn, hasAll, type Scene } from './scene.js';
import { widgetScenes } from './widget-scenes.js';

const mostReplays = 2;

const totals = { passed: 0, failed: 0 };

function fail(message: string): void {
  totals.failed++;
  console.log(`Failed in screen-reader: ${message}`);
}

function scenesNamed(names: string[]): Scene[] {
  const all = [...formScenes, ...widgetScenes];
  const unknown = names.find((name) => !all.some((scene) => scene.name === name));
  if (unknown === undefined) return all.filter(({ name }) => !names.length || names.includes(name));
  throw new Error(
    `No scene is called "${unknown}". Use ${all.map(({ name }) => name).join(', ')}.`,
  );
}

interface Take {
  readonly passed: number;
  readonly fault?: string;
  /** Whether words were missing, as when Orca drops an event. Words too many are never excused. */
  readonly mayBeLost?: boolean;
}

/** Stops at the first fault, after which the focus may be anywhere. */
async function take(scene: Scene, listener: Listener, showsSpeech: boolean): Promise<Take> {
  await listener.show(scene.markup, scene.script);
  for (const [index, [key, ...phrases]] of scene.steps.entries()) {
    await listener.press(key);
    await listener.waitFor((heard) => hasAll(phrases, heard));

    const [step, { heard }] = [`${scene.name}, key ${index + 1} (${key})`, listener];
    const speech = heard.join(' | ') || 'nothing';
    if (showsSpeech) console.log(`${step}: ${speech}`);
    const faults = faultsIn(phrases, heard);
    if (faults.length === 0) continue;
    const fault = `${step}: Orca ${faults.join(', and ')}. It said: ${speech}`;
    return { passed: index, fault, mayBeLost: !hasAll(phrases, heard) };
  }
  return { passed: scene.steps.length };
}

/** A scene passes only if one take has every step right. */
async function play(scene: Scene, listener: Listener, showsSpeech: boolean): Promise<void> {
  let result = await take(scene, listener, showsSpeech);
  for (let replay = 1; result.mayBeLost && replay <= mostReplays; replay++) {
    console.log(`Playing again from a fresh page (${replay} of ${mostReplays}): ${result.fault}`);
    await listener.reload();
    result = await take(scene, listener, showsSpeech);
  }
  totals.passed += result.passed;
  if (result.fault) fail(result.fault);
}

async function run(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { transcript: { type: 'boolean', default: false } },
  });
  const scenes = scenesNamed(positionals);
  const desktop = await startDesktop();
  const orca = await startOrca(desktop);
  const { server, origin } = await serveFolder(process.cwd());
  server.unref();
  const browser = await openBrowser(desktop, `${origin}/test/package/screen-reader/stage.html`);
  try {
    const listener = await Listener.at(desktop, orca, browser);
    for (const scene of scenes) await play(scene, listener, values.transcript);
  } finally {
    await browser.close();
  }
}

try {
  await run();
} catch (error) {
  fail(error instanceof Error ? error.message : String(error));
} finally {
  await endPrograms();
}
console.log(`screen-reader: ${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 ? 1 : 0;
