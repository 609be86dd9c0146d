import type { Rule } from "./rules.js";
import type { Site } from "./site.js";
import type { GitTarget, ImageTarget, Target, UrlTarget } from "./target.js";
import type { Position, Span } from "./text.js";
export interface Remark {
    rule: Rule;
    message: string;
}
export type State = {
    kind: "floating";
    ref: string;
}
/** `guess` is a lone word in the comment, which is a ref only if the repository has one of that name. */
 | {
    kind: "pinned";
    pin: string;
    ref?: string;
    guess?: string;
}
/** GitHub's lock file holds the commit. */
 | {
    kind: "locked";
    pin: string;
    ref: string;
}
/** To stay as it is written. That is floating, except for a commit that GitHub's lock file lacks. */
 | ({
    kind: "left";
    ref?: string;
    pin?: string;
} & Remark);
export interface Place extends Position {
    /** From the root of the scanned tree, with `/` between folders. */
    path: string;
    span: Span;
}
export interface Reference<To extends Target = Target> extends Place {
    /** As written, without its ref: `actions/cache/restore`, `node`. */
    name: string;
    target: To;
    state: State;
    /** How the reference is written. Only pinfold reads this, and its shape may change. */
    site: Site;
    /** Something to say when it gets pinned. */
    caution?: Remark;
}
export declare const isGit: (reference: Reference) => reference is Reference<GitTarget>;
export declare const isImage: (reference: Reference) => reference is Reference<ImageTarget>;
export declare const isUrl: (reference: Reference) => reference is Reference<UrlTarget>;
export declare const pinOf: ({ state }: Pick<Reference, "state">) => string | undefined;
/** Whether a word is just the start of a commit id, as the comment of a pin that was a short SHA is. */
export declare const abbreviates: (word: string | undefined, pin: string) => word is string;
/** The ref that a pin stands for, as far as can be told with no network. */
export declare function recordedRef(state: State): string | undefined;
/** The name with a ref, as people write it: `acme/tool@v1`, `node:20`. */
export declare function spell({ name, target, state }: Pick<Reference, "name" | "target" | "state">, ref?: string | undefined): string;
/** The same for all references to one repository or image. */
export declare function sourceKey({ name, target }: Reference): string;
/** The names that a reference answers to in `--only`, `--ignore`, `updates` and `why`, in lower case. */
export declare function namesOf({ name, target }: Pick<Reference, "name" | "target">): string[];
/** Whether a reference has one of these names, and the ref or pin if one is given. Case is ignored, as forges ignore it. */
export declare function byName(globs: string[]): (reference: Reference) => boolean;
