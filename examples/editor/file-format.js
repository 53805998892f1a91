/* exported FileFormat */

const byteOrderMark = '\ufeff';
const lineEndNames = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

/** UTF-16 starts with a mark. Without one, Latin letters still have a zero byte on one side. */
function encodingOf([first, second]) {
  if (second === undefined) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

/**
 * For each line of an edited text, the line of the file that it was. Those before the first change
 * and after the last are known by their place, and those between by their text.
 */
function originalsOf(lines, old) {
  const shift = old.length - lines.length;
  const firstChange = lines.findIndex((line, index) => line !== old[index]?.text);
  if (firstChange < 0) return old;
  const lastChange = lines.findLastIndex((line, index) => line !== old[index + shift]?.text);
  const between = Map.groupBy(old.slice(firstChange, lastChange + shift + 1), ({ text }) => text);

  return lines.map((line, index) => {
    if (index < firstChange) return old[index];
    if (index > lastChange) return old[index + shift];
    return between.get(line)?.shift() ?? (shift === 0 ? old[index] : undefined);
  });
}

/** How a file was written, so that saving it changes only what the user did. */
class FileFormat {
  encoding = 'utf-8';
  #mark = '';
  /** Each line of the file as `{ text, end }`. The last has no end. */
  #lines = [];

  /** Takes UTF-8 or UTF-16. Anything else would come back changed, so it throws. */
  decode(bytes) {
    this.encoding = encodingOf(bytes);
    const whole = new TextDecoder(this.encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
    if (whole.includes('\0')) throw new Error('It is not text.');
    this.#mark = whole.startsWith(byteOrderMark) ? byteOrderMark : '';
    const lines = whole.slice(this.#mark.length).matchAll(/([^\r\n]*)(\r\n|\r|\n|$)/g);
    this.#lines = Array.from(lines, ([, text, end]) => ({ text, end }));
    this.#lines.length = this.#lines.findIndex(({ end }) => !end) + 1;
    return this.#lines.map(({ text }) => text).join('\n');
  }

  encode(text) {
    const lines = text.split('\n');
    const ends = this.#endsFor(lines);
    const whole = this.#mark + lines.map((line, index) => line + ends[index]).join('');
    if (this.encoding === 'utf-8') return new TextEncoder().encode(whole);

    const bytes = new DataView(new ArrayBuffer(2 * whole.length));
    for (let index = 0; index < whole.length; index++) {
      bytes.setUint16(2 * index, whole.charCodeAt(index), this.encoding === 'utf-16le');
    }
    return bytes.buffer;
  }

  get lineEnds() {
    const kinds = new Set(this.#lines.map(({ end }) => lineEndNames[end]).filter(Boolean));
    return [...kinds].join(' and ') || 'LF';
  }

  /** A line keeps the end that it had, and a new one takes the end before it. */
  #endsFor(lines) {
    const originals = originalsOf(lines, this.#lines);
    let end = this.#lines[0]?.end || '\n';
    const ends = lines.slice(0, -1).map((line, index) => {
      const own = originals[index]?.end || end;
      // A carriage return and then a line feed would be read as one end, and lose an empty line.
      const wouldJoin = index > 0 && end === '\r' && line === '' && own === '\n';
      if (!wouldJoin) end = own;
      return end;
    });
    return [...ends, ''];
  }
}
