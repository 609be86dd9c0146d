import type { Place } from "./reference.js";
import type { Target } from "./target.js";
export interface Dependency {
    name: string;
    /** Of a repository, only the one in which it was found, if it was. */
    target: Target;
    /** The name with its ref or, failing that, its pin. */
    label: string;
    ref?: string;
    pin?: string;
    state: "pinned" | "floating" | "dynamic";
    /** Why its own dependencies are not known. */
    problem?: string;
    /** Set where its dependencies are already shown, higher up in the same tree. */
    repeated?: true;
    dependencies: Dependency[];
}
/** One of the user's own references, with all below it. */
export type Root = Place & Dependency;
