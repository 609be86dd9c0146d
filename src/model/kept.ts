// What is said of a GitLab variable that stays as it is.
import type { Remark } from "./reference.ts";

/** The default remedy is for what `--pin-variables all` would change. */
export function kept(
  key: string,
  why: string,
  remedy = "pin the image where it is used, or pass --pin-variables all",
): Remark {
  return { rule: "variable-kept", message: `${key} is kept: ${why}; ${remedy}` };
}
