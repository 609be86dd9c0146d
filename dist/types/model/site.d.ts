import type { Image } from "./names.js";
import type { GitTarget, UrlTarget } from "./target.js";
import type { Span } from "./text.js";
/** The version that a comment records for one reference. */
export interface Label {
    /** The offset of that reference. */
    owner: number;
    ref: string;
    refSpan: Span;
    /** The ref with its dialect: all of `ratchet:acme/tool@v1`. */
    span: Span;
    /** False for a word that may be a remark. */
    certain: boolean;
    /** All of `node:20`, where it names an image. */
    image?: string;
}
/** Where a version comment is, or would go. */
export type CommentPlace = 
/**
 * At the end of a line. `at` is where the line's content ends. A new comment has two blanks before it if `isWide`,
 * and with `isLast` a version goes after the comment that is there.
 */
{
    kind: "trailing";
    at: number;
    span?: Span;
    isWide?: boolean;
    isLast?: boolean;
}
/** On a line of its own. `at` is the start of the line below it. */
 | {
    kind: "above";
    at: number;
    span?: Span;
    indent: string;
    ending: string;
};
/** One comment serves all the references on its line. */
export interface Comment {
    place: CommentPlace;
    /** Whether it serves several, so that each label must carry its name. */
    shared: boolean;
    labels: Label[];
}
export interface FileSpan extends Span {
    path: string;
}
/** A GitLab variable's name, and everything that changes with it. */
export interface Variable {
    key: string;
    keySpan: Span;
    /** The name that it takes when it holds a digest. */
    digestKey: string;
    /** The `:$NAME` or `@$NAME` of each image that reads it. */
    readers: (FileSpan & {
        text: string;
    })[];
    /** Each definition of this name, this one too. They change together or not at all. */
    definitions: FileSpan[];
    /** Whether something other than `readers` puts it after an `@`, where a version would not do. */
    readAsDigest: boolean;
}
/** The pipeline or template that an input is passed to. */
export type Receiver = (GitTarget & {
    ref: string;
}) | UrlTarget | {
    kind: "local";
    path: string;
};
/** The description of a `spec:inputs` entry, which names the version of the digest in its default. */
export type Description = 
/** The `:tag` after the image's name, which may be empty, or the whole ` (image:tag)` that is added for it. */
{
    form: "tag" | "aside";
    span: Span;
}
/** The point at which a missing one goes, after `lead`. */
 | {
    form: "entry";
    span: Span;
    lead: string;
};
interface Written {
    /** What a change replaces. */
    span: Span;
    comment?: Comment;
}
export type Site = 
/** A git ref or commit id. `tagPrefix` is for a system that takes a bare name for a branch. */
(Written & {
    kind: "ref";
    tagPrefix?: string;
})
/**
 * The `:tag@digest` after an image's name. `inline` is set where a comment cannot hold the tag, `tagged` where
 * a tag is written, and `key` where the image is the value of a GitLab variable. `elsewhere` is the start of that
 * text, where it is not in the span but in or around a variable. A runner derives a host name from the text of an
 * image that `isService`.
 */
 | (Written & {
    kind: "image";
    inline: boolean;
    tagged: boolean;
    elsewhere?: string;
    isService?: true;
    key?: {
        text: string;
        start: number;
    };
})
/** A version or digest alone, as the value of a GitLab variable or input, or as the default of an input. */
 | (Written & {
    kind: "variable";
    variable: Variable;
    role: "variable" | "input" | "default";
    receiver?: Receiver;
    description?: Description;
})
/** The point at which an `integrity` entry goes, after `lead`. */
 | (Written & {
    kind: "integrity";
    lead: string;
})
/** An image that takes its whole name, or with `image` its version, from the variable `key`. */
 | (Written & {
    kind: "reader";
    key: string;
    image?: Image;
})
/** Not to be edited. For a pin, `why` gives the reason and the remedy. */
 | (Written & {
    kind: "none";
    why?: string;
});
export declare const labelOf: (comment: Comment | undefined, owner: number) => Label | undefined;
export {};
