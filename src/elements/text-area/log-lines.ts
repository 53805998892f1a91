/** Where the last `count` lines of a text start. A newline at the very end starts no line. */
export function startOfLastLines(text: string, count: number): number {
  let lineEnd = text.length - 1;
  for (let kept = 0; kept < count; kept++) {
    lineEnd = lineEnd > 0 ? text.lastIndexOf('\n', lineEnd - 1) : -1;
    if (lineEnd < 0) return 0;
  }
  return lineEnd + 1;
}
