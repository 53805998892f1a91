import { bestVersion, versionsOf, type Version } from './versions.js';

export type ImageStatus = 'null' | 'loading' | 'ready' | 'error';

/** A file that has loaded, with its size in its own pixels. */
export interface LoadedVersion extends Version {
  readonly width: number;
  readonly height: number;
}

/** Which file of a picture to ask for, and what has come of it. */
export class Picture {
  status: ImageStatus = 'null';
  /** The file to have in the `<img>`. */
  wanted?: Version;
  /** Outlasts a change of source, so that the page keeps its layout until the next file is in. */
  loaded?: LoadedVersion;

  #source = '';
  #list = '';
  #versions: Version[] = [];
  readonly #failed = new Set<string>();

  /** Whether the file depends on the screen. */
  get hasChoice(): boolean {
    return this.#versions.length > 1;
  }

  choose(source: string, list: string, screenDensity?: number): void {
    if (source !== this.#source || list !== this.#list) {
      this.#source = source;
      this.#list = list;
      this.#versions = versionsOf(source, list);
      this.#failed.clear();
      if (!this.#versions.some(({ address }) => address === this.wanted?.address)) {
        this.wanted = undefined;
        this.status = 'loading';
      }
    }
    const usable = this.#versions.filter(({ address }) => !this.#failed.has(address));
    if (usable.length === 0) {
      this.wanted = this.loaded = undefined;
      this.status = source ? 'error' : 'null';
    } else if (screenDensity !== undefined || usable.length === 1) {
      this.wanted = bestVersion(usable, screenDensity ?? 0);
    }
  }

  succeed(width: number, height: number): void {
    if (!this.wanted) return;
    this.loaded = { ...this.wanted, width, height };
    this.status = 'ready';
  }

  fail(): void {
    if (this.wanted) this.#failed.add(this.wanted.address);
  }

  retry(): void {
    this.#failed.clear();
    if (this.status === 'error') this.status = 'loading';
  }
}
