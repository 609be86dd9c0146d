import type { RuleLevels } from "./finding.js";
import type { Style } from "./plan.js";
import type { Level } from "./rules.js";
export declare const COMMANDS: readonly ["pin", "update", "unpin", "check", "list", "tree", "why", "apply", "undo", "history", "verify"];
export type CommandName = (typeof COMMANDS)[number];
export declare const OUTPUT_FORMATS: readonly ["text", "json", "sarif", "lines", "markdown", "codequality", "html", "cyclonedx"];
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];
/** The formats that are off until `with` names them. */
export declare const OPT_INS: readonly ["kubernetes", "pre-commit", "devcontainer"];
export type OptIn = (typeof OPT_INS)[number];
/** Limits on updates, and requirements between references, by name. */
export type Updates = Record<string, {
    allow?: string;
    requires?: Record<string, {
        range: string;
        optional?: boolean;
    }>;
}>;
/** A duration is text such as `3d`, `12h`, `2m`, `30s` or `0`. */
export interface Settings {
    path: string;
    org: string[];
    repo: string[];
    /** Such as `2/8`. */
    shard?: string;
    with: (OptIn | "all")[];
    exclude: string[];
    only: string[];
    ignore: string[];
    pinRefs: boolean;
    pinImages: boolean;
    pinLatest: boolean;
    pinVariables: "safe" | "off" | "all";
    style: Style | "auto";
    config?: string;
    noConfig: boolean;
    tagMappings: Record<string, string>;
    files: Record<string, string[]>;
    dryRun: boolean;
    write?: boolean;
    savePlan?: string;
    onConflict: "stop" | "skip";
    receipt?: string;
    signKey?: string;
    verifyKey?: string;
    pullRequest: boolean;
    pullRequestBranch?: string;
    separateMajors: boolean;
    offline: boolean;
    deep: boolean;
    /** A git ref, or `auto`. */
    base?: string;
    failOn: Level | "never";
    rules: RuleLevels;
    latest: boolean;
    within?: "major" | "minor";
    interactive?: boolean;
    minAge: string;
    acceptMoved: boolean;
    updates: Updates;
    githubToken?: string;
    gitlabToken?: string;
    forgejoToken?: string;
    githubHost?: string;
    gitlabHost?: string;
    forgejoHost?: string;
    snapshot?: string;
    saveSnapshot?: string;
    concurrency: number;
    maxWait: string;
    timeout: string;
    format: OutputFormat;
    output?: string;
    verbose: boolean;
    quiet: boolean;
}
/** The opt-in formats that are on. */
export declare const optedIn: (settings: Settings) => OptIn[];
