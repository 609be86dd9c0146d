import type { Span } from "../../../model/text.js";
import type { Value } from "../syntax.js";
interface Shareable {
    /** For a node that an alias names: the key above each place where it stands, its own included. */
    usedUnder?: Set<string>;
}
export interface Scalar extends Omit<Value, "usedUnder">, Shareable {
    kind: "scalar";
    /** Where it starts and ends with its quotes. */
    outer: Span;
}
export interface Entry {
    key: Scalar;
    value?: Node;
}
export interface Mapping extends Shareable {
    kind: "map";
    entries: Entry[];
    /** What its `<<` keys bring in, strongest first. */
    merges: Mapping[];
    mergeDepth: number;
}
export interface List extends Shareable {
    kind: "list";
    items: Node[];
    /** Such as GitLab's `!reference`. */
    tag?: string;
}
export type Node = Scalar | Mapping | List;
export {};
