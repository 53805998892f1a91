// An iframe does not report a failed load. These probes find the cause without running the page's
// scripts. An address may work only once, so it is fetched again only after a sign of failure.
import { delay } from '../../../dom/timers.js';
import type { EngineHost, FailureCause } from '../engine.js';

const probeTime = 10_000;

/** Runs a test, and gives nothing if the page's own security policy stood in its way. */
async function unlessForbidden(
  page: Document,
  directive: string,
  test: () => Promise<boolean | undefined>,
): Promise<boolean | undefined> {
  const forbidden = new AbortController();
  const onViolation = ({ effectiveDirective }: SecurityPolicyViolationEvent): void => {
    if (effectiveDirective === directive) forbidden.abort();
  };
  page.addEventListener('securitypolicyviolation', onViolation);
  const passed = await test();
  // The violation is reported after the failure.
  if (passed === false) await delay(50);
  page.removeEventListener('securitypolicyviolation', onViolation);
  return forbidden.signal.aborted ? undefined : passed;
}

/** Gives the answer to a `HEAD` request, false if it failed, or nothing if that cannot be told. */
async function askServer(
  url: string | URL,
  options: RequestInit,
  page: Document,
): Promise<Response | false | undefined> {
  const signal = AbortSignal.timeout(probeTime);
  let response: Response | undefined;
  const isAnswered = await unlessForbidden(page, 'connect-src', async () => {
    const request = (page.defaultView ?? window).fetch(url, { ...options, method: 'HEAD', signal });
    response = await request.catch(() => undefined);
    return signal.aborted ? undefined : !!response;
  });
  return isAnswered && response;
}

/** Asks for a file that browsers ask for anyway. Any answer shows that the server is there. */
async function seemsDown(address: string, page: Document): Promise<boolean> {
  const options = { mode: 'no-cors', credentials: 'omit', cache: 'no-store' } as const;
  return (await askServer(new URL('/favicon.ico', address), options, page)) === false;
}

/** Unlike an iframe, an `<object>` fires `error`. In WebKit it only shows its fallback content. */
async function embeds(
  url: string,
  { container, settings }: EngineHost,
  signal: AbortSignal,
): Promise<boolean | undefined> {
  const frame = container.ownerDocument.createElement('iframe');
  frame.sandbox.add('allow-same-origin');
  frame.toggleAttribute('credentialless', settings.offTheRecord);
  container.append(Object.assign(frame, { className: 'coming', inert: true }));
  // Firefox 128 replaces a new frame's first document with another blank one.
  if (frame.contentDocument?.readyState !== 'complete') {
    await new Promise((resolve) => frame.addEventListener('load', resolve));
  }
  const page = frame.contentDocument;
  if (!page) return undefined;
  const object = Object.assign(page.createElement('object'), { type: 'text/html' });
  const fallback = object.appendChild(page.createElement('p'));
  let verdict: boolean | undefined;
  object.addEventListener('load', () => (verdict = true));
  object.addEventListener('error', () => (verdict = false));

  return unlessForbidden(page, 'object-src', async () => {
    try {
      object.data = url;
    } catch {
      // Trusted Types forbid it.
      return undefined;
    }
    page.body.append(object);
    const deadline = performance.now() + probeTime;
    while (verdict === undefined && !signal.aborted && performance.now() < deadline) {
      await delay(25);
      if (isWebKit() && fallback.getClientRects().length > 0) return false;
    }
    return verdict;
  }).finally(() => frame.remove());
}

function isWebKit(): boolean {
  return 'webkitConvertPointFromNodeToPage' in window;
}

/** WebKit leaves an empty document with no origin in a refused frame, and says so when asked. */
function wasRefusedInWebKit(frame: HTMLIFrameElement): boolean {
  try {
    return !frame.contentWindow?.location.href;
  } catch (error) {
    return String(error).includes('being accessed is sandboxed');
  }
}

function refusesOwnOrigin({ headers }: Response, origin: string): boolean {
  const policy = headers.get('Content-Security-Policy') ?? '';
  const ancestors = /frame-ancestors([^;,]*)/i.exec(policy)?.[1]?.split(/\s+/);
  if (!ancestors) return /deny/i.test(headers.get('X-Frame-Options') ?? '');
  return !ancestors.some((source) => ["'self'", origin].includes(source) || source.includes('*'));
}

/** A page on the view's own origin can be read, unless it has failed or has redirected elsewhere. */
async function probeOwnPage(url: string, page: Document): Promise<FailureCause | undefined> {
  const response = await askServer(url, { redirect: 'manual' }, page);
  if (response === false) return 'network';
  return response?.ok && refusesOwnOrigin(response, page.location.origin) ? 'refused' : undefined;
}

/** Why a frame that has loaded, and cannot be read, shows no page. Nothing, if it shows one. */
export async function probeLoaded(
  url: string,
  frame: HTMLIFrameElement,
  host: EngineHost,
  signal: AbortSignal,
  mayBeBlocked: () => boolean,
): Promise<FailureCause | undefined> {
  if (isWebKit()) return wasRefusedInWebKit(frame) ? 'refused' : undefined;
  const page = frame.ownerDocument;
  const { origin, pathname, search } = new URL(url);
  if (origin === page.location.origin) return probeOwnPage(url, page);

  const isDown = await seemsDown(url, page);
  // Only a second load tells a refusal from a page. That is safe for a front page, or after a sign of failure.
  const mayLoadAgain = pathname + search === '/' || isDown || mayBeBlocked();
  if (signal.aborted || !mayLoadAgain) return undefined;
  if ((await embeds(url, host, signal)) !== false) return undefined;
  return isDown ? 'network' : 'refused';
}

/** Firefox and WebKit fire no event at all when a frame's server cannot be reached. */
export async function probeStalled(
  url: string,
  host: EngineHost,
  signal: AbortSignal,
): Promise<FailureCause | undefined> {
  if (!(await seemsDown(url, host.container.ownerDocument))) return undefined;
  // A server may also refuse to be fetched from another site, and yet be framed.
  return signal.aborted || (await embeds(url, host, signal)) ? undefined : 'network';
}
