// GitHub's advisory database.
import * as v from "valibot";
import { type Advisory, USUAL_HOSTS } from "../../model/resolver.ts";
import type { Access } from "./access.ts";
import { githubApiUrl } from "./github-url.ts";
import { rest } from "./rest.ts";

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
  const host = USUAL_HOSTS.github;
  const api = rest(access, { forge: "github", host, path: "the advisory database" }, githubApiUrl(host));
  const affects = encodeURIComponent(names.join(","));
  const ask = (type: "reviewed" | "malware"): Promise<v.InferOutput<typeof PublishedAdvisory>[]> =>
    api.all(`/advisories?ecosystem=actions&affects=${affects}&type=${type}&per_page=100`, PublishedAdvisory);
  const published = (await Promise.all([ask("reviewed"), ask("malware")])).flat().filter((each) => !each.withdrawn_at);
  return published.flatMap(({ ghsa_id: id, summary, vulnerabilities }) =>
    vulnerabilities.flatMap(({ package: subject, vulnerable_version_range: range, first_patched_version: fixed }) =>
      subject?.name && subject.ecosystem === "actions"
        ? [{ id, summary, name: subject.name.toLowerCase(), range: range ?? ">= 0", fixed: fixed ?? undefined }]
        : [],
    ),
  );
}
