// What the launcher of `suru-browser` adds to the Controlled Frame engine.
import type { Capability, EngineHost, LoadFailure } from '../engine.js';
import type { ControlledFrame } from './controlled-frame-api.js';

/** The launcher's side of one frame. */
export interface LaunchedFrame {
  /** Says whether it will load the page again, in which case the failure is not shown. */
  retries(failure: LoadFailure): boolean;
  /** The page that handles links of an address's scheme, if the user has chosen one. */
  handlerFor(url: string): string | undefined;
  /** A download is about to begin. The launcher asks the user once it knows the file's name. */
  expectDownload(): void;
  runJavaScript(code: string): Promise<unknown>;
  inspect(): void;
  destroy(): void;
}

export interface Launcher {
  readonly capabilities: readonly Capability[];
  attach(frame: ControlledFrame, host: EngineHost): LaunchedFrame;
}
