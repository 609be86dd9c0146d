// Where a reference's version comment is or would go, so that other tools' comments keep working.
import type { CommentPlace } from "../model/site.ts";
import { beforeBlanks, type Lines, type Span } from "../model/text.ts";
import type { Neighbours } from "./repository/neighbours.ts";
import type { Syntax, Value } from "./syntax/syntax.ts";

export interface CommentOptions {
  /** Set for someone else's file, whose ignore comments are not the user's word. */
  foreign?: boolean;
  neighbours?: Neighbours;
  /** Pay no heed to other tools, as the earliest saved plans did. */
  hasPlainComments?: boolean;
}

const IGNORE = /(?:^|[#\s/])(?:pinfold:\s?ignore|ratchet:exclude)(?![\w-])/;
/** A linter's word on the line right below it. */
const FOR_NEXT_LINE =
  /^#\s*(?:hadolint\s+ignore|yamllint\s+disable-line|nosemgrep|trivy:ignore|kics-scan\s+ignore-line|renovate:\s*datasource|dockerfile-utils:)/;
/** yamllint reads a directive only as a whole comment. */
const WHOLE = /^#\s*yamllint\s/;

export class Comments {
  readonly #text: string;
  readonly #lines: Lines;
  readonly #options: CommentOptions;
  readonly #trailing: Syntax["commentPlace"];
  /** The comments that stand alone, by line. */
  readonly #alone = new Map<number, Span>();
  readonly #ignored = new Set<number>();
  readonly #isWide: boolean;

  constructor(
    text: string,
    lines: Lines,
    { comments, commentPlace }: Pick<Syntax, "comments" | "commentPlace">,
    options: CommentOptions,
  ) {
    this.#text = text;
    this.#lines = lines;
    this.#options = options;
    this.#trailing = commentPlace;
    let [wide, narrow] = [0, 0];
    for (const span of comments) {
      const { line } = lines.position(span.start);
      const blanks = beforeBlanks(text, span.start);
      const isAlone = blanks === lines.span(line).start;
      if (isAlone) this.#alone.set(line, span);
      else if (span.start - blanks > 1) wide++;
      else narrow++;
      if (!options.foreign && IGNORE.test(this.#textOf(span))) this.#ignored.add(line).add(isAlone ? line + 1 : line);
    }
    this.#isWide = Boolean(options.neighbours?.hasYamllint) || wide > narrow;
  }

  placeFor({ commentFrom, keyAt }: Value): CommentPlace | undefined {
    if (commentFrom === undefined) return undefined;
    const place = this.#trailing?.(commentFrom);
    if (place?.kind !== "trailing") return this.#above(commentFrom);
    if (this.#options.hasPlainComments) return place;
    if (place.span && WHOLE.test(this.#textOf(place.span))) return this.#above(keyAt);
    // Dependabot rewrites a version only where it ends the comment.
    return { ...place, isWide: this.#isWide, isLast: this.#options.neighbours?.updater === "Dependabot" };
  }

  /** The comment alone above a value's line, where people also record a version. */
  lineAbove({ keyAt }: Value): CommentPlace | undefined {
    const place = this.#options.hasPlainComments ? undefined : this.#above(keyAt);
    return place?.span && place;
  }

  /** Whether an ignore comment covers one of these offsets. */
  ignores(offsets: number[]): boolean {
    return this.#ignored.size > 0 && offsets.some((at) => this.#ignored.has(this.#lines.position(at).line));
  }

  #above(offset: number): CommentPlace {
    const own = this.#lines.position(offset).line;
    let line = own;
    while (!this.#options.hasPlainComments && FOR_NEXT_LINE.test(this.#textOf(this.#alone.get(line - 1)))) line--;
    const indent = /^[ \t]*/.exec(this.#lines.text(own))?.[0] ?? "";
    return {
      kind: "above",
      at: this.#lines.span(line).start,
      indent,
      ending: this.#lines.ending(own),
      span: this.#alone.get(line - 1),
    };
  }

  #textOf(span: Span | undefined): string {
    return span ? this.#text.slice(span.start, span.end) : "";
  }
}
