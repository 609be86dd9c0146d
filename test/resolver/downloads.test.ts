import { expect, test } from "vitest";
import { network } from "../support/network.ts";
import { serve } from "../support/servers.ts";
import { integrity } from "../support/world.ts";

test("a remote include is hashed as its bytes, and fetched with no token", async () => {
  const body = "\ufeffa: b\r\n";
  const { origin, requests } = await serve(() => ({ body }));
  const resolver = network({ credentials: [{ forge: "gitlab", host: origin, token: "secret" }] });
  expect(await resolver.download({ url: `${origin}/ci.yml` })).toEqual({
    kind: "found",
    value: { text: "a: b\r\n", integrity: integrity(body) },
  });
  expect(JSON.stringify(requests[0].headers)).not.toContain("secret");
});

test.each([
  ["no such file", { status: 404 }, "missing"],
  ["a refusal", { status: 401 }, "failed"],
  ["a sign-in page", { body: "\n<!DOCTYPE html><form>" }, "failed"],
  ["a page that says it is HTML", { headers: { "content-type": "text/html" }, body: "a: b" }, "failed"],
])("%s is never hashed", async (_, reply, kind) => {
  const { origin } = await serve(() => reply);
  expect((await network().download({ url: `${origin}/ci.yml` })).kind).toBe(kind);
});
