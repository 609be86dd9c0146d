// The findings of `check --deep`: what stands behind each pin.
import { type Finding, finding } from "../model/finding.ts";
import { shortPin } from "../model/names.ts";
import { gitReleases } from "../model/newer.ts";
import { type GitTarget, pinOf, type Reference, type Remark, sourceKey, spell } from "../model/reference.ts";
import { failed, found, type Resolver } from "../model/resolver.ts";
import { compareVersions } from "../model/version.ts";
import { examineGit, type GitStanding, unresolved } from "../pinner/lookup.ts";
import { versionAt } from "../pinner/update-git.ts";
import { advisoriesOn } from "./advisories.ts";
import { descendants, type Edge, type Graph } from "./graph.ts";
import { labelOf, stateOf } from "./trees.ts";

const pathText = (path: Edge[]): string => path.map(labelOf).join(" > ");
const floats = ({ edge }: { edge: Edge }): boolean => stateOf(edge.reference) === "floating";

/** What could not be read at or below one of the user's references. */
export function unread(root: Edge): Remark[] {
  // The same words as the plain check uses, so that one failure makes one finding.
  if (!root.standing) return root.node.problem ? [unresolved(spell(root.reference), failed(root.node.problem))] : [];
  return [{ edge: root, path: [root] }, ...descendants(root)].flatMap(({ edge, path }): Remark[] =>
    edge.node.problem
      ? [{ rule: "unresolved", message: `what ${pathText(path)} uses is not checked: ${edge.node.problem}` }]
      : [],
  );
}

export async function deepFindings(
  roots: Edge[],
  graph: Graph,
  lockEntries: Reference<GitTarget>[],
  resolver: Resolver,
): Promise<Finding[]> {
  const below = new Map(roots.map((root) => [root, descendants(root)]));
  const edges = [...roots, ...[...below.values()].flat().map(({ edge }) => edge)];
  // An entry of the lock that no step names is reported in the lock file itself.
  const direct = new Set(roots.map(({ reference }) => `${sourceKey(reference)}@${pinOf(reference)}`));
  const entries = await Promise.all(
    lockEntries
      .filter((entry) => !direct.has(`${sourceKey(entry)}@${pinOf(entry)}`))
      .map(async (entry) => ({ entry, examined: await examineGit(entry, resolver) })),
  );
  const standings = [
    ...edges.flatMap(({ standing }) => standing ?? []),
    ...entries.flatMap(({ examined }) => (examined.kind === "found" ? examined.value : [])),
  ];
  const advisoriesOf = await advisoriesOn(standings, resolver);
  const ownRemarks = async (standing: GitStanding): Promise<Remark[]> => [
    ...(await provenance(standing, resolver)),
    ...advisoriesOf(standing),
  ];
  const newer = await pinnedSuccessors(
    roots.filter((root) => below.get(root)?.some(floats)),
    graph,
  );

  const onRoots = roots.map(async (root) => {
    const own = root.standing ? await ownRemarks(root.standing) : [];
    const reached = below.get(root) ?? [];
    const remedy = newer.has(root)
      ? `${newer.get(root)} is fully pinned, so update to it`
      : "ask its maintainers to pin it";
    const floating = new Map(
      reached
        .filter(floats)
        .toReversed()
        .map(({ edge, path }) => [labelOf(edge), path]),
    );
    const inherited = reached.flatMap(({ edge: { standing, reference, node }, path }) =>
      standing && reference.state.kind !== "locked" && node !== root.node
        ? advisoriesOf(standing).flatMap((each) =>
            each.rule === "advisory"
              ? { ...each, message: `through ${pathText(path.slice(0, -1))}, ${each.message}` }
              : [],
          )
        : [],
    );
    const transitive = [...floating.values()]
      .toReversed()
      .map((path): Remark => ({ rule: "transitive-unpinned", message: `${pathText(path)} floats; ${remedy}` }));
    const isImpostor = own.some(({ rule }) => rule === "impostor-commit");
    return at(root.reference, [...own, ...inherited, ...transitive, ...(isImpostor ? [] : unread(root))]);
  });
  const onEntries = entries.map(async ({ entry, examined }) =>
    at(entry, examined.kind === "found" ? await ownRemarks(examined.value) : [unresolved(spell(entry), examined)]),
  );
  return (await Promise.all([...onRoots, ...onEntries])).flat();
}

const at = (reference: Reference, remarks: Remark[]): Finding[] =>
  remarks.map(({ rule, message }) => finding(reference, rule, message));

/** Whether the commit is the repository's own, and whether the repository is still kept up. */
async function provenance({ name, repository, table, commit }: GitStanding, resolver: Resolver): Promise<Remark[]> {
  const [contained, archived] = await Promise.all([
    table.tips.has(commit) ? found(true) : resolver.contains({ repository, commit }),
    resolver.archived({ repository }),
  ]);
  const remarks: Remark[] = [];
  if (contained.kind !== "found") {
    remarks.push({
      rule: "unresolved",
      message: `${name}@${shortPin(commit)} is not checked for being an impostor: ${contained.message}`,
    });
  } else if (!contained.value) {
    remarks.push({
      rule: "impostor-commit",
      message: `no branch or tag of ${repository.path} contains ${shortPin(commit)}, so it may come from a fork; pin a release`,
    });
  }
  if (archived.kind === "found") {
    if (archived.value)
      remarks.push({
        rule: "archived",
        message: `${repository.path} is archived and will get no fixes; move to a replacement`,
      });
  } else if (contained.kind === "found") {
    remarks.push({
      rule: "unresolved",
      message: `${repository.path} is not checked for being archived: ${archived.message}`,
    });
  }
  return remarks;
}

/** For each root whose newest release has nothing floating below it, that release's name. */
async function pinnedSuccessors(roots: Edge[], graph: Graph): Promise<Map<Edge, string>> {
  const candidates = roots.flatMap((root) => {
    const version = root.standing && versionAt(root.standing);
    const [newest] = root.standing ? gitReleases(root.standing.table, version) : [];
    const isNewer =
      newest && newest.commit !== root.standing?.commit && (!version || compareVersions(newest, version) > 0);
    return isNewer ? { root, newest } : [];
  });
  const grown = await graph.grow(
    candidates.map(({ root, newest }) => ({ ...root.reference, state: { kind: "pinned", pin: newest.commit } })),
  );
  const isSound = (edge: Edge | undefined): boolean =>
    edge !== undefined && unread(edge).length === 0 && !descendants(edge).some(floats);
  return new Map(candidates.flatMap(({ root, newest }, n) => (isSound(grown[n]) ? [[root, newest.name]] : [])));
}
