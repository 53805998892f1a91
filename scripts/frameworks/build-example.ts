import { exec } from 'node:child_process';
import { rmSync } from 'node:fs';
import { report } from './report.js';

/** A framework gives its warnings only in a development build. */
const env = { ...process.env, NODE_ENV: 'development' };

function commandsFor(name: string): string[] {
  // An example's .npmrc has npm pack the library, and install that.
  const install = 'npm ci --prefer-offline --no-audit --no-fund';
  // Angular checks types as it builds, and takes no notice of NODE_ENV.
  return name === 'angular'
    ? [install, 'npm run build -- --optimization=false']
    : [install, 'npm run check', 'npm run build'];
}

function run(command: string, cwd: string): Promise<void> {
  return new Promise((resolve, reject) => {
    exec(command, { cwd, env }, (error, stdout, stderr) => {
      if (error) reject(new Error(`"${command}" failed in ${cwd}:\n${stdout}${stderr}`));
      else resolve();
    });
  });
}

export function buildExample(name: string): Promise<void> {
  const folder = `examples/${name}`;
  return report(`Building ${folder}`, async () => {
    rmSync(`${folder}/dist`, { recursive: true, force: true });
    for (const command of commandsFor(name)) await run(command, folder);
  });
}
