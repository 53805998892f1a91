// An iframe does not report a failed load. These probes find the cause without running the page's
// scripts. An address may work only once, so a page that may be on show is not fetched again.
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

/** Asks the server for a file that browsers ask for anyway. Any answer will do. */
function isReachable(address: string, page: Document): Promise<boolean | undefined> {
  const url = new URL('favicon.ico', address);
  const options = { method: 'HEAD', mode: 'no-cors', credentials: 'omit' } as const;
  return unlessForbidden(page, 'connect-src', () =>
    (page.defaultView ?? window).fetch(url, { ...options, cache: 'no-store' }).then(
      () => true,
      () => false,
    ),
  );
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

/** A page on the view's own origin can be read, unless it has failed or has redirected elsewhere. */
async function probeOwnPage(url: string, page: Document): Promise<FailureCause | undefined> {
  let headers = new Headers();
  const isAnswered = await unlessForbidden(page, 'connect-src', () =>
    (page.defaultView ?? window).fetch(url, { method: 'HEAD', redirect: 'manual' }).then(
      (response) => {
        if (response.ok) ({ headers } = response);
        return true;
      },
      () => false,
    ),
  );
  if (isAnswered === false) return 'network';
  const isRefused =
    /deny/i.test(headers.get('X-Frame-Options') ?? '') ||
    /frame-ancestors/i.test(headers.get('Content-Security-Policy') ?? '');
  return isRefused ? 'refused' : undefined;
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

  const isDown = (await isReachable(url, page)) === false;
  // Only a second load tells a refusal from a page. That is safe for a front page, or after a sign of failure.
  const mayLoadAgain = pathname + search === '/' || isDown || mayBeBlocked();
  if (signal.aborted || !mayLoadAgain) return undefined;
  const embedded = await embeds(url, host, signal);
  if (embedded) return undefined;
  if (isDown) return 'network';
  return embedded === false ? 'refused' : undefined;
}

/** Firefox and WebKit fire no event at all when a frame's server cannot be reached. */
export async function probeStalled(
  url: string,
  host: EngineHost,
  signal: AbortSignal,
): Promise<FailureCause | undefined> {
  if ((await isReachable(url, host.container.ownerDocument)) !== false) return undefined;
  // A server may also refuse to be fetched from another site, and yet be framed.
  return signal.aborted || (await embeds(url, host, signal)) ? undefined : 'network';
}
