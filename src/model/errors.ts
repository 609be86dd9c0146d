// The failures that end a run. Anything milder is a finding.

/** An expected failure, with a message for the user and the exit status that it stands for. */
export class PinfoldError extends Error {
  /** 1: a verification failed. 2: bad flags, config or plan. 3: the work is incomplete. */
  readonly status: 1 | 2 | 3;

  constructor(message: string, status: 1 | 2 | 3) {
    super(message);
    this.name = "PinfoldError";
    this.status = status;
  }
}

export const badInput = (message: string): PinfoldError => new PinfoldError(message, 2);
export const incomplete = (message: string): PinfoldError => new PinfoldError(message, 3);

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return typeof error === "object" && error !== null && "code" in error ? String(error.code) : undefined;
}

const CAUSES: Record<string, string> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of the path is not a folder",
  EISDIR: "it is a folder",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EROFS: "the file system is read-only",
};

/** Why something failed, in plain words. */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}

/** What to tell the user of anything that was thrown. */
export function describeFailure(error: unknown): Pick<PinfoldError, "message" | "status"> {
  if (error instanceof PinfoldError) return error;
  const cause = error instanceof Error ? error.message : String(error);
  return {
    status: 3,
    message: codeOf(error) ? cause : `an unexpected fault stopped the run (${cause}); please report it`,
  };
}
