// A plan's changes as a Markdown table, with one row a dependency.
import { byText } from "../model/collections.ts";
import { shortPin } from "../model/names.ts";
import type { Change, PlanCommand } from "../model/plan.ts";
import { pinOf } from "../model/reference.ts";
import { compareVersions, parseVersion } from "../versions/version.ts";
import { bumpOf, type DependencyChange, largestBump, versionsOf } from "./dependencies.ts";
import { imagePage, pageOf, repositoryOf } from "./links.ts";
import { code, link, table } from "./markdown.ts";

/** What is known of where a change leads. Any of it may be missing, as with an old snapshot. */
export interface ReleaseInfo {
  /** The exact version, where the ref is a floating one such as `v4`. */
  version?: string;
  /** When it was released or pushed, in milliseconds. */
  date?: number;
  hasRelease?: boolean;
}

export type Releases = ReadonlyMap<Change, ReleaseInfo>;
type Moves = [Change, ...Change[]];

/** A dependency with several destinations has a line for each in its cells. */
export function dependencyTable(command: PlanCommand, all: DependencyChange[], known: Releases, most?: number): string {
  const { head, cells } = TABLES[command];
  const rows = all.map(({ name, changes, destinations }) => {
    const lines = destinations.map((moves) => cells(moves, known.get(moves[0]) ?? {}));
    const columns = head.map((_, n) => lines.map((line) => line[n] || "-").join("<br>"));
    return [code(name), ...columns, String(changes.length)];
  });
  return table(["Dependency", ...head, "Uses"], rows, most);
}

/** The bump, or `comment` where the same code runs as before, or `major?` where the old version is not known. */
export function sizeOf(changes: Change[]): string {
  if (changes.every(({ reference, pin }) => pinOf(reference) === pin)) return "comment";
  const bump = largestBump(changes);
  return bump === "major" && !changes.some((each) => versionsOf(each).from && bumpOf(each) === bump) ? "major?" : bump;
}

const withVersion = (cell: string, version: string | undefined): string =>
  version ? `${cell} (${code(version)})` : cell;

const TABLES: Record<PlanCommand, { head: string[]; cells(moves: Moves, known: ReleaseInfo): string[] }> = {
  pin: {
    head: ["Ref", "Pinned to"],
    cells: ([change], { version }) => [code(change.ref ?? ""), withVersion(pinLink(change), version)],
  },
  update: {
    head: ["Update", "From", "To", "Released", "Links"],
    cells(moves, known) {
      const [{ ref, pin }] = moves;
      const size = sizeOf(moves);
      const sorted = moves.toSorted(oldestFirst);
      // Where the version stays, only the pins show the change.
      const side = (name: string | undefined, id: string | undefined): string =>
        code([name, (size === "digest" || !name) && id && shortPin(id)].filter(Boolean).join(" "));
      const before = sorted.map((move) =>
        side(size === "comment" ? move.from : versionsOf(move).from, pinOf(move.reference)),
      );
      return [
        size.startsWith("major") ? `**${size}**` : size,
        [...new Set(before)].join(", "),
        withVersion(side(ref, pin), known.version),
        known.date === undefined ? "" : new Date(known.date).toISOString().slice(0, 10),
        links(sorted[0] ?? moves[0], known, size.startsWith("major")),
      ];
    },
  },
  unpin: { head: ["Back to"], cells: ([{ ref }]) => [code(ref ?? "")] },
};

/** A pin of no known version comes last. */
function oldestFirst(a: Change, b: Change): number {
  const [first, second] = [a, b].map((change) => parseVersion(versionsOf(change).from ?? ""));
  if (first && second) return compareVersions(first, second);
  return Number(!first) - Number(!second) || byText(a.from ?? "", b.from ?? "");
}

function pinLink(change: Change): string {
  const [repository, { pin = "" }] = [repositoryOf(change), change];
  return repository ? link(code(shortPin(pin)), pageOf(repository, "files", pin)) : code(shortPin(pin));
}

/** What a major breaks is told where it began, which is seldom the newest release, so a major also links to them all. */
function links(change: Change, { version, hasRelease }: ReleaseInfo, isMajor: boolean): string {
  const { reference, pin, ref } = change;
  const page = reference.target.kind === "image" && imagePage(reference.target.image);
  if (page) return link("image", page);
  const [repository, old, tag] = [repositoryOf(change), pinOf(reference), version ?? ref];
  if (!repository) return "";
  // Where it is not known whether there is a release, the tag's own page leads to it.
  const hasNotes = hasRelease ?? bumpOf(change) !== "digest";
  return [
    tag && hasNotes && link("notes", pageOf(repository, hasRelease ? "release" : "tag", tag)),
    isMajor && hasNotes && link("earlier", pageOf(repository, "releases")),
    old && pin && old !== pin && link("compare", pageOf(repository, "compare", `${old}...${pin}`)),
  ]
    .filter(Boolean)
    .join(", ");
}
