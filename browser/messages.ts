// What the browser's window and its launcher say to each other. A frame goes by its DevTools target id.
import type { Download } from '../src/elements/webview/engine.js';

/** What the window can have the launcher do. */
export interface Commands {
  /** Has each frame but the known ones log `password` and its id, which tells the window which it is. */
  identifyFrames(password: string, known: string[]): Promise<void>;
  /** Has a frame's certificate errors wait for an answer from now on. */
  holdCertificateErrors(frame: string): Promise<void>;
  answerCertificate(frame: string, eventId: number, isAccepted: boolean): Promise<void>;
  /** Gives the result as JSON. */
  runJavaScript(frame: string, code: string): Promise<string | undefined>;
  inspect(frame: string): Promise<void>;
  acceptDownload(id: string): Promise<void>;
  cancelDownload(id: string): Promise<void>;
}

export type DownloadState = Omit<Download, 'cancel'>;

/** What the launcher tells the window. */
export interface Notices {
  ready: null;
  reply: { id: number; result?: unknown; error?: string };
  certificateError: { frame: string; eventId: number; url: string; error: string };
  downloadBegan: { id: string; frame: string; download: DownloadState };
  downloadChanged: { id: string; download: DownloadState };
}

export interface Call {
  readonly id: number;
  readonly name: keyof Commands;
  readonly parameters: unknown[];
}

/** The global function that takes a call, as JSON. Only the window has it. */
export const binding = 'suruLauncher';

/** A notice arrives as an event on the window, with this before its name. */
export const noticePrefix = 'suru-launcher-';

/** A page's `registerProtocolHandler()` reaches the window as a console message that starts with this. */
export const handlerPrefix = 'suru-browser protocol handler ';
