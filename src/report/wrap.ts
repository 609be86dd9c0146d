// Breaks text into lines at its blanks. A word is never cut, so that a name or a path can be copied.

const GLUE = "\u00a0";

/** Words that `wrap` keeps on one line. */
export const glued = (words: string): string => words.replaceAll(" ", GLUE);

/** Lines after the first start with `indent` blanks. `taken` columns of the first are in use already. */
export function wrap(text: string, width: number, indent = 0, taken = indent): string[] {
  const [first = "", ...words] = text.split(" ");
  const lines: string[] = [];
  let [line, room] = [first, width - taken];
  for (const word of words) {
    // A word that fits no line gains nothing from a new one.
    if (line.length + word.length < room || indent + word.length > width) {
      line += ` ${word}`;
    } else {
      lines.push(line);
      [line, room] = [" ".repeat(indent) + word, width];
    }
  }
  return [...lines, line].map((each) => each.replaceAll(GLUE, " "));
}

/** Terms with their meanings at `column`. A term that reaches it has its meaning on the next line. */
export const definitions = (entries: [term: string, meaning: string][], width: number, column: number): string[] =>
  entries.flatMap(([term, meaning]) => {
    const [first = "", ...rest] = wrap(meaning, width, column);
    const start = `  ${term}  `;
    return start.length <= column
      ? [start.padEnd(column) + first, ...rest]
      : [start.trimEnd(), " ".repeat(column) + first, ...rest];
  });
