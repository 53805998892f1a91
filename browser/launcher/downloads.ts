import { mkdir, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { DownloadState } from '../messages.js';
import type { DevtoolsPipe } from './devtools-pipe.js';
import { safeFileName, saveWithoutOverwriting } from './file-names.js';
import type { WindowChannel } from './window-channel.js';

interface Beginning {
  readonly guid: string;
  readonly frameId: string;
  readonly url: string;
  readonly suggestedFilename: string;
}

interface Progress {
  readonly guid: string;
  readonly receivedBytes: number;
  readonly totalBytes: number;
  readonly state: 'inProgress' | 'completed' | 'canceled';
}

interface Transfer {
  download: DownloadState;
  isAccepted: boolean;
  hasArrived: boolean;
}

/** A `data:` address holds its whole file, which the window has no use for. */
const maxUrlLength = 2000;

/**
 * A download's name is known only once it has begun. So it arrives in a folder of the profile, and moves
 * to the user's folder only when it is both whole and accepted.
 */
export class Downloads {
  readonly #browser: DevtoolsPipe;
  readonly #window: WindowChannel;
  readonly #incoming: string;
  readonly #unsaved: string;
  readonly #folder: string;
  readonly #transfers = new Map<string, Transfer>();
  readonly #saving = new Set<Promise<void>>();

  constructor(browser: DevtoolsPipe, window: WindowChannel, profile: string, folder: string) {
    this.#browser = browser;
    this.#window = window;
    this.#incoming = join(profile, 'Incoming downloads');
    this.#unsaved = join(profile, 'Unsaved downloads');
    this.#folder = folder;
  }

  get isBusy(): boolean {
    return [...this.#transfers.values()].some(({ isAccepted }) => isAccepted);
  }

  async start(): Promise<void> {
    await this.clearUp();
    await mkdir(this.#incoming);
    this.#browser.on('Browser.downloadWillBegin', (event: Beginning) => this.#onBeginning(event));
    this.#browser.on('Browser.downloadProgress', (event: Progress) => this.#onProgress(event));
    await this.#browser.send('Browser.setDownloadBehavior', {
      behavior: 'allowAndName',
      downloadPath: this.#incoming,
      eventsEnabled: true,
    });
  }

  async accept(id: string): Promise<void> {
    const transfer = this.#transfers.get(id);
    if (!transfer) return;
    transfer.isAccepted = true;
    await this.#saveIfDue(id, transfer);
  }

  async cancel(id: string): Promise<void> {
    const transfer = this.#transfers.get(id);
    if (!transfer) return;
    this.#transfers.delete(id);
    if (!transfer.hasArrived) await this.#browser.send('Browser.cancelDownload', { guid: id });
    await this.#end(id, { ...transfer.download, state: 'cancelled' });
  }

  /** Removes what is left of unfinished downloads. */
  async clearUp(): Promise<void> {
    await Promise.all(this.#saving);
    await rm(this.#incoming, { recursive: true, force: true });
  }

  #onBeginning({ guid: id, frameId: frame, url, suggestedFilename }: Beginning): void {
    const download: DownloadState = {
      url: url.startsWith('data:') ? url.slice(0, maxUrlLength) : url,
      fileName: safeFileName(suggestedFilename),
      state: 'in-progress',
      receivedBytes: 0,
      totalBytes: null,
    };
    this.#transfers.set(id, { download, isAccepted: false, hasArrived: false });
    this.#window.tell('downloadBegan', { id, frame, download });
  }

  #onProgress({ guid: id, receivedBytes, totalBytes, state }: Progress): void {
    const transfer = this.#transfers.get(id);
    if (!transfer) return;
    // One that the user cancelled is no longer listed, so this one has broken off.
    if (state === 'canceled') {
      void this.#end(id, { ...transfer.download, state: 'failed' });
      return;
    }
    transfer.download = { ...transfer.download, receivedBytes, totalBytes: totalBytes || null };
    transfer.hasArrived = state === 'completed';
    this.#window.tell('downloadChanged', { id, download: transfer.download });
    void this.#saveIfDue(id, transfer);
  }

  async #saveIfDue(id: string, { download, isAccepted, hasArrived }: Transfer): Promise<void> {
    if (!isAccepted || !hasArrived) return;
    this.#transfers.delete(id);
    const saving = this.#save(id, download).then((outcome) => this.#end(id, outcome));
    this.#saving.add(saving);
    await saving;
    this.#saving.delete(saving);
  }

  /** A link may work only once, so a file that cannot be put in its folder is kept in the profile. */
  async #save(id: string, download: DownloadState): Promise<DownloadState> {
    const saveIn = (folder: string): Promise<string> =>
      saveWithoutOverwriting(join(this.#incoming, id), folder, download.fileName);
    try {
      const path = await saveIn(this.#folder);
      return { ...download, state: 'completed', path, fileName: basename(path) };
    } catch (error) {
      const path = await saveIn(this.#unsaved).catch(() => undefined);
      const description = (error as Error).message + (path ? `. It is kept as ${path}` : '');
      return { ...download, state: 'failed', path, description };
    }
  }

  async #end(id: string, download: DownloadState): Promise<void> {
    this.#transfers.delete(id);
    // Windows refuses while a virus scanner has the file open. It then goes with the folder.
    await rm(join(this.#incoming, id), { force: true }).catch(() => undefined);
    this.#window.tell('downloadChanged', { id, download });
  }
}
