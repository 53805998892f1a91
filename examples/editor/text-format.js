/* exported TextFormat */

const byteOrderMark = '\ufeff';
const lineEndNames = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

/** How a file was written, so that saving it changes only what the user did. */
class TextFormat {
  encoding = 'utf-8';
  #mark = '';
  /** Each line of the file as `{ text, end }`. The last has no end. */
  #lines = [];

  /** Takes UTF-8, or UTF-16 with its mark. Anything else would come back changed, so it throws. */
  decode(bytes) {
    this.encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.slice(0, 2)] ?? 'utf-8';
    const whole = new TextDecoder(this.encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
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

  /** A line keeps the end that it had, if it is unchanged or is where it was. A new one takes the end before it. */
  #endsFor(lines) {
    const old = this.#lines;
    const shift = old.length - lines.length;
    const firstChange = lines.findIndex((line, index) => line !== old[index]?.text);
    const lastChange = lines.findLastIndex((line, index) => line !== old[index + shift]?.text);
    const between = Map.groupBy(old.slice(firstChange, lastChange + shift + 1), ({ text }) => text);

    function oldLineAt(index) {
      if (firstChange < 0 || index < firstChange) return old[index];
      if (index > lastChange) return old[index + shift];
      return between.get(lines[index])?.shift() ?? (shift === 0 ? old[index] : undefined);
    }

    let end = old[0]?.end || '\n';
    const ends = lines.slice(0, -1).map((line, index) => {
      const next = oldLineAt(index)?.end || end;
      // A carriage return and then a line feed would be read as one end, and lose an empty line.
      if (!(end === '\r' && line === '' && next === '\n' && index > 0)) end = next;
      return end;
    });
    return [...ends, ''];
  }
}
