// Finds out, at next to no cost, whether a tree has files of a format that is off.
import type { OptIn } from "../model/settings.ts";
import type { Source } from "../source/source.ts";
import { formatOf, isByName } from "./claims.ts";
import type { Claimed, Files } from "./files.ts";
import { glance } from "./read.ts";

const MAX_GLANCES = 100;
const ENOUGH = 8192;

const isPromising = ({ path }: Claimed): number => Number(/k8s|kube|deploy|manifest|tekton|argo/i.test(path));

export function formatsPassedOver(files: Files, source: Source): OptIn[] {
  const unread = files.passedOver.filter(({ realPath }) => !files.at(realPath));
  const names = new Set(
    unread.flatMap(({ candidates }) => candidates.filter(isByName).flatMap(({ format }) => format.optIn ?? [])),
  );
  // A file that has to be fetched is not worth a hint.
  const doubtful = source.load ? [] : unread.toSorted((a, b) => isPromising(b) - isPromising(a)).slice(0, MAX_GLANCES);
  for (const { realPath, candidates } of doubtful) {
    const open = candidates.filter(({ format }) => format.optIn && !names.has(format.optIn));
    const name = open.length > 0 ? formatOf(open, glance(source, realPath, ENOUGH) ?? "")?.optIn : undefined;
    if (name) names.add(name);
  }
  return [...names].sort();
}
