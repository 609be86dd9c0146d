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
    filter(isKept: (node: Yaml) => boolean): Yaml;
    /** The mappings that have one of these keys, with a value or without. */
    withKey(...keys: string[]): Yaml;
    /** The items of each list, and any other node as it is: for what may be written as one thing or as several. */
    items(): Yaml;
    /** The entries of these mappings, each once. `yaml` selects the entry's value. */
    entries(): (Entry & {
        yaml: Yaml;
    })[];
    /** The nodes here and below that have `key` somewhere inside them. */
    holding(key: string): Set<Node>;
    and(...others: Yaml[]): Yaml;
}
