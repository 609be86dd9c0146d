// The resolver that asks the services themselves.

import { createHash } from "node:crypto";
import { decode, MAX_FILE_SIZE } from "../model/encoding.ts";
import type { Credential, Lender } from "../model/environment.ts";
import { incomplete } from "../model/errors.ts";
import { type Answer, failed, found, missing, type Resolver } from "../model/resolver.ts";
import { type Ahead, ahead } from "./ahead.ts";
import { Access } from "./forges/access.ts";
import { Forges } from "./forges/forges.ts";
import { Http, type HttpOptions } from "./http/http.ts";
import { existsBy } from "./own.ts";
import { garbled, Refusal, unexpected } from "./refusal.ts";
import type { Pushes } from "./registry/pushes.ts";
import { Registries } from "./registry/registries.ts";

export interface NetworkOptions extends HttpOptions {
  credentials: Credential[];
  borrow?: Lender;
  /** Set for a run over many repositories, which spends no API quota on files, and which no rate limit ends. */
  isLarge?: boolean;
  /** Ends every request and closes every connection. */
  signal: AbortSignal;
}

export function networkResolver(options: NetworkOptions): Resolver & { ahead: Ahead } {
  const { credentials, env, signal } = options;
  const http = new Http(options);
  if (signal.aborted) http.close(signal.reason);
  signal.addEventListener("abort", () => http.close(signal.reason), { once: true });
  const access = new Access(http, credentials, options.borrow);
  const forges = new Forges(access, options.isLarge);
  const registries = new Registries(http, env, signal);
  let pushes: Promise<Pushes> | undefined;

  /** A rate limit on `vital` facts ends the run: going on would pin some references and leave the rest. */
  async function answer<Value>(asked: Promise<Value>, vital = false): Promise<Answer<Value>> {
    try {
      return found(await asked);
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof Refusal)) throw error;
      if (error.kind === "limited" && vital && !options.isLarge)
        throw incomplete(`${error.message}. Nothing was written`);
      return error.kind === "missing" ? missing(error.message) : failed(error.message);
    }
  }

  const file: Resolver["file"] = ({ repository, ref, path }) => answer(forges.file(repository, ref, path));

  return {
    ahead: ahead(http, access, options.isLarge),
    refs: ({ repository }) => answer(forges.refs(repository), true),
    commit: ({ repository, id, tag }) => answer(forges.commit(repository, id, tag)),
    release: ({ repository, tag }) => answer(forges.release(repository, tag)),
    file,
    exists: existsBy(file),
    precedes: ({ repository, commit, tip }) => answer(forges.precedes(repository, commit, tip)),
    contains: ({ repository, commit }) => answer(forges.contains(repository, commit)),
    archived: ({ repository }) => answer(forges.details(repository).then(({ archived }) => archived)),
    renamed: ({ repository }) => answer(forges.renamed(repository)),
    advisories: ({ names }) => answer(forges.advisories(names)),
    manifest: ({ image, ref }) => answer(registries.manifest(image, ref), true),
    platforms: ({ image, tag }) => answer(registries.platforms(image, tag)),
    tags: ({ image }) => answer(registries.tags(image)),
    pushes({ image, tag }) {
      pushes ??= import("./registry/pushes.ts").then((loaded) => new loaded.Pushes(http, access, registries));
      return answer(pushes.then((each) => each.of(image, tag)));
    },
    download: ({ url }) => answer(download(http, url)),
    repositories: ({ owner }) => answer(forges.repositories(owner)),
    tree: ({ repository, ref }) => answer(forges.git().then((git) => git.tree(repository, ref))),
    blob: (question) => answer(forges.git().then((git) => git.blob(question))),
  };
}

/** With no token, as GitLab itself fetches a remote include. */
async function download(http: Http, url: string): Promise<{ text: string; integrity: string }> {
  const { status, headers, body, url: from } = await http.send({ url, maxSize: MAX_FILE_SIZE });
  if (status === 404) throw new Refusal("missing", `${from.host} has no such file; check the URL`);
  if (status !== 200) throw unexpected(from.host, status);
  const { text } = decode(body);
  if (headers["content-type"]?.includes("html") || /^\s*<(?:!doctype|html)/i.test(text)) throw garbled(from.host);
  return { text, integrity: `sha256-${createHash("sha256").update(body).digest("base64")}` };
}
