import { exec } from 'node:child_process';
import { rmSync } from 'node:fs';
import { report } from './report.js';

const commands = [
  // An example's .npmrc has npm pack the library, and install that.
  'npm ci --include=dev --prefer-offline --no-audit --no-fund',
  // Angular checks types as it builds.
  'npm run check --if-present',
  'npm run build',
];

function run(command: string, cwd: string): Promise<void> {
  return new Promise((resolve, reject) => {
    exec(command, { cwd }, (error, stdout, stderr) => {
      if (error) reject(new Error(`"${command}" failed in ${cwd}:\n${stdout}${stderr}`));
      else resolve();
    });
  });
}

export function buildExample(name: string): Promise<void> {
  const folder = `examples/${name}`;
  return report(`Building ${folder}`, async () => {
    rmSync(`${folder}/dist`, { recursive: true, force: true });
    for (const command of commands) await run(command, folder);
  });
}
