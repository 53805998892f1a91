// The window's end of its line to the launcher.
import { binding, noticePrefix, type Call, type Commands, type Notices } from '../messages.js';

const waiting = new Map<number, (reply: Notices['reply']) => void>();
let lastId = 0;

export function onNotice<Name extends keyof Notices>(
  name: Name,
  listener: (detail: Notices[Name]) => void,
): void {
  addEventListener(noticePrefix + name, (event) =>
    listener((event as CustomEvent<Notices[Name]>).detail),
  );
}

onNotice('reply', (reply) => waiting.get(reply.id)?.(reply));

export async function whenLauncherListens(): Promise<void> {
  if (!(binding in window)) await new Promise((resolve) => onNotice('ready', resolve));
}

export async function call<Name extends keyof Commands>(
  name: Name,
  ...parameters: Parameters<Commands[Name]>
): Promise<Awaited<ReturnType<Commands[Name]>>> {
  const id = ++lastId;
  const reply = new Promise<Notices['reply']>((resolve) => waiting.set(id, resolve));
  const send = Reflect.get(window, binding) as (json: string) => void;
  send(JSON.stringify({ id, name, parameters } satisfies Call));
  const { result, error } = await reply;
  waiting.delete(id);
  if (error !== undefined) throw new Error(error);
  return result as Awaited<ReturnType<Commands[Name]>>;
}
