import type { Finding } from "./finding.js";
import type { Reference } from "./reference.js";
import type { RemoteRepository } from "./remote.js";
import type { Repository } from "./resolver.js";
import type { Decoded } from "./text.js";
export declare const CHANGE_KINDS: readonly ["pin", "update", "latest", "unpin"];
export declare const PLAN_COMMANDS: readonly ["pin", "update", "unpin"];
export declare const STYLES: readonly ["classic", "portable"];
export type PlanCommand = (typeof PLAN_COMMANDS)[number];
export type Style = (typeof STYLES)[number];
/** What one reference is to become. The edits follow from it. */
export interface Change {
    kind: (typeof CHANGE_KINDS)[number];
    reference: Reference;
    /** The ref that the reference stood for, if it is known. */
    from?: string;
    /** The ref to record. */
    ref?: string;
    /** The commit id or digest to write. With none, the reference is unpinned. */
    pin?: string;
    /** `portable` keeps an image's tag beside its digest, not in a comment. */
    style?: Style;
    /** For an update, the versions that the old and the new commit are, which a ref such as `v4` does not tell. */
    versions?: {
        from?: string;
        to?: string;
    };
    /** Where a commit was found. */
    repository?: Repository;
}
/** What a parser saw in a file, in order, without comments and layout. Only pinfold reads this. */
export interface Outline {
    syntax: "yaml" | "dockerfile" | "json" | "env";
    /** Each value, and a mark for each piece of structure. */
    marks: string[];
    /** For each mark, where its text starts and ends. */
    starts: number[];
    ends: number[];
}
export interface SourceFile extends Decoded {
    path: string;
    /** The name of its format, such as `github`. */
    format: string;
    outline: Outline;
}
export interface Scan {
    /** The absolute path of the scanned tree. */
    root: string;
    files: SourceFile[];
    references: Reference[];
    findings: Finding[];
    /** How many references a comment or a filter has left out. */
    ignored?: number;
    /** Under `org` and `repo`, what became of each repository. Paths then start with its name. */
    repositories?: RemoteRepository[];
}
export interface Plan extends Scan {
    command: PlanCommand;
    changes: Change[];
    /** When the refs were resolved, in ISO 8601. */
    resolvedAt: string;
}
export interface Check extends Scan {
    /** The pins that would settle findings. */
    changes: Change[];
    /** What the command would exit with. */
    status: 0 | 1 | 3;
    /** Under `base`, the findings that it already had. They are not among `findings`, and fail nothing. */
    base?: {
        name: string;
        findings: Finding[];
    };
}
/** What became of a branch's pull request. `foreign`: a person has committed to the branch, so it was left alone. */
export type Proposed = {
    branch: string;
    repository?: string;
} & ({
    kind: "opened" | "updated" | "current" | "closed";
    url: string;
} | {
    kind: "foreign";
    url?: string;
} | {
    kind: "failed";
    message: string;
});
export interface Applied {
    /** The paths that were written, and those left because they had changed. */
    written: string[];
    skipped: string[];
    /** The id to give `pinfold undo`, if anything was written. */
    receipt?: string;
}
/** One reference beside what its source offers. */
export interface ListRow {
    reference: Reference;
    /**
     * `ok` is a pin that is known to be the newest. `unsure`: newer tags exist that pinfold will not choose.
     * `unconfirmed`: `latest` is a higher tag that may be no release. `unchecked`: nothing was looked up.
     */
    status: "ok" | "behind" | "floating" | "unsure" | "unconfirmed" | "failed" | "unchecked";
    /** The tag or branch that it stands for. */
    ref?: string;
    /** Where it was found, which need not be on the first host that was asked. */
    repository?: Repository;
    /** What that ref names now. */
    resolved?: string;
    /** The newest version's name. */
    latest?: string;
    /** For an `unsure` row, a tag that looks newer than `latest`. */
    newer?: string;
    /** Why the row is `unsure` or `unconfirmed`. */
    doubt?: string;
    /** Why a look-up failed. */
    problem?: string;
}
