import { type ImageName } from "../model/names.js";
import { type Reference, type Remark } from "../model/reference.js";
import type { GitTarget, OpaqueTarget } from "../model/target.js";
import type { Build, Link, Match } from "./format.js";
import { type Value } from "./syntax/syntax.js";
/** An image that the repository builds. */
export declare const built: ({ text, span }: Value) => Build;
export declare const link: (via: Link["via"], path: string) => Link;
/** No image's name is longer, with its variables. */
export declare const MAX_NAME = 700;
/** Whether a text holds a variable or a template expression, in any system's spelling. */
export declare const isDynamic: (text: string) => boolean;
/** A reference that is reported, and never looked up. */
export declare function opaque(value: Value, like: OpaqueTarget["like"], remark: Remark, name?: string): Match;
export declare function dynamic(value: Value, like: OpaqueTarget["like"]): Match;
export declare function malformed(value: Value, like: OpaqueTarget["like"], shape: string): Match;
/** The same reference, to be left floating. One that is already pinned stays as it is. */
export declare function left<Subject extends Pick<Reference, "state">>(subject: Subject, remark: Remark): Subject;
/** The same for a name that no registry need have, so that nothing looks it up. */
export declare const unpublished: (reference: Reference, remark: Remark) => Reference;
export declare const neverPulled: (name: string) => Remark;
/** A value that is an image's name. */
export declare const imageReference: (value: Value) => Match | undefined;
export declare const asService: (match: Match | undefined) => Match | undefined;
/** The same reference, never to be edited, whether it floats or not. `why` ends with the remedy. */
export declare function frozen(match: Match | undefined, why: string): Match | undefined;
/** An image that the runner is told never to pull. */
export declare function localImage(value: Value): Match | undefined;
/** An image after a prefix that is kept, such as `docker://`. */
export declare function prefixedImage(value: Value, prefix: string): Match | undefined;
/** A git reference whose `ref` is the end of the value. */
export declare function gitReference(value: Value, name: string, ref: string, target: GitTarget): Match;
/** The two sides of a value's first `@`. */
export declare function splitAt(text: string): [name: string, ref: string];
/**
 * An image whose name is put together from several values, as a match in the one that ends it with `end`. Nothing, if
 * that is too little of a digest to replace.
 */
export declare function imageEnding(value: Value, parsed: ImageName, end?: string): Match | undefined;
