// The format of what a shell keeps under its `storage-key`.

import { isRecord } from '../../tokens/reading/faults.js';

const formatVersion = 1;

/** The settings that the user's menu changes for every tab. */
export const savedSettings = [
  'javascriptEnabled',
  'autoLoadImages',
  'fullScreenSupportEnabled',
  'cacheEnabled',
] as const;

export type SavedSetting = (typeof savedSettings)[number];

interface SavedTab {
  readonly url: string;
  readonly zoomFactor: number;
}

export interface SavedState {
  /** Only those that the user has changed, so that the page's attributes hold for the rest. */
  readonly settings: Partial<Record<SavedSetting, boolean>>;
  readonly tabs: readonly SavedTab[];
  readonly currentIndex: number;
}

function isTab(value: unknown): value is SavedTab {
  return isRecord(value) && typeof value.url === 'string' && typeof value.zoomFactor === 'number';
}

export function writeState(state: SavedState): string {
  return JSON.stringify({ version: formatVersion, ...state });
}

/** Throws an error that says what is wrong. */
export function readState(json: string): SavedState {
  const data: unknown = JSON.parse(json);
  if (!isRecord(data) || typeof data.version !== 'number') throw new Error('it has no version');
  const { version, settings, tabs, currentIndex } = data;
  if (version !== formatVersion) {
    throw new Error(`its version is ${version}, and this release reads ${formatVersion}`);
  }
  if (!isRecord(settings) || Object.values(settings).some((value) => typeof value !== 'boolean')) {
    throw new Error('its settings are not all true or false');
  }
  if (!Array.isArray(tabs) || !tabs.every(isTab)) throw new Error('its tabs are malformed');
  if (!Number.isInteger(currentIndex)) throw new Error('it has no current tab');
  return { settings, tabs, currentIndex: currentIndex as number };
}
