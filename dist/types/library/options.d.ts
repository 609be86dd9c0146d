import type { Environment } from "../model/environment.js";
import type { Resolver } from "../model/resolver.js";
import type { Settings } from "../model/settings.js";
import type { Format } from "../scanner/format.js";
export type Progress = 
/** A file was read. */
{
    type: "file";
    path: string;
}
/** A look-up began or ended. */
 | {
    type: "lookups";
    done: number;
    total: number;
}
/** One more repository of `org` and `repo` is done. */
 | {
    type: "repositories";
    done: number;
    total: number;
} | {
    type: "request";
    method: string;
    url: string;
    status: number;
}
/** A rate limit makes a host wait. */
 | {
    type: "wait";
    host: string;
    milliseconds: number;
} | {
    type: "written";
    path: string;
} | {
    type: "warning";
    message: string;
}
/** Worth knowing, though nothing is wrong. */
 | {
    type: "note";
    message: string;
};
export interface Surroundings {
    /** Where relative paths start. The default is the process's own. */
    cwd?: string;
    /** Where tokens, proxies and the state folder are read from. The default is the process's own. */
    env?: Environment;
    /** Files or folders to which to narrow what is reported and edited. */
    paths?: string[];
    /** More formats. They claim their files before the built-in ones do. */
    formats?: Format[];
    /** Answers in place of the network's, for the facts that it has. */
    resolver?: Partial<Resolver>;
    signal?: AbortSignal;
    onProgress?(event: Progress): void;
}
/** The settings that only a command has a use for. */
export declare const ABOUT_OUTPUT: readonly ["format", "output", "verbose", "quiet", "write", "dryRun", "interactive", "pullRequest", "pullRequestBranch", "separateMajors"];
/** Settings that are left out come from the config file, as they do for the command. */
export type Options = Partial<Omit<Settings, (typeof ABOUT_OUTPUT)[number]>> & Surroundings;
