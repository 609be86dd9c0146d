import type { Outline } from "../../model/plan.js";
import type { CommentPlace } from "../../model/site.js";
import type { Span } from "../../model/text.js";
export declare const MAX_DEPTH = 200;
/** A piece of text that may name something, with the span of its content. */
export interface Value {
    text: string;
    span: Span;
    /** Where the key or instruction that it belongs to starts. */
    keyAt: number;
    /** Set where a comment cannot stand for an image's tag. */
    inline: boolean;
    /** The offset from which to look for its comment, if it can have one. */
    commentFrom?: number;
    /** In YAML, the keys under which it stands, if it stands in several places. */
    usedUnder?: ReadonlySet<string>;
}
export interface Syntax {
    outline: Outline;
    comments: Span[];
    /** The end of the line. Missing where a comment cannot follow a value. */
    commentPlace?(from: number): CommentPlace;
}
/** Why a file cannot be read, with the remedy. */
export declare class Unreadable extends Error {
    readonly offset: number;
    constructor(message: string, offset?: number);
}
/** A fault that may be meant, as in a template or a fixture, so that a scan offers to leave the file out. */
export declare class Excludable extends Unreadable {
}
export declare const tooDeep: (offset: number) => Unreadable;
export declare const invalidYaml: (cause: string, offset: number) => Unreadable;
/** A piece of structure has no span, and starts with a NUL, which no text holds. */
export declare function mark(outline: Outline, text: string, { start, end }?: Span): void;
/** A part of a value. It is measured from the end, so that escapes before it do not shift it. */
export declare function partOf(value: Value, from: number, to?: number): Value;
