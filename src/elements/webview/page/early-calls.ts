// A page's first scripts may call these, or leave, before its agent has started.
import type { Agent, PageWindow } from './agent.js';

const held = ['alert', 'confirm', 'prompt', 'open'] as const;
type HeldName = (typeof held)[number];
type Method = (...args: unknown[]) => unknown;

const heldCalls = Symbol.for('suru-webview held calls');
type Holder = PageWindow & { [heldCalls]?: [name: HeldName | 'leave', args: unknown[]][] };

const mostCalls = 10;

export function asText(value: unknown = ''): string {
  return String(value);
}

/**
 * Records those calls for the agent. Meanwhile the browser shows its own dialogs, and the sandbox
 * opens no window. `connect` may start the agent at once, which then takes the call.
 */
export function holdEarlyCalls(page: Holder, connect?: () => void): void {
  const calls: Holder[typeof heldCalls] = (page[heldCalls] = []);
  // A frame's first window also leaves its blank document, which is no redirect.
  if (!connect)
    page.addEventListener('beforeunload', () => calls.push(['leave', []]), { once: true });
  for (const name of held) {
    const original = page[name].bind(page) as Method;
    const note: Method = (...args) => {
      // The agent calls this as the browser's own method, once it has taken its place.
      if (page[name] !== note) return original(...args);
      connect?.();
      if (page[name] !== note) return (page[name] as Method)(...args);
      if (calls.length < mostCalls) calls.push([name, args]);
      return original(...args);
    };
    Object.assign(page, { [name]: note });
  }
}

export function repeatEarlyCalls({ page, send }: Agent): void {
  for (const [kind, args] of (page as Holder)[heldCalls]?.splice(0) ?? []) {
    if (kind === 'open') (page.open as Method)(...args);
    else if (kind === 'leave') send({ type: 'redirecting' });
    else send({ type: 'asked', kind, message: asText(args[0]), defaultText: asText(args[1]) });
  }
}
