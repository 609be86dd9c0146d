import type { Source } from "../../source/source.js";
export interface Mention {
    path: string;
    offset: number;
    /** Its line, as far as it is near, before and after the name. */
    before: string;
    after: string;
}
export declare class Mentions {
    #private;
    constructor(source: Source);
    /** False for a tree whose files cannot all be read, where no variable is known to be safe to change. */
    get areKnown(): boolean;
    /** Has the next search look for these names too. */
    expect(names: Iterable<string>): void;
    /** The files in which a name stands as a whole word. */
    filesWith(name: string): string[];
    /** The first mention of a name that passes a test, in these files or in any. */
    find(name: string, test: (mention: Mention) => boolean, paths?: string[]): Mention | undefined;
}
/** The character before its `$`, where it is read as a variable or as a GitLab input. */
export declare const readAfter: ({ before }: Mention) => string | undefined;
/** Whether it stands where nothing runs: in a comment, in a document, or in the message of `${A:?set A}`. */
export declare const isIdle: ({ before, path }: Mention) => boolean;
