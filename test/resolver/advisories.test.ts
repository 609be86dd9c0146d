import { expect, test } from "vitest";
import { Access } from "../../src/resolver/forges/access.ts";
import { githubAdvisories } from "../../src/resolver/forges/advisories.ts";
import { client } from "../support/network.ts";
import { json, serve } from "../support/servers.ts";

const advisory = (ghsa_id, ecosystem, more = {}) => ({
  ghsa_id,
  summary: "It leaks",
  vulnerabilities: [
    { package: { ecosystem, name: "Acme/Tool" }, vulnerable_version_range: "< 2", first_patched_version: "2" },
  ],
  ...more,
});

test("reviewed advisories and malware count, over all pages; withdrawn ones and other ecosystems do not", async () => {
  const { origin, requests } = await serve(({ url: { searchParams } }) => {
    if (searchParams.get("type") === "malware")
      return json([advisory("GHSA-3", "", { vulnerabilities: [{ package: { ecosystem: "actions", name: "a/b" } }] })]);
    if (searchParams.has("after")) return json([advisory("GHSA-2", "actions")]);
    const first = [advisory("GHSA-0", "npm"), advisory("GHSA-1", "actions", { withdrawn_at: "2026-01-01T00:00:00Z" })];
    return json(first, 200, { link: '<https://api.github.com/advisories?after=x>; rel="next"' });
  });
  const http = client();
  const onLoopback = {
    send: (request) => http.send({ ...request, url: String(request.url).replace("https://api.github.com", origin) }),
  };

  expect(await githubAdvisories(new Access(onLoopback, []), ["acme/tool", "a/b"])).toEqual([
    { id: "GHSA-2", summary: "It leaks", name: "acme/tool", range: "< 2", fixed: "2" },
    { id: "GHSA-3", summary: "It leaks", name: "a/b", range: ">= 0" },
  ]);
  expect(requests.map(({ url, headers }) => [url.searchParams.get("affects"), headers.accept])).toEqual(
    Array(3).fill(["acme/tool,a/b", "application/vnd.github.v3+json"]),
  );
});
