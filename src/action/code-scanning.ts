// Sends a SARIF file straight to code scanning, under the commit that was analysed, and waits for the verdict.
import { gzipSync } from "node:zlib";
import * as v from "valibot";
import type { Clock } from "../model/environment.ts";
import { incomplete } from "../model/errors.ts";
import { clipped } from "../model/words.ts";
import { type Api, explaining, isRejected, Rejection, Unsettled, unless404 } from "../propose/api.ts";
import { jsonOf, Refusal } from "../resolver/refusal.ts";

export interface Upload {
  sarif: string;
  ref: string;
  commit: string;
  /** As code scanning reads it from the file. */
  category: string;
  /** Set for a run whose token can never have the permission: why not. */
  excuse?: string;
}

export interface Waiting {
  clock: Clock;
  signal: AbortSignal;
}

const NEEDS = "give the job the permission security-events: write, and check that code scanning is turned on";
const TRIES = 3;
/** In milliseconds, and a minute in all. */
const PAUSES = [0, 1000, 2000, 3000, 4000, ...Array<number>(10).fill(5000)];
const TIME_TO_SHOW = 5000;

const Receipt = v.object({ id: v.optional(v.string()) });
const Status = v.object({ processing_status: v.string(), errors: v.nullish(v.array(v.string()), []) });
const Analysis = v.object({
  commit_sha: v.string(),
  category: v.nullish(v.string(), ""),
  created_at: v.string(),
  sarif_id: v.optional(v.string()),
});

/** Tries each of `apis`, which differ in their token, until one is let in. Returns a warning, if there is one. */
export async function uploadSarif(apis: Api[], upload: Upload, waiting: Waiting): Promise<string | undefined> {
  return explaining("upload to code scanning", NEEDS, async () => {
    for (const api of apis) {
      try {
        return await verdict(api, await send(api, upload, waiting), waiting);
      } catch (error) {
        const isLast = api === apis.at(-1);
        if (!isRejected(error, 401, 403, 404) || (isLast && !upload.excuse)) throw error;
      }
    }
    return `nothing is uploaded to code scanning, since ${upload.excuse}; set sarif-file, and upload it with github/codeql-action/upload-sarif`;
  });
}

/** The upload's id. One that got no answer may have arrived, so it is looked for before it is sent again. */
async function send(api: Api, upload: Upload, { clock, signal }: Waiting): Promise<string | undefined> {
  const { sarif, ref, commit, category } = upload;
  const data = { ref, commit_sha: commit, tool_name: "pinfold", sarif: gzipSync(sarif).toString("base64") };
  // The server's dates are in whole seconds.
  const start = clock.now() - 1000;
  for (let tries = 1; ; tries++) {
    try {
      return jsonOf(Receipt, await api.write("POST", "/code-scanning/sarifs", data)).id;
    } catch (error) {
      if (!(error instanceof Unsettled)) throw error;
      await clock.sleep(TIME_TO_SHOW, signal);
      const query = new URLSearchParams({ ref, tool_name: "pinfold" });
      const analyses = await unless404(api.get(`/code-scanning/analyses?${query}`, v.array(Analysis)));
      const arrived = analyses?.find(
        (each) => each.commit_sha === commit && each.category === category && Date.parse(each.created_at) >= start,
      );
      if (arrived) return arrived.sarif_id;
      if (tries === TRIES) throw error;
    }
  }
}

/** A 202 only means that the file has arrived. */
async function verdict(api: Api, id: string | undefined, { clock, signal }: Waiting): Promise<string | undefined> {
  const unknown = (why: string): string =>
    `code scanning has the upload, but ${why}; see the repository's tool status page for whether it took it`;
  if (!id) return unknown("gave it no id");
  for (const pause of PAUSES) {
    await clock.sleep(pause, signal);
    // A new upload may be unknown for a moment.
    const status = await unless404(api.get(`/code-scanning/sarifs/${encodeURIComponent(id)}`, Status)).catch(
      (error: unknown) => (error instanceof Rejection || error instanceof Refusal ? error : Promise.reject(error)),
    );
    if (status instanceof Error || (!status && pause >= TIME_TO_SHOW)) return unknown("does not tell its status");
    if (status?.processing_status === "complete") return undefined;
    if (status?.processing_status === "failed")
      throw incomplete(
        `code scanning rejected the upload: ${clipped(status.errors.join("; "), 500) || "it gave no reason"}`,
      );
  }
  return unknown("has not finished with it in a minute");
}
