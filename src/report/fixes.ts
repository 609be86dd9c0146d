// Pairs findings with the edits that would settle them.
import { groupBy, remember } from "../model/collections.ts";
import { type Finding, placeKey } from "../model/finding.ts";
import type { Change, SourceFile } from "../model/plan.ts";
import { type FileEdits, indexFiles, rewrite, variableOf } from "../model/rewrite.ts";
import type { Rule } from "../model/rules.ts";
import { Lines } from "../model/text.ts";

/** Findings, with what it takes to show them in their files. */
export interface Results {
  findings: Finding[];
  files: SourceFile[];
  changes: Change[];
}

const FIXED_BY_PIN: Rule[] = ["unpinned", "latest-tag", "tag-object", "tagless-digest"];
const FIXED_BY_UPDATE: Rule[] = ["tag-advanced", "wrong-comment"];

export class Fixes {
  readonly #files: Map<string, SourceFile>;
  readonly #lines = new Map<SourceFile, Lines>();
  readonly #changes: Map<string, Change>;
  readonly #groups: Map<unknown, Change[]>;

  constructor({ files, changes }: Results) {
    this.#files = indexFiles(files);
    this.#changes = new Map(changes.map((change) => [placeKey(change.reference), change]));
    this.#groups = groupBy(changes, groupOf);
  }

  linesOf(file: SourceFile): Lines {
    return remember(this.#lines, file, () => new Lines(file.text));
  }

  /** The lines of a finding's file, if it could be read. */
  linesAt({ path }: Finding): Lines | undefined {
    const file = this.#files.get(path);
    return file && this.linesOf(file);
  }

  fixFor(finding: Finding): FileEdits[] {
    const change = this.#changes.get(placeKey(finding));
    const isFix = change && (change.kind === "pin" ? FIXED_BY_PIN : FIXED_BY_UPDATE).includes(finding.rule);
    return isFix ? rewrite(this.#files, this.#groups.get(groupOf(change)) ?? []) : [];
  }
}

/** The definitions of one variable are fixed as one. */
const groupOf = (change: Change): unknown => variableOf(change.reference.site)?.definitions ?? change;
