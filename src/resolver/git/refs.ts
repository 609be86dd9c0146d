// Lists a repository's refs over git's own protocol, which spends no API quota.
import { isRepositoryPath } from "../../model/names.ts";
import type { Refs, Repository } from "../../model/resolver.ts";
import type { Access } from "../forges/access.ts";
import type { Reply } from "../http/http.ts";
import { complaintIn, lsRefs, parseRefs } from "./packets.ts";
import { advertisement, uploadPack } from "./requests.ts";

const EVERY_REF = lsRefs(["HEAD", "refs/heads/", "refs/tags/"]);

/** Where git is refused or gives no list, the forge's API may still answer. `complaint` is what git's server said. */
export async function listRefs(access: Access, repository: Repository): Promise<{ refs?: Refs; complaint?: string }> {
  let complaint: string | undefined;
  // The server keeps no state, so the documented greeting can be skipped, and a round trip with it.
  for (const request of [uploadPack(repository, EVERY_REF, 2), advertisement(repository, 0)]) {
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
  return now.toLowerCase() === path.toLowerCase() ? {} : { movedTo: now };
}
