import { fault, isRecord } from './faults.js';
import { merged } from './nodes.js';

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

function hintFor(text: string): string {
  if (!text.includes('{')) return ' Pass what the file holds, not its address.';
  return /^\s*\/[/*]|,\s*[}\]]/m.test(text) ? ' Remove any comment or trailing comma.' : '';
}

function parse(text: string, subject: string): unknown {
  if (!text.trim()) fault(subject, 'is empty.');
  try {
    return JSON.parse(text.replace(/^\uFEFF+/, ''));
  } catch (error) {
    return fault(subject, `is not JSON (${(error as Error).message}).${hintFor(text)}`);
  }
}

/** Not `instanceof`, which fails for a value from another window. */
const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

function openFile(file: unknown, subject: string): Record<string, unknown> {
  const isBytes = ArrayBuffer.isView(file) || kindOf(file) === 'ArrayBuffer';
  const content = isBytes ? decode(file as ArrayBuffer) : file;
  const parsed = typeof content === 'string' ? parse(content, subject) : content;
  // What `await import()` gives for a JSON file.
  const root = kindOf(parsed) === 'Module' ? (parsed as { default: unknown }).default : parsed;
  if (isRecord(root) && kindOf(root) === 'Object') return root;
  return fault(subject, `must be an object of tokens, its JSON or its bytes, not ${kindOf(root)}.`);
}

/** Tools save a file for each collection, with aliases from one to another. The last outranks. */
export function openTokenFiles(files: unknown): Record<string, unknown> {
  if (!Array.isArray(files)) return openFile(files, 'tokens');
  const roots = files.map((file, index) => openFile(file, `tokens[${index}]`));
  return roots.reduce(merged, {});
}
