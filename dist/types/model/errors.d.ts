/** An expected failure, with a message for the user and the exit status that it stands for. */
export declare class PinfoldError extends Error {
    /** 1: a verification failed. 2: bad flags, config or plan. 3: the work is incomplete. */
    readonly status: 1 | 2 | 3;
    constructor(message: string, status: 1 | 2 | 3);
}
export declare const badInput: (message: string) => PinfoldError;
export declare const incomplete: (message: string) => PinfoldError;
/** The code of a system error, such as `ENOENT`. */
export declare function codeOf(error: unknown): string | undefined;
/** Why something failed, in plain words. */
export declare function causeOf(error: unknown): string;
/** What to tell the user of anything that was thrown. */
export declare function describeFailure(error: unknown): Pick<PinfoldError, "message" | "status">;
