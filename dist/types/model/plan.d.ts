import type { Finding } from "./finding.js";
import type { Reference } from "./reference.js";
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
    /** Where a commit was found. */
    repository?: Repository;
}
/** What a parser saw in a file, in order, without comments and layout. Only pinfold reads this. */
export interface Outline {
    syntax: "yaml" | "dockerfile";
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
}
export interface Applied {
    /** The paths that were written, and those left because they had changed. */
    written: string[];
    skipped: string[];
    /** The id to give `pinfold undo`, if anything was written. */
    receipt?: string;
}
/** One reference beside what its source offers. */
export interface Standing {
    reference: Reference;
    /** The tag or branch that it stands for. */
    ref?: string;
    /** What that ref names now. */
    resolved?: string;
    /** The newest version's name. */
    latest?: string;
    /** Why `latest` is only the highest tag, and may not be a release. */
    doubt?: string;
    /** Why a look-up failed. */
    problem?: string;
    /** Whether the reference runs the newest version, where that is known. */
    current?: boolean;
}
