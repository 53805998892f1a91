import { isLoopback, parseUrl } from '../webview/addresses.js';

/** Schemes that are written without slashes. With a space after the colon, they are just words. */
const bareSchemes = /^(about|blob|data|file|javascript|vbscript|view-source|mailto|tel):(?! )/i;
const ipv4 = /^\d{1,3}(\.\d{1,3}){3}$/;

function searchFor(words: string, template: string): string | undefined {
  if (!template.includes('%s')) return undefined;
  // The encoder throws for half of a surrogate pair, and this replaces one.
  const query = new URLSearchParams({ q: words }).toString().slice(2).replaceAll('+', '%20');
  return template.replaceAll('%s', () => query);
}

/** `isSure` is false for one bare word, which could also be a search. */
function asHost(text: string): { url: string; isSure: boolean } | undefined {
  const isBareIpv6 = /^[\da-f]*(:[\da-f.]*){2,}$/i.test(text);
  const address = isBareIpv6 ? `[${text}]` : text.replace(/^\/\//, '');
  const [authority = ''] = address.split(/[/?#]/, 1);
  const url = authority && !/[\s@]/.test(authority) ? parseUrl(`http://${address}`) : undefined;
  if (!url) return undefined;

  const { hostname } = url;
  const port = /:(\d+)$/.exec(authority)?.[1];
  // The parser would make an IP address of "3.14".
  const isNumeric = ipv4.test(hostname);
  if (isNumeric && !ipv4.test(authority.normalize('NFKC').replace(/:\d*$/, ''))) return undefined;
  if (!/^(\[.*\]|[\w-]+(\.[\w-]+)*\.?)$/.test(hostname)) return undefined;

  const isAddress = isNumeric || hostname.startsWith('[') || isLoopback(hostname);
  const hasDot = /\.\w/.test(hostname);
  const isLocal = isAddress || !hasDot || /\.(local|lan|internal|test|home\.arpa)$/.test(hostname);
  const isSecure = port ? /443$/.test(port) : !isLocal;
  return {
    url: isSecure ? (parseUrl(`https://${address}`)?.href ?? url.href) : url.href,
    isSure: isAddress || hasDot || !!port || address.endsWith('/'),
  };
}

/**
 * The address that someone means by what they type, or nothing if it is neither that nor a search.
 * `searchTemplate` has `%s` for the words. The result may have any scheme: check it before use.
 */
export function addressFromInput(input: string, searchTemplate = ''): string | undefined {
  const words = input
    .replace(/[\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/g, '')
    .replace(/^[\s\p{Cc}]+|[\s\p{Cc}]+$/gu, '');
  if (!words) return undefined;
  // Browsers drop these wherever they are, as when a long address was wrapped.
  const text = words.replace(/[\t\n\r]/g, '').replace(/^(https?)\s*:\s*\/\/\s*/i, '$1://');

  const hasScheme = bareSchemes.test(text) || /^([a-z][a-z\d+.-]*:\/\/|https?:(?!\d))/i.test(text);
  if (hasScheme) return parseUrl(text)?.href;

  const host = asHost(text);
  if (host?.isSure) return host.url;
  const search = searchFor(words.replace(/\s+/g, ' '), searchTemplate);
  return search ?? (host ?? asHost(text.replace(/\s*([./:])\s*/g, '$1')))?.url;
}
