// Sends a SARIF file straight to code scanning.
import { gzipSync } from "node:zlib";
import { type Api, attempt } from "./api.ts";

export async function uploadSarif({ rest, here, ref, sha }: Api, sarif: string): Promise<void> {
  const permission = "give the job the permission security-events: write, and check that code scanning is turned on";
  await attempt("upload to code scanning", permission, () =>
    rest.codeScanning.uploadSarif({
      ...here,
      ref,
      commit_sha: sha,
      tool_name: "pinfold",
      sarif: gzipSync(sarif).toString("base64"),
    }),
  );
}
