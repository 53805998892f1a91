import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { join } from 'node:path';

const name = 'suru-browser';

/** Where the system keeps a program's data. */
export function usualProfile(chromiumPath: string): string {
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') return join(LOCALAPPDATA || homedir(), name);
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support', name);
  // A snap may not use the hidden folders of a home.
  if (chromiumPath.startsWith('/snap/')) return join(homedir(), 'snap/chromium/common', name);
  return join(XDG_DATA_HOME || join(homedir(), '.local/share'), name);
}

/** On Linux the folder has a name in the user's language. */
export function usualDownloads(): string {
  const { status, stdout } = spawnSync('xdg-user-dir', ['DOWNLOAD'], { encoding: 'utf8' });
  const named = status === 0 ? stdout.trim().replace(/\/$/, '') : '';
  // With no folder set, that program gives the home itself.
  return named && named !== homedir() ? named : join(homedir(), 'Downloads');
}
