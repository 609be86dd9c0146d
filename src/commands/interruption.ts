// Turns Ctrl-C into a signal, so that requests are cancelled and a write in progress is rolled back.
import { incomplete } from "../model/errors.ts";

/** A second Ctrl-C ends the process at once; the journal covers that. */
export function interruption(): AbortSignal {
  const stop = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"])
    process.once(name, () => stop.abort(incomplete("interrupted, with nothing written")));
  return stop.signal;
}
