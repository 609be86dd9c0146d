// When a tag was pushed. The distribution API does not say, so each registry that keeps a date is asked in its own way.
import * as v from "valibot";
import { remember } from "../../model/collections.ts";
import { type Image, imageKey, isDate, isDigest } from "../../model/names.ts";
import { type Push, USUAL_HOSTS } from "../../model/resolver.ts";
import type { Access } from "../forges/access.ts";
import type { Http, Reply } from "../http/http.ts";
import { linkedQuery } from "../http/pages.ts";
import { jsonOf, Refusal, unexpected } from "../refusal.ts";
import type { Registries } from "./registries.ts";
import { HUB_API } from "./services.ts";

const Digest = v.pipe(v.string(), v.check(isDigest));
const Time = v.pipe(v.string(), v.check(isDate));
const sinceEpoch = (unit: number) =>
  v.pipe(
    v.union([v.number(), v.pipe(v.string(), v.digits())]),
    v.transform((time) => Number(time) * unit),
    v.check((time) => !Number.isNaN(new Date(time).getTime())),
    v.transform((time) => new Date(time).toISOString()),
  );

const HubTag = v.object({ digest: v.nullish(Digest), tag_last_pushed: v.nullish(Time) });
const QuayHistory = v.object({
  tags: v.array(v.object({ name: v.string(), manifest_digest: Digest, start_ts: v.optional(sinceEpoch(1000)) })),
});
const GoogleList = v.object({
  manifest: v.nullish(
    v.record(Digest, v.object({ tag: v.nullish(v.array(v.string()), []), timeUploadedMs: v.optional(sinceEpoch(1)) })),
    {},
  ),
});
const PackageVersions = v.array(
  v.object({
    name: Digest,
    created_at: Time,
    metadata: v.object({ container: v.object({ tags: v.array(v.string()) }) }),
  }),
);

/** mirror.gcr.io is a cache, whose dates are not the publisher's. */
const GOOGLE = /^(?:(?!mirror\.)[a-z0-9]+\.)?gcr\.io$|-docker\.pkg\.dev$|^registry\.k8s\.io$/;
const GITHUB = { forge: "github", host: USUAL_HOSTS.github } as const;
/** The list starts with the newest, so what lies deeper is taken to be old. */
const MAX_PACKAGE_PAGES = 5;

const noDate = (why: string): Refusal => new Refusal("missing", why);

function read<Output>(schema: v.GenericSchema<unknown, Output>, reply: Reply): Output {
  const { status, url } = reply;
  if (status === 404) throw noDate(`${url.host} has no record of this tag`);
  if (status === 401 || status === 403)
    throw new Refusal(
      "failed",
      `${url.host} does not show when this image was pushed (${status}); check that yourself`,
    );
  if (status !== 200) throw unexpected(url.host, status);
  return jsonOf(schema, reply);
}

export class Pushes {
  readonly #http: Http;
  readonly #access: Access;
  readonly #registries: Registries;
  /** The replies that answer for every tag of an image. */
  readonly #lists = new Map<string, Promise<Reply>>();

  constructor(http: Http, access: Access, registries: Registries) {
    this.#http = http;
    this.#access = access;
    this.#registries = registries;
  }

  async of(image: Image, tag: string): Promise<Push[]> {
    if (image.registry === "docker.io") return this.#dockerHub(image, tag);
    if (image.registry === "quay.io") return this.#quay(image, tag);
    if (image.registry === "ghcr.io") return this.#ghcr(image, tag);
    if (GOOGLE.test(image.registry)) return this.#google(image, tag);
    throw noDate(`${image.registry} keeps no dates that pinfold can read`);
  }

  async #dockerHub({ repository }: Image, tag: string): Promise<Push[]> {
    const url = `${HUB_API}/v2/namespaces/${repository.replace("/", "/repositories/")}/tags/${tag}`;
    const { digest, tag_last_pushed: date } = read(HubTag, await this.#http.send({ url }));
    return digest ? [{ digest, date: date ?? undefined }] : [];
  }

  async #quay({ repository }: Image, tag: string): Promise<Push[]> {
    const url = `https://quay.io/api/v1/repository/${repository}/tag/?specificTag=${tag}&limit=20`;
    const { tags } = read(QuayHistory, await this.#http.send({ url }));
    return tags
      .filter(({ name }) => name === tag)
      .map((each) => ({ digest: each.manifest_digest, date: each.start_ts }));
  }

  async #google(image: Image, tag: string): Promise<Push[]> {
    const reply = await remember(this.#lists, imageKey(image), () => this.#registries.send(image, "tags/list", {}));
    const tagged = Object.entries(read(GoogleList, reply).manifest).filter(([, each]) => each.tag.includes(tag));
    return tagged.map(([digest, { timeUploadedMs }]) => ({ digest, date: timeUploadedMs }));
  }

  /** The date is that of the digest's first upload. Only GitHub's API has it, and only for a token. */
  async #ghcr({ repository }: Image, tag: string): Promise<Push[]> {
    if (!(await this.#access.signIn(GITHUB))) throw noDate("ghcr.io shows dates only to a GitHub token");
    const [owner, ...name] = repository.split("/");
    const page = (kind: "orgs" | "users", query: string): Promise<Reply> => {
      const url = `https://api.github.com/${kind}/${owner}/packages/container/${name.join("%2F")}/versions${query}`;
      return remember(this.#lists, url, () => this.#access.send(GITHUB, "api", { url }));
    };
    let query: string | undefined = "?per_page=100";
    const kind = (await page("orgs", query)).status === 404 ? "users" : "orgs";
    for (let pages = 0; query !== undefined && pages < MAX_PACKAGE_PAGES; pages++) {
      const reply: Reply = await page(kind, query);
      if (reply.status === 401 || reply.status === 403)
        throw new Refusal(
          "failed",
          "GitHub shows when an image was pushed only to a token with the scope read:packages",
        );
      const version = read(PackageVersions, reply).find(({ metadata }) => metadata.container.tags.includes(tag));
      if (version) return [{ digest: version.name, date: version.created_at }];
      query = linkedQuery(reply.headers.link);
    }
    return [];
  }
}
