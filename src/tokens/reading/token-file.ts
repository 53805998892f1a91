import { fault, isRecord } from './faults.js';

/** A DTCG file: parsed, as text, or as bytes. */
export type TokenFile = string | ArrayBuffer | ArrayBufferView | object;

function decode(data: ArrayBuffer | ArrayBufferView): string {
  const bytes = ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
  // JSON begins with an ASCII character, so UTF-16 shows in two bytes, with a mark or without.
  const [first, second] = bytes;
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder(first === 0xff || second === 0 ? 'utf-16le' : 'utf-8').decode(bytes);
}

function parse(text: string): unknown {
  try {
    // A byte-order mark counts as white space here, though not in JSON.
    return JSON.parse(text.replace(/^\uFEFF+/, ''));
  } catch (error) {
    const hint = /^\s*[{[]/.test(text) ? '' : ' Pass what the file holds, not its address.';
    return fault('tokens', `is not JSON (${(error as Error).message}).${hint}`);
  }
}

/** Not `instanceof`, which fails for a value from another window. */
const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export function openTokenFile(file: unknown): Record<string, unknown> {
  const isBytes = ArrayBuffer.isView(file) || kindOf(file) === 'ArrayBuffer';
  const content = isBytes ? decode(file as ArrayBuffer) : file;
  const parsed = typeof content === 'string' ? parse(content) : content;
  // What `await import()` gives for a JSON file.
  const root = kindOf(parsed) === 'Module' ? (parsed as { default: unknown }).default : parsed;
  if (isRecord(root) && kindOf(root) === 'Object') return root;
  return fault(
    'tokens',
    `must be an object of tokens, its JSON or its bytes, not ${kindOf(root)}.`,
  );
}
