import { type Options } from "./library/options.js";
import type { Applied, Check, Plan, PlanCommand, Scan } from "./model/plan.js";
export type { Options, Progress } from "./library/options.js";
export { PinfoldError } from "./model/errors.js";
export type { Finding } from "./model/finding.js";
export type { Applied, Change, Check, Plan, Scan } from "./model/plan.js";
export type { Reference } from "./model/reference.js";
export type { Answer, Resolver } from "./model/resolver.js";
export type { Format } from "./scanner/format.js";
export { imageReference } from "./scanner/sightings.js";
/** Finds the references in a tree. It makes no request. */
export declare const scan: (options?: Options) => Promise<Scan>;
/** Works out what `pin` (the default), `update` or `unpin` would change. It writes nothing to the tree. */
export declare const plan: ({ command, ...options }?: Options & {
    command?: PlanCommand;
}) => Promise<Plan>;
/** Writes a plan, or the saved plan at a path, all or nothing. */
export declare function apply(planned: Plan | string, options?: Options): Promise<Applied>;
/** Every finding on a tree, as `pinfold check` reports them. */
export declare const check: (options?: Options) => Promise<Check>;
