export interface Choice {
  readonly id: string;
  readonly name: string;
}

/** A place in the view, in CSS pixels from its top left corner. */
interface Place {
  x: number;
  y: number;
}

/** Where a page, or the user's click, asks for a new window to go. A dialog is a window with a size of its own. */
export type WindowDestination = 'tab' | 'background-tab' | 'window' | 'dialog';

/** For each type of request: what it carries, and the arguments of its `accept()`. */
interface Requests {
  alert: [{ message: string }, []];
  confirm: [{ message: string }, []];
  prompt: [{ message: string; defaultText: string }, [text: string]];
  'before-unload': [object, []];
  login: [{ realm: string; proxy: boolean }, [username: string, password: string]];
  permission: [{ permission: string }, []];
  'certificate-error': [{ description: string; mainFrame: boolean }, []];
  'client-certificate': [{ choices: readonly Choice[] }, [id: string]];
  webauthn: [
    { step: 'account' | 'pin' | 'new-pin' | 'touch' | 'retry'; choices?: readonly Choice[] },
    [idOrPin?: string],
  ];
  'protocol-handler': [{ scheme: string }, []];
  'screen-capture': [{ choices: readonly Choice[] }, [id: string]];
  color: [{ color: string }, [color: string]];
  file: [
    { acceptedTypes: string; multiple: boolean; defaultFileName?: string },
    [files: readonly File[]],
  ];
  'context-menu': [Place & { linkUrl: string; imageUrl: string; selectedText: string }, []];
  tooltip: [Place & { text: string }, []];
  'new-window': [
    { url: string; background: boolean; userInitiated: boolean; destination?: WindowDestination },
    [],
  ];
  download: [{ url: string; fileName: string }, []];
}

export type RequestType = keyof Requests;
export type Answer<Type extends RequestType> = Requests[Type][1];

/** What an engine says of a request. */
export type RequestDetails<Type extends RequestType = RequestType> = {
  [Each in Type]: { readonly type: Each; readonly origin: string } & Readonly<Requests[Each][0]>;
}[Type];

/** Is given the arguments of `accept()`, or null for a rejection. */
export type Reply<Type extends RequestType> = (answer: Answer<Type> | null) => void;

/** Something that a page asks for. Only the first call of `accept()` or `reject()` counts. */
export type WebRequest<Type extends RequestType = RequestType> = {
  [Each in Type]: RequestDetails<Each> & {
    /** Aborts once it is answered or withdrawn, which is when its dialog should go. */
    readonly signal: AbortSignal;
    readonly accept: (...answer: Answer<Each>) => void;
    readonly reject: () => void;
  };
}[Type];
