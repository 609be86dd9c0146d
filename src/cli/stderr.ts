// Everything that goes to stderr: progress on a terminal, the verbose log, warnings and findings.
import type { Screen } from "../commands/run.ts";
import type { Progress } from "../library/options.ts";
import type { Finding } from "../model/finding.ts";
import { clipped, count, duration } from "../model/words.ts";
import { findingsByCause } from "../report/causes.ts";
import { findingLines, paintLevel } from "../report/findings.ts";
import { type Colours, colours, printable, type View } from "../report/view.ts";
import { wrap } from "../report/wrap.ts";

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
  readonly #screen: Screen;
  readonly #colours: Colours;
  readonly #canRedraw: boolean;
  /** Warnings wait for the end where they can be seen meanwhile, since a long diff would push them off the screen. */
  readonly #held = new Map<string, "warning" | "note">();
  #repositories = "";
  #files = 0;
  #lookups = "";
  #drawnAt = 0;

  constructor(stream: Stream, screen: Screen, canRedraw: boolean) {
    this.#stream = stream;
    this.#screen = screen;
    this.#colours = colours(screen.hasColour);
    this.#canRedraw = canRedraw;
  }

  progress(event: Progress): void {
    const { verbose, quiet } = this.settings;
    const showsProgress = this.#canRedraw && !quiet;
    if (event.type === "warning" || (event.type === "note" && !quiet)) {
      if (showsProgress) this.#hold(event.type, event.message);
      else this.say(event.type, event.message);
    }
    if (event.type === "wait" && !quiet)
      this.say("note", `${event.host} asks for a pause; waiting ${duration(event.milliseconds + 999)}`);
    if (event.type === "request" && verbose)
      this.#write(`${this.#colours.dim(printable(`${event.method} ${event.url} ${event.status}`))}\n`);
    if (event.type === "repositories") this.#repositories = `${event.done} of ${event.total} repositories, `;
    if (event.type === "file") this.#files++;
    if (event.type === "lookups") this.#lookups = `, ${event.done} of ${count(event.total, "look-up")}`;
    if (showsProgress && Date.now() - this.#drawnAt >= REDRAW_EVERY)
      this.#draw(`${this.#repositories}${count(this.#files, "file")}${this.#lookups}`);
  }

  say(level: "error" | "warning" | "note", message: string): void {
    const { isTerminal, width } = this.#screen;
    const text = printable(message);
    const lines = isTerminal ? wrap(text, width, 2, `pinfold: ${level}: `.length) : [text];
    this.#write(`pinfold: ${paintLevel(level, this.#colours)(`${level}:`)} ${lines.join("\n")}\n`);
  }

  #hold(level: "warning" | "note", message: string): void {
    this.#held.set(message, level);
    this.#draw(printable(message));
  }

  /** Says the warnings that have waited, and whether there were any. */
  release(): boolean {
    const messages = [...this.#held];
    this.#held.clear();
    for (const [message, level] of messages) this.say(level, message);
    return messages.length > 0;
  }

  findings(findings: Finding[], view: View): void {
    const { quiet, verbose } = this.settings;
    const shown = quiet ? findings.filter(({ level, incomplete }) => level === "error" || incomplete) : findings;
    const own = { ...view, colours: this.#colours, width: this.#screen.width };
    this.#write(this.#screen.isTerminal ? findingsByCause(shown, own, { isFull: verbose }) : findingLines(shown, own));
  }

  /** Takes the progress line away. */
  clear(): void {
    if (this.#drawnAt > 0) this.#stream.write(CLEAR_LINE);
    this.#drawnAt = 0;
  }

  #draw(text: string): void {
    this.#drawnAt = Date.now();
    // A line that wrapped could not be cleared.
    this.#stream.write(CLEAR_LINE + this.#colours.dim(clipped(text, this.#screen.width - 2)));
  }

  #write(text: string): void {
    this.clear();
    if (text) this.#stream.write(text);
  }
}
