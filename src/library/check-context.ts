// What the pinner's checks need to know of the tree: which files are generated, what jobs are given, and its own name.
import { parseRemote } from "../config/job.ts";
import { remember } from "../model/collections.ts";
import type { Scan } from "../model/plan.ts";
import { indexFiles } from "../model/rewrite.ts";
import type { CheckContext } from "../pinner/checks.ts";
import { saysItIsGenerated } from "../pinner/generated.ts";
import { type Input, inputsAt } from "../pinner/inputs.ts";
import { askGit } from "../source/ask-git.ts";
import { isNamed } from "./named.ts";
import type { Session } from "./session.ts";

/** Each is worked out when it is first asked for, so that a plain `pin` starts no program. */
export function checkContext(session: Session, scan: Scan): CheckContext {
  const files = indexFiles(scan.files);
  const generated = new Map<string, boolean>();
  const plain = new Map<Input[], Input[]>();
  let referenceEnds: Set<string> | undefined;
  return {
    isGenerated: ({ path }) =>
      remember(generated, path, () => saysItIsGenerated(files.get(path)?.text ?? "") && !isNamed(session, path)),
    inputsBeside({ path, span }) {
      const outline = files.get(path)?.outline;
      const inputs = outline?.syntax === "yaml" ? inputsAt(outline, span.start) : [];
      // An input that is a reference gets its own update.
      referenceEnds ??= new Set(scan.references.map((each) => `${each.path}:${each.span.end}`));
      return remember(plain, inputs, () => inputs.filter(({ end }) => !referenceEnds?.has(`${path}:${end}`)));
    },
    isOwn: (path) => ownPathsOf(session).includes(path.toLowerCase()),
  };
}

const ownPaths = new WeakMap<Session, string[]>();

/** The scanner and the checks both want these, and git is asked once. */
export const ownPathsOf = (session: Session): string[] => remember(ownPaths, session, () => pathsOnForges(session));

/** Hosts are not compared: an SSH alias hides one, and a mirror under the same path is the same project. */
function pathsOnForges({ root, env, remote }: Session): string[] {
  if (remote) return [remote.repository.path];
  const origin = askGit(root, env, ["remote", "get-url", "origin"])?.trim();
  const paths = [env.GITHUB_REPOSITORY, env.CI_PROJECT_PATH, origin && parseRemote(origin)?.path];
  return paths.flatMap((path) => path?.toLowerCase() || []);
}
