import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { findProgram, programOnPath } from './find-program.js';

export const isRoot = process.getuid?.() === 0;

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

function usualPlaces(): string[] {
  const { PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles86 } = process.env;
  const windows = [PROGRAMFILES, programFiles86, LOCALAPPDATA].flatMap((root) =>
    root
      ? ['Google/Chrome', 'Chromium'].map((app) => join(root, app, 'Application/chrome.exe'))
      : [],
  );
  const macOS = ['/', homedir()].flatMap((root) =>
    ['Google Chrome', 'Chromium'].map((app) =>
      join(root, `Applications/${app}.app/Contents/MacOS/${app}`),
    ),
  );
  const linux = ['/usr/bin/chromium', '/opt/google/chrome/chrome', '/snap/bin/chromium'];
  return [...linux, ...macOS, ...windows];
}

/**
 * On Linux a browser may lack its libraries, or be Ubuntu's script that only asks for a snap.
 * Elsewhere it is not asked, as Chrome on Windows would open a window.
 */
export function canStart(path: string, env?: NodeJS.ProcessEnv): boolean {
  return process.platform !== 'linux' || spawnSync(path, ['--version'], { env }).status === 0;
}

export function installedChromium(): string | undefined {
  return findProgram('CHROME_PATH', names, usualPlaces(), canStart);
}

/** For each package manager of Linux, the command that installs a browser with it. */
const installCommands = {
  snap: 'sudo snap install chromium',
  dnf: 'sudo dnf install chromium',
  zypper: 'sudo zypper install chromium',
  pacman: 'sudo pacman -S chromium',
  apk: 'sudo apk add chromium',
};

function installCommand(): string {
  if (process.platform === 'darwin') return 'brew install --cask google-chrome';
  if (process.platform === 'win32') return 'winget install Google.Chrome';
  const found = Object.entries(installCommands).find(([manager]) => programOnPath(manager));
  return found?.[1] ?? 'sudo apt-get install chromium';
}

export function installAdvice(): string {
  return `Install Chrome or Chromium (${installCommand()}), or set CHROME_PATH to one.`;
}
