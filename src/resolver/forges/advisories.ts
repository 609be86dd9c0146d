// GitHub's advisory database.
import * as v from "valibot";
import { type Advisory, USUAL_HOSTS } from "../../model/resolver.ts";
import type { Access } from "./access.ts";
import { Client } from "./github-client.ts";

const PublishedAdvisory = v.object({
  ghsa_id: v.string(),
  summary: v.string(),
  withdrawn_at: v.nullish(v.string()),
  vulnerabilities: v.nullish(
    v.array(
      v.object({
        package: v.nullish(v.object({ ecosystem: v.string(), name: v.nullish(v.string()) })),
        vulnerable_version_range: v.nullish(v.string()),
        first_patched_version: v.nullish(v.string()),
      }),
    ),
    [],
  ),
});

export async function githubAdvisories(access: Access, names: string[]): Promise<Advisory[]> {
  const client = new Client(access, USUAL_HOSTS.github, "the advisory database");
  const ask = (type: "reviewed" | "malware"): Promise<v.InferOutput<typeof PublishedAdvisory>[]> =>
    client.all(PublishedAdvisory, (cursor) =>
      client.octokit.rest.securityAdvisories.listGlobalAdvisories({
        ecosystem: "actions",
        affects: names.join(","),
        type,
        per_page: 100,
        ...cursor,
      }),
    );
  const published = (await Promise.all([ask("reviewed"), ask("malware")])).flat().filter((each) => !each.withdrawn_at);
  return published.flatMap(({ ghsa_id: id, summary, vulnerabilities }) =>
    vulnerabilities.flatMap(({ package: subject, vulnerable_version_range: range, first_patched_version: fixed }) =>
      subject?.name && subject.ecosystem === "actions"
        ? [{ id, summary, name: subject.name.toLowerCase(), range: range ?? ">= 0", fixed: fixed ?? undefined }]
        : [],
    ),
  );
}
