// The entry of dist/webview-bridge.js, which a page on another origin includes to work in a view.
import { splitList } from '../../../util/split-list.js';
import { originPattern, parseUrl } from '../addresses.js';
import { Agent } from './agent.js';
import { holdEarlyCalls } from './early-calls.js';
import { reportShortcuts } from './keys.js';
import {
  attachEvent,
  consumeGesture,
  hello,
  injectedOrigin,
  injectedSetup,
  welcome,
  type InjectedSetup,
  type Report,
} from './protocol.js';
import { startAgent, type AgentKind } from './start-agent.js';

const globals = globalThis as Record<string | symbol, unknown>;
const setup = globals[injectedSetup] as InjectedSetup | undefined;

/** Unlike a port, the console is sure to reach the view before a request that the page then makes. */
function reportThroughConsole(report: Report): void {
  if (setup) console.debug(setup.password + JSON.stringify(report));
}

function awaitWelcome(isFromView: (event: MessageEvent) => boolean, kind: AgentKind): void {
  const isScriptable =
    kind === 'injected' || 'scriptable' in (document.currentScript?.dataset ?? {});
  function onMessage(event: MessageEvent): void {
    const [port] = event.ports;
    if (!event.isTrusted || event.data !== welcome || !port || !isFromView(event)) return;
    event.stopImmediatePropagation();
    removeEventListener('message', onMessage, true);
    const agent = new Agent(window, (report) =>
      report.type === 'leaving' ? reportThroughConsole(report) : port.postMessage(report),
    );
    port.onmessage = ({ data }): void => agent.receive(data);
    if (kind === 'injected') globals[consumeGesture] = (): boolean => agent.gestures.consume();
    startAgent(agent, kind, isScriptable);
  }
  addEventListener('message', onMessage, true);
}

function reportKeysOfInnerFrame(): void {
  const agent = new Agent(window, reportThroughConsole);
  reportShortcuts(agent);
  agent.receive({ type: 'shortcuts', list: setup?.shortcuts });
}

function listedOrigins(): string[] {
  const entries = splitList(document.currentScript?.dataset.shellOrigins ?? '');
  const isExact = (entry: string): boolean =>
    entry.includes('://') && !entry.includes('*') && !!originPattern(entry, '');
  if (entries.length === 0 || !entries.every(isExact)) {
    console.warn(
      `suru-elements: the bridge's data-shell-origins cannot be "${entries.join(' ')}". ` +
        'Use the origins that may control this page, such as https://app.example.com.',
    );
  }
  return entries.filter(isExact).map((entry) => parseUrl(entry)?.origin ?? '');
}

function greetParent(): void {
  const listed = listedOrigins();
  // Posting to a wrong origin logs an error, so go by the true one where the browser tells it.
  const actual = (location as Partial<Location>).ancestorOrigins?.[0] ?? 'null';
  const origins = listed.filter((origin) => actual === 'null' || origin === actual);
  if (origins.length === 0) return;
  holdEarlyCalls(window);
  awaitWelcome(({ source, origin }) => source === parent && origins.includes(origin), 'bridged');
  for (const origin of origins) parent.postMessage({ type: hello, url: location.href }, origin);
}

const started = Symbol.for('suru-webview bridge');
const injector = globals[injectedOrigin];

if (!globals[started]) {
  globals[started] = true;
  if (typeof injector === 'string' && parent !== window) reportKeysOfInnerFrame();
  else if (typeof injector === 'string')
    awaitWelcome(({ origin }) => origin === injector, 'injected');
  else if (frameElement) frameElement.dispatchEvent(new Event(attachEvent));
  else if (parent !== window) greetParent();
}
