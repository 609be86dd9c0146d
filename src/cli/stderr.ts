// Everything that goes to stderr: progress on a terminal, the verbose log, warnings and findings.
import type { Progress } from "../library/options.ts";
import type { Finding } from "../model/finding.ts";
import { count, duration } from "../model/words.ts";
import { findingLines, paintLevel } from "../report/findings.ts";
import { type Colours, colours, printable, type View } from "../report/view.ts";

export interface Stream {
  write(chunk: string | Buffer): unknown;
  isTTY?: boolean;
  columns?: number;
}

const CLEAR_LINE = "\r\x1b[K";
const REDRAW_EVERY = 80;

export class Stderr {
  /** Known only once the config is read. */
  settings = { verbose: false, quiet: false };
  readonly #stream: Stream;
  readonly #colours: Colours;
  readonly #canRedraw: boolean;
  #files = 0;
  #lookups = "";
  #drawnAt = 0;

  constructor(stream: Stream, { hasColour, canRedraw }: { hasColour: boolean; canRedraw: boolean }) {
    this.#stream = stream;
    this.#colours = colours(hasColour);
    this.#canRedraw = canRedraw;
  }

  progress(event: Progress): void {
    const { verbose, quiet } = this.settings;
    if (event.type === "warning") this.say("warning", event.message);
    if (event.type === "wait" && !quiet)
      this.say("note", `${event.host} asks for a pause; waiting ${duration(event.milliseconds + 999)}`);
    if (event.type === "request" && verbose)
      this.#write(`${this.#colours.dim(printable(`${event.method} ${event.url} ${event.status}`))}\n`);
    if (event.type === "file") this.#files++;
    if (event.type === "lookups") this.#lookups = `, ${event.done} of ${count(event.total, "look-up")}`;
    if (!this.#canRedraw || quiet || Date.now() - this.#drawnAt < REDRAW_EVERY) return;
    this.#drawnAt = Date.now();
    this.#stream.write(CLEAR_LINE + this.#colours.dim(`${count(this.#files, "file")}${this.#lookups}`));
  }

  say(level: "error" | "warning" | "note", message: string): void {
    this.#write(`pinfold: ${paintLevel(level, this.#colours)(`${level}:`)} ${printable(message)}\n`);
  }

  findings(findings: Finding[], view: View): void {
    const shown = this.settings.quiet
      ? findings.filter(({ level, incomplete }) => level === "error" || incomplete)
      : findings;
    this.#write(findingLines(shown, { ...view, colours: this.#colours }));
  }

  /** Takes the progress line away. */
  clear(): void {
    if (this.#drawnAt > 0) this.#stream.write(CLEAR_LINE);
    this.#drawnAt = 0;
  }

  #write(text: string): void {
    this.clear();
    if (text) this.#stream.write(text);
  }
}
