import type { GitTarget, OpaqueTarget, Reference, Remark } from "../model/reference.js";
import type { Link, Sighting } from "./format.js";
import { type Value } from "./syntax.js";
export declare const link: (via: Link["via"], path: string) => Link;
/** Whether a text holds a variable or a template expression, in any system's spelling. */
export declare const isDynamic: (text: string) => boolean;
/** A reference that is reported, and never looked up. */
export declare function opaque(value: Value, like: OpaqueTarget["like"], remark: Remark, name?: string): Sighting;
export declare function dynamic(value: Value, like: OpaqueTarget["like"]): Sighting;
export declare function malformed(value: Value, like: OpaqueTarget["like"], shape: string): Sighting;
/** The same reference, to be left floating. One that is already pinned stays as it is. */
export declare function left<Subject extends Pick<Reference, "state">>(subject: Subject, remark: Remark): Subject;
/** A value that is an image's name. */
export declare const imageReference: (value: Value) => Sighting | undefined;
/** An image after a prefix that is kept, such as `docker://`. */
export declare function prefixedImage(value: Value, prefix: string): Sighting | undefined;
/** An image, which may also be the default of a whole `${NAME:-default}`. */
export declare function imageOrDefault(value: Value): Sighting | undefined;
/** A git reference whose `ref` is the end of the value. */
export declare function gitReference(value: Value, name: string, ref: string, target: GitTarget): Sighting;
/** The two sides of a value's first `@`. */
export declare function splitAt(text: string): [name: string, ref: string];
