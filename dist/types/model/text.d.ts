/** `latin1` stands for any legacy code page: each byte is one character, so each survives. */
export interface Encoding {
    charset: "utf8" | "utf16le" | "utf16be" | "latin1";
    bom: boolean;
}
export interface Decoded {
    /** Without the byte-order mark. */
    text: string;
    encoding: Encoding;
}
/** Offsets in UTF-16 code units; `end` is exclusive. */
export interface Span {
    start: number;
    end: number;
}
/** Replaces a span with `text`. */
export interface Edit extends Span {
    text: string;
    /** The YAML key and value that the edit adds, where it does more than change a value or a comment. */
    entry?: [string, string];
}
/** Lines and columns count from 1. */
export interface Position {
    line: number;
    column: number;
}
/** Applies edits that are in order and do not overlap. */
export declare function splice(text: string, edits: readonly Edit[]): string;
/** The edits that turn `splice(text, edits)` back into `text`. */
export declare function invert(text: string, edits: readonly Edit[]): Edit[];
/** How many of the ascending `offsets` are below `offset`. */
export declare function countBelow(offsets: readonly number[], offset: number): number;
/** Where the run of blanks that ends at `offset` begins. */
export declare function beforeBlanks(text: string, offset: number): number;
/** The lines of a text, which may end in LF, CRLF or CR. */
export declare class Lines {
    #private;
    constructor(text: string);
    get count(): number;
    position(offset: number): Position;
    /** A line without its line end. */
    span(line: number): Span;
    text(line: number): string;
    /** The line end to give a new line beside this one. */
    ending(line: number): string;
}
