import type { Image } from "./names.js";
import type { Repository } from "./resolver.js";
export interface GitTarget {
    kind: "git";
    /** Where it may live, first choice first. */
    repositories: [Repository, ...Repository[]];
    use: "action" | "workflow" | "component" | "include" | "hook";
    /** What is used from the repository: an action's folder, a workflow, a component's name, or included files. */
    paths: string[];
}
export interface ImageTarget {
    kind: "image";
    image: Image;
}
export interface UrlTarget {
    kind: "url";
    url: string;
}
/** Something that cannot be looked up, such as an orb or a name built from variables. */
export interface OpaqueTarget {
    kind: "opaque";
    like: "git" | "image";
}
export type Target = GitTarget | ImageTarget | UrlTarget | OpaqueTarget;
/** pre-commit has a comment of its own for a version, and itself writes the id of an annotated tag as a pin. */
export declare const isHook: ({ target }: {
    target: Target;
}) => boolean;
/** The target with only the repository in which it was found, if it was. */
export declare const foundIn: (target: Target, repository: Repository | undefined) => Target;
