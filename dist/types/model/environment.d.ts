export type Environment = Record<string, string | undefined>;
export declare function homeFolder(env: Environment): string;
export interface Clock {
    now(): number;
    /** Rejects when the signal aborts. */
    sleep(milliseconds: number, signal?: AbortSignal): Promise<void>;
}
/** An access token, and the one forge that it is for. */
export interface Credential {
    /** The forge's base URL. */
    host: string;
    token: string;
    /** A CI job's own token may be refused what the public can read. GitLab's is also sent in its own way. */
    isJobToken: boolean;
}
/** Asks another program for the credential of a host that has none. That takes time, so it is done only at need. */
export type Lender = (host: string) => Promise<Credential | undefined>;
/** For running a program. `npx` and `npm run` put the tree's `node_modules/.bin` first, and the tree must not supply it. */
export declare function withoutPackageBins(env: Environment): Environment;
