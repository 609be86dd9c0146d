// Lists a repository's refs over git's own protocol, which spends no API quota.
import { isRepositoryPath, withoutScheme } from "../../model/names.ts";
import type { Refs, Repository } from "../../model/resolver.ts";
import type { Access } from "../forges/access.ts";
import type { Reply } from "../http/http.ts";
import { LS_REFS, parseRefs } from "./packets.ts";

const VERSION_2 = {
  method: "POST",
  headers: {
    "git-protocol": "version=2",
    "content-type": "application/x-git-upload-pack-request",
    accept: "application/x-git-upload-pack-result",
  },
  body: LS_REFS,
};

/** The refs, or nothing where git is refused or gives no list: the forge's API may still answer. */
export async function listRefs(access: Access, repository: Repository): Promise<Refs | undefined> {
  const base = `${repository.host}/${repository.path}.git`;
  // The server keeps no state, so the documented greeting can be skipped, and a round trip with it.
  for (const request of [
    { url: `${base}/git-upload-pack`, ...VERSION_2 },
    { url: `${base}/info/refs?service=git-upload-pack` },
  ]) {
    const reply = await access.send(repository, "git", request);
    const refs = reply.status === 200 ? parseRefs(reply.body) : undefined;
    if (refs) return { ...refs, ...movedTo(repository, reply) };
  }
  return undefined;
}

function movedTo({ host, path }: Repository, { url }: Reply): Pick<Refs, "movedTo"> {
  const address = (url.origin + url.pathname).replace(/(?:\.git)?\/(?:git-upload-pack|info\/refs)$/, "");
  const now = address.startsWith(`${host}/`) ? address.slice(host.length + 1) : withoutScheme(address);
  return now.toLowerCase() !== path && isRepositoryPath(now) ? { movedTo: now } : {};
}
