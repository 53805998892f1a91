// Installs the distribution's Chromium for the whole system, which needs root.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { programOnPath } from '../../browser/launcher/find-program.js';

/** The arguments of each command that a package manager needs, in turn. */
const managers: Record<string, string[]> = {
  'apt-get': ['update -qq', 'install -y -qq --no-install-recommends chromium'],
  dnf: ['install -y chromium'],
  zypper: ['--non-interactive install chromium'],
  pacman: ['-S --needed --noconfirm chromium'],
  apk: ['add chromium'],
};

export function packageManager(): string | undefined {
  return Object.keys(managers).find((name) => programOnPath(name));
}

/** Ubuntu's package holds no browser, and would only install snapd to ask for one. */
export function hasChromiumPackage(): boolean {
  const release = '/etc/os-release';
  return !existsSync(release) || !/^ID="?ubuntu\b/m.test(readFileSync(release, 'utf8'));
}

/** Runs a command quietly. If it fails, the error has what it printed. */
export function run(program: string, args: string[]): void {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  execFileSync(program, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
}

export function installSystemPackage(manager: string): void {
  for (const command of managers[manager] ?? []) run(manager, command.split(' '));
}
