// What a view and the agent in its page say to each other. Neither trusts the other's messages.

const checks = {
  string: (value: unknown): value is string => typeof value === 'string',
  // For a field that an older bridge does not send.
  optional: (value: unknown): value is string | undefined =>
    value === undefined || typeof value === 'string',
  number: (value: unknown): value is number => Number.isFinite(value),
  boolean: (value: unknown): value is boolean => typeof value === 'boolean',
  list: (value: unknown): value is unknown[] => Array.isArray(value),
};

type Kind = keyof typeof checks;
type Shapes = Record<string, Record<string, Kind>>;
type ValueOf<Of> = Of extends Kind
  ? (typeof checks)[Of] extends (value: unknown) => value is infer Value
    ? Value
    : never
  : never;

type MessageOf<All extends Shapes, Type extends keyof All> = {
  [Each in Type]: { type: Each } & { [Field in keyof All[Each]]: ValueOf<All[Each][Field]> };
}[Type];

// A page may carry an older bridge, so no name or field of a message may change, and a new field is optional.
const reports = {
  // The page's title and icon.
  face: { title: 'string', icon: 'string' },
  loaded: {},
  gone: {},
  // The page is leaving while it loads, so the next one takes its place in the history.
  redirecting: {},
  // The browser has asked the user whether to leave. Nothing says what they chose.
  objected: {},
  // The server answered with an error status, and nothing to show.
  empty: { status: 'number' },
  // The page has used one of the browser's own dialogs.
  asked: { kind: 'string', message: 'string', defaultText: 'string' },
  moved: { url: 'string', entry: 'number' },
  scrolled: { x: 'number', y: 'number' },
  traverse: { offset: 'number' },
  open: { url: 'string', background: 'boolean', byUser: 'boolean', destination: 'optional' },
  // The page lets the view run code in it, edit it and print it.
  scriptable: {},
  hover: { url: 'string' },
  key: { shortcut: 'string' },
  result: { id: 'number', values: 'list' },
  withdraw: { id: 'number' },
  // These wait for an answer.
  navigate: { id: 'number', url: 'string', replace: 'boolean', post: 'boolean' },
  dialog: { id: 'number', kind: 'string', message: 'string', defaultText: 'string' },
  color: { id: 'number', color: 'string' },
  file: { id: 'number', acceptedTypes: 'string', multiple: 'boolean', defaultFileName: 'optional' },
  'full-screen': { id: 'number' },
  // The page objects to being left, but its frame is going on all the same: to this address, or through its history.
  leaving: { id: 'number', url: 'string' },
  tooltip: { id: 'number', text: 'string', x: 'number', y: 'number' },
  'context-menu': {
    id: 'number',
    linkUrl: 'string',
    imageUrl: 'string',
    selectedText: 'string',
    x: 'number',
    y: 'number',
  },
} as const satisfies Shapes;

const commands = {
  shortcuts: { list: 'list' },
  restore: { url: 'string', entry: 'number' },
  scroll: { x: 'number', y: 'number' },
  stop: {},
  // With `custom`, every dialog is the view's. Without, an unanswered one is the browser's.
  dialogs: { custom: 'boolean' },
  icons: { load: 'boolean', touch: 'boolean' },
  // The view answers `full-screen` reports, which an older one would leave waiting.
  'ask-for-full-screen': {},
  print: {},
  // The page has had its `leave`, and is now being left.
  cleared: {},
  // Whether a setting such as `autoLoadImages` is off.
  restricted: { isOn: 'boolean' },
  // Leaves the dialog that was just asked for to the browser.
  pass: {},
  answer: { id: 'number', accepted: 'boolean', values: 'list' },
  // These wait for a result.
  find: { id: 'number', text: 'string', backward: 'boolean', caseSensitive: 'boolean' },
  ping: { id: 'number' },
  leave: { id: 'number' },
  run: { id: 'number', code: 'string' },
  edit: { id: 'number', action: 'string', text: 'string' },
} as const satisfies Shapes;

type ReportType = keyof typeof reports;
export type CommandType = keyof typeof commands;
/** From the page to the view. */
export type Report<Type extends ReportType = ReportType> = MessageOf<typeof reports, Type>;
/** From the view to the page. */
export type Command<Type extends CommandType = CommandType> = MessageOf<typeof commands, Type>;

export type WithoutId<Message> = Message extends { id: number } ? Omit<Message, 'id'> : never;

function fits(shapes: Shapes, data: unknown): boolean {
  const message = Object(data) as Record<string, unknown>;
  const { type } = message;
  const shape = typeof type === 'string' && Object.hasOwn(shapes, type) && shapes[type];
  return !!shape && Object.entries(shape).every(([field, kind]) => checks[kind](message[field]));
}

export function isReport(data: unknown): data is Report {
  return fits(reports, data);
}

export function isCommand(data: unknown): data is Command {
  return fits(commands, data);
}

/**
 * The only two messages between the windows. A bridge says hello, with its address. The view's
 * welcome hands over a port, which ties all that follows to that one document.
 */
export const hello = 'suru-webview/1 hello';
export const welcome = 'suru-webview/1 welcome';

/** A bridge on the view's own origin fires this at its frame instead. */
export const attachEvent = 'suru-webview-attach';

/**
 * The names of two globals in the isolated world where an engine injects the bridge, out of the
 * page's reach: the engine's origin, and a function that says whether the user has just acted.
 */
export const injectedOrigin = 'suruWebViewOrigin';
export const consumeGesture = 'suruWebViewSpendGesture';

/** The name of a third such global, which holds an `InjectedSetup`. */
export const injectedSetup = 'suruWebViewSetup';

export interface InjectedSetup {
  /** For the frames inside the page, which get no port. */
  readonly shortcuts: readonly string[];
  /** What a report starts with that goes through the console. The page cannot learn it. */
  readonly password: string;
}
