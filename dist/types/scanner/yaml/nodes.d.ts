import type { Span } from "../../model/text.js";
import type { Value } from "../syntax.js";
export interface Scalar extends Value {
    kind: "scalar";
    /** Where it starts and ends with its quotes. */
    outer: Span;
    /** Whether it has an anchor, and so may be used in other places. */
    anchored: boolean;
}
export interface Entry {
    key: Scalar;
    value?: Node;
}
export interface Mapping {
    kind: "map";
    entries: Entry[];
    /** What its `<<` keys bring in, strongest first. */
    merges: Mapping[];
    mergeDepth: number;
}
export interface List {
    kind: "list";
    items: Node[];
    /** Such as GitLab's `!reference`. */
    tag?: string;
}
export type Node = Scalar | Mapping | List;
