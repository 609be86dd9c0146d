// Lists a repository's refs over git's own protocol, which spends no API quota.
import { isRepositoryPath } from "../../model/names.ts";
import type { Refs, Repository } from "../../model/resolver.ts";
import type { Access } from "../forges/access.ts";
import type { Reply } from "../http/http.ts";
import { complaintIn, LS_REFS, parseRefs } from "./packets.ts";

const VERSION_2 = {
  method: "POST",
  headers: {
    "git-protocol": "version=2",
    "content-type": "application/x-git-upload-pack-request",
    accept: "application/x-git-upload-pack-result",
  },
  body: LS_REFS,
};

/** Where git is refused or gives no list, the forge's API may still answer. `complaint` is what git's server said. */
export async function listRefs(access: Access, repository: Repository): Promise<{ refs?: Refs; complaint?: string }> {
  let complaint: string | undefined;
  const base = `${repository.host}/${repository.path}.git`;
  // The server keeps no state, so the documented greeting can be skipped, and a round trip with it.
  for (const request of [
    { url: `${base}/git-upload-pack`, ...VERSION_2 },
    { url: `${base}/info/refs?service=git-upload-pack` },
  ]) {
    const reply = await access.send(repository, "git", request);
    const refs = reply.status === 200 ? parseRefs(reply.body) : undefined;
    if (refs) return { refs: { ...refs, ...movedTo(repository, reply) } };
    complaint ??= complaintIn(reply);
  }
  return { complaint };
}

function movedTo({ host, path }: Repository, { url }: Reply): Pick<Refs, "movedTo" | "movedHost"> {
  const address = (url.origin + url.pathname).replace(/(?:\.git)?\/(?:git-upload-pack|info\/refs)$/, "");
  const isSameHost = address.startsWith(`${host}/`);
  const now = address.slice((isSameHost ? host : url.origin).length + 1);
  if (!isRepositoryPath(now)) return {};
  if (!isSameHost) return { movedTo: now, movedHost: url.origin };
  return now.toLowerCase() === path ? {} : { movedTo: now };
}
