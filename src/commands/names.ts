// Lets `update` take the name of an action or an image, where no file has it.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { nameHint } from "../library/named.ts";
import { scanIn } from "../library/scan.ts";
import type { Session } from "../library/session.ts";
import { badInput } from "../model/errors.ts";
import { byName } from "../model/reference.ts";
import { clipped } from "../model/words.ts";
import { namedBranch } from "../propose/proposals.ts";
import { isByName } from "../scanner/claims.ts";

/** The session with each such argument moved to `--only`. */
export async function withNames(session: Session): Promise<Session> {
  const { paths, cwd, root, settings, claims } = session;
  const absent = paths.filter((path) => ![cwd, root].some((folder) => existsSync(resolve(folder, path))));
  if (absent.length === 0) return session;

  // Only the tree can tell `docker/dockerfile`, the image, from a file that is missing.
  const { references } = await scanIn({ ...session, paths: [], settings: { ...settings, only: [] }, emit() {} });
  const names = absent.filter((word) => references.some(byName([word])));
  const isFileName = (word: string): boolean => /\.[a-z]+$/i.test(word) || claims(word).some(isByName);
  const stray = absent.find((word) => !names.includes(word) && !isFileName(word));
  if (stray !== undefined) {
    const hint = nameHint(
      stray,
      references.map(({ name }) => name),
    );
    throw badInput(
      `${clipped(stray)} is neither a file nor a reference that is scanned; ${hint ?? "pinfold list shows the names"}`,
    );
  }
  return names.length > 0 ? narrowedTo(session, names) : session;
}

/** The names join those of `--only`, and the config's give way. */
export function narrowedTo(session: Session, names: string[]): Session {
  const { given, paths, settings } = session;
  const only = [...(given.only ?? []), ...names];
  const { pullRequestBranch = namedBranch("update", names) } = settings;
  return {
    ...session,
    given: { ...given, only },
    paths: paths.filter((path) => !names.includes(path)),
    settings: { ...settings, only, pullRequestBranch },
  };
}
