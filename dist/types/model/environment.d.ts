export type Environment = Record<string, string | undefined>;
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
    /** GitLab's `CI_JOB_TOKEN` is sent in its own way. */
    isJobToken: boolean;
}
