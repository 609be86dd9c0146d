import type { Entry, Node, Scalar } from "./nodes.js";
/**
 * Some nodes of a file, each once. A step in a path is a key, a choice of keys such as `{jobs,executors}`,
 * `*` for each value or item, or `**` for a node and all below it.
 */
export declare class Yaml {
    readonly nodes: readonly Node[];
    constructor(nodes: Iterable<Node>);
    at(...path: string[]): Yaml;
    /** The strings at a path. */
    select(...path: string[]): Scalar[];
    /** The first string at a path. */
    text(...path: string[]): string | undefined;
    has(...path: string[]): boolean;
    /** Each of these nodes that is a string, and of each that is a mapping, the string under `key`. */
    textOr(key: string): Scalar[];
    /** Each node as a selection of its own. */
    each(): Yaml[];
    /** The items of each list, and any other node as it is: for what may be written as one thing or as several. */
    items(): Yaml;
    /** The entries of each mapping. */
    entries(): (Entry & {
        yaml: Yaml;
    })[];
    and(...others: Yaml[]): Yaml;
}
