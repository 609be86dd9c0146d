import { type Options } from "./library/options.js";
import type { Root } from "./model/dependency.js";
import type { Finding } from "./model/finding.js";
import type { Applied, Check, Plan, PlanCommand, Scan } from "./model/plan.js";
export type { Options, Progress } from "./library/options.js";
export type { Dependency, Root } from "./model/dependency.js";
export { PinfoldError } from "./model/errors.js";
export type { Finding } from "./model/finding.js";
export type { Applied, Change, Check, Plan, Scan } from "./model/plan.js";
export type { Reference } from "./model/reference.js";
export type { RemoteRepository } from "./model/remote.js";
export type { Answer } from "./model/resolver.js";
export type { OwnResolver as Resolver } from "./resolver/own.js";
export type { Format } from "./scanner/format.js";
export { imageReference } from "./scanner/matches.js";
/** Finds the references in a tree. It makes no request, but to read the repositories of `org` and `repo`. */
export declare const scan: (options?: Options) => Promise<Scan>;
/** Works out what `pin` (the default), `update` or `unpin` would change. It writes nothing to the tree. */
export declare const plan: ({ command, ...options }?: Options & {
    command?: PlanCommand;
}) => Promise<Plan>;
/** Writes a plan, or the saved plan at a path, all or nothing. */
export declare function apply(planned: Plan | string, options?: Options): Promise<Applied>;
/** Every finding on a tree, as `pinfold check` reports them. */
export declare const check: (options?: Options) => Promise<Check>;
/** The paths that lead to a name, or to one version of it, such as `actions/cache@v4.2.0`, as `pinfold why` shows them. */
export declare const why: (name: string, options?: Options) => Promise<{
    graph: Root[];
    findings: Finding[];
}>;
