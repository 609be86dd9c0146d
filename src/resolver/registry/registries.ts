// The facts about images, from the pull side of the OCI distribution API.
import * as v from "valibot";
import { remember } from "../../model/collections.ts";
import { checksum } from "../../model/encoding.ts";
import type { Environment } from "../../model/environment.ts";
import { type Image, isDigest, isTag } from "../../model/names.ts";
import type { Http, Reply } from "../http/http.ts";
import { linkedQuery } from "../http/pages.ts";
import { garbled, jsonOf, Refusal, tooManyPages, unexpected } from "../refusal.ts";
import type { Login, LoginSearch } from "./helper.ts";
import { Logins } from "./logins.ts";
import { type Pull, RegistrySession } from "./session.ts";

/** Without the two index types, a registry answers with one platform's manifest or with a misleading 404. */
const ACCEPT = [
  "application/vnd.oci.image.index.v1+json",
  "application/vnd.docker.distribution.manifest.list.v2+json",
  "application/vnd.oci.image.manifest.v1+json",
  "application/vnd.docker.distribution.manifest.v2+json",
].join(", ");

const MAX_MANIFEST_SIZE = 4 * 1024 * 1024;
const MAX_HOPS = 3;
const MAX_PAGES = 200;
const MAX_TAGS = 500_000;
/** ECR refuses more. */
const TAGS_PER_PAGE = 1000;

const Manifest = v.union([
  v.object({ schemaVersion: v.literal(2), manifests: v.array(v.object({ digest: v.string() })) }),
  v.object({ schemaVersion: v.literal(2), config: v.object({ digest: v.string() }) }),
]);
const TagList = v.object({ tags: v.nullable(v.array(v.string())) });

export class Registries {
  readonly #sessions = new Map<string, RegistrySession>();
  readonly #http: Http;
  readonly #logins: Logins;

  constructor(http: Http, env: Environment, signal: AbortSignal) {
    this.#http = http;
    this.#logins = new Logins(env, signal);
  }

  /** A HEAD costs none of Docker Hub's pulls. */
  async manifest(image: Image, ref: string): Promise<{ digest: string; index: boolean }> {
    const head = await this.#pull(image, ref, "HEAD");
    const type = head.headers["content-type"] ?? "";
    const stated = head.headers["docker-content-digest"]?.toString();
    if (head.status === 200 && (type.includes("html") || (stated !== undefined && !isDigest(stated))))
      throw garbled(image.registry);
    if (head.status === 200 && stated)
      return { digest: isDigest(ref) ? ref : stated, index: /\.(?:index|list)\./.test(type) };

    const reply = await this.#pull(image, ref, "GET");
    const index = "manifests" in jsonOf(Manifest, reply);
    return { digest: isDigest(ref) ? ref : `sha256:${checksum(reply.body)}`, index };
  }

  async platforms(image: Image, tag: string): Promise<string[]> {
    const manifest = jsonOf(Manifest, await this.#pull(image, tag, "GET"));
    return "manifests" in manifest ? manifest.manifests.map(({ digest }) => digest).filter(isDigest) : [];
  }

  async tags(image: Image): Promise<string[]> {
    const pages: string[][] = [];
    let total = 0;
    for (let query: string | undefined = `?n=${TAGS_PER_PAGE}`; query !== undefined; ) {
      if (pages.length === MAX_PAGES || total > MAX_TAGS) throw tooManyPages(image.registry, pages.length);
      const reply = await this.send(image, `tags/list${query}`, {});
      if (reply.status !== 200) throw await this.#refusal(image, reply, "list of tags");
      const tags = (jsonOf(TagList, reply).tags ?? []).filter(isTag);
      const isRepeated = tags.length > 0 && tags.at(-1) === pages.at(-1)?.at(-1);
      pages.push(tags);
      total += tags.length;
      // The Link header is optional, so a full page may have another after it.
      const guessed =
        tags.length === TAGS_PER_PAGE && !isRepeated ? `?n=${TAGS_PER_PAGE}&last=${tags.at(-1)}` : undefined;
      query = linkedQuery(reply.headers.link) ?? guessed;
    }
    return [...new Set(pages.flat())];
  }

  /** A registry to which another has redirected is met as a guest: it could be any host, and gets no login. */
  #session(registry: string, as: "user" | "guest"): RegistrySession {
    return remember(this.#sessions, `${as} ${registry}`, () => {
      const find = async (repository: string): Promise<LoginSearch> =>
        as === "user" ? this.#logins.find({ registry, repository }) : {};
      return new RegistrySession(this.#http, registry, find);
    });
  }

  /** A redirect may lead to another registry or repository, which then wants a token of its own. */
  async send({ registry, repository }: Image, path: string, pull: Pull): Promise<Reply> {
    let session = this.#session(registry, "user");
    let reply = await session.send(repository, path, pull);
    for (let hops = 0, asked = repository; hops < MAX_HOPS && reply.status === 401; hops++) {
      const { host, pathname, search } = reply.url;
      const [, there, rest] = /^\/v2\/(.+)\/(manifests\/[^/]+|tags\/list)$/.exec(pathname) ?? [];
      if (!there || (there === asked && session.hasSent(reply))) break;
      if (!session.hasSent(reply)) session = this.#session(host, "guest");
      asked = there;
      reply = await session.send(there, rest + search, pull);
    }
    return reply;
  }

  async #pull(image: Image, ref: string, method: "HEAD" | "GET"): Promise<Reply> {
    const pull = { method, headers: { accept: ACCEPT }, maxSize: MAX_MANIFEST_SIZE };
    const reply = await this.send(image, `manifests/${ref}`, pull);
    if (reply.status === 200 || (reply.status === 405 && method === "HEAD")) return reply;
    throw await this.#refusal(image, reply, isDigest(ref) ? "such digest" : `tag ${ref}`);
  }

  async #refusal(image: Image, reply: Reply, what: string): Promise<Refusal> {
    const { registry, repository } = image;
    const { status, url } = reply;
    if (status === 404)
      return new Refusal("missing", `${registry} has no ${what} for ${repository}; check the name and the tag`);
    if (status !== 401 && status !== 403) return unexpected(registry, status);
    if (!this.#session(registry, "user").hasSent(reply)) {
      const remedy = `name the image as it is on ${url.host}, so that your login there is used`;
      return new Refusal("failed", `${registry} redirects to ${url.host}, which refused access (${status}); ${remedy}`);
    }
    const { login, problem } = await this.#logins.find(image);
    const remedy = remedyFor(registry, login);
    return new Refusal(
      "failed",
      `${registry} refused access to ${repository} (${status}); ${remedy}${problem ? ` (${problem})` : ""}`,
    );
  }
}

function remedyFor(registry: string, login: Login | undefined): string {
  if (!login) return `check the name, or if it is private run docker login ${registry}`;
  return login.kind === "password" && login.isJobs
    ? "check the name, and that this project is on the CI/CD job token allowlist of the image's project"
    : "check the name, and that your login may pull it";
}
