// A display, a session bus and a home of the check's own, so that it touches none of the user's.
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { Program } from './processes.js';

const accessibilityBus = '/usr/share/dbus-1/services/org.a11y.Bus.service';

/** Each program or file that is needed, and the Debian package that has it. */
const needs = {
  orca: 'orca',
  Xvfb: 'xvfb',
  xdotool: 'xdotool',
  'dbus-daemon': 'dbus-daemon',
  [accessibilityBus]: 'at-spi2-core',
};

export type Desktop = NodeJS.ProcessEnv & { readonly HOME: string };

function isInstalled(name: string): boolean {
  const folders = name.startsWith('/') ? [''] : (process.env.PATH ?? '').split(delimiter);
  return folders.some((folder) => existsSync(join(folder, name)));
}

function checkNeeds(): void {
  const missing = Object.entries(needs).filter(([name]) => !isInstalled(name));
  if (missing.length === 0) return;
  const names = missing.map(([name]) => name).join(', ');
  const packages = missing.map(([, debianPackage]) => debianPackage).join(' ');
  throw new Error(
    `Not installed: ${names}. On Debian, run: apt-get install --no-install-recommends ${packages}`,
  );
}

/** The bus can start only the accessibility service, where the usual one would start portals too. */
function writeBusSettings(home: string): string {
  const [services, settings] = [join(home, 'services'), join(home, 'bus.conf')];
  mkdirSync(services);
  symlinkSync(accessibilityBus, join(services, 'org.a11y.Bus.service'));
  writeFileSync(
    settings,
    `<busconfig>
      <type>session</type>
      <listen>unix:dir=${home}</listen>
      <servicedir>${services}</servicedir>
      <policy context="default">
        <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>
      </policy>
    </busconfig>`,
  );
  return settings;
}

/** Gives the environment for programs that are to run on the new desktop. */
export async function startDesktop(): Promise<Desktop> {
  checkNeeds();
  const home = mkdtempSync(join(tmpdir(), 'suru-orca-'));
  process.on('exit', () => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  const desktop: Desktop = {
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
  };

  const screen = ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', '900x700x24'];
  // A key that a stall holds down must not repeat.
  const display = new Program('Xvfb', [...screen, '-r'], desktop);
  desktop.DISPLAY = `:${await display.ready(/^\d+$/)}`;

  const busArgs = [`--config-file=${writeBusSettings(home)}`, '--print-address'];
  const bus = new Program('dbus-daemon', busArgs, desktop);
  desktop.DBUS_SESSION_BUS_ADDRESS = await bus.ready(/^unix:/);
  return desktop;
}
