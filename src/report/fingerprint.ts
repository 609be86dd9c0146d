// Code scanning's `primaryLocationLineHash`. `upload-sarif` works it out too, and warns about any other value.

const WINDOW = 100;
const BASE = 37n;
const END_OF_FILE = "\uffff";

/** For a line number: a hash of the next 100 characters that are not blanks, and a count among equal hashes. */
export function lineHasher(content: string): (line: number) => string | undefined {
  const text = content.replace(/\r\n?/g, "\n").replace(/[ \t]/g, "") + END_OF_FILE;
  const seen = new Map<string, number>();
  const windows: { window: string; count: number }[] = [];
  let next = 0;

  return (line) => {
    while (windows.length < line && next >= 0) {
      const window = text.slice(next, next + WINDOW);
      const count = (seen.get(window) ?? 0) + 1;
      seen.set(window, count);
      windows.push({ window, count });
      next = text.indexOf("\n", next) + 1 || -1;
    }
    const found = windows[line - 1];
    if (!found) return undefined;
    let hash = 0n;
    for (let n = 0; n < WINDOW; n++) hash = BigInt.asUintN(64, hash * BASE + BigInt(found.window.charCodeAt(n) || 0));
    return `${hash.toString(16)}:${found.count}`;
  };
}
