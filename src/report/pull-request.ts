// The text of a pull request, which `--format markdown` prints too: one row a dependency, majors first.
import { byText, groupBy } from "../model/collections.ts";
import { byLevel, type Finding } from "../model/finding.ts";
import { shortPin } from "../model/names.ts";
import type { Change, Plan, PlanCommand } from "../model/plan.ts";
import { type Place, pinOf } from "../model/reference.ts";
import { count, listed } from "../model/words.ts";
import { compareVersions, parseVersion } from "../versions/version.ts";
import { BUMPS, bumpOf, byDependency, type DependencyChange } from "./dependencies.ts";
import { imagePage, pageOf, repositoryOf } from "./links.ts";
import { blocks, code, folded, isInert, link, table, text } from "./markdown.ts";
import { joinLines, type View } from "./view.ts";

/** What is known of where a change leads. Any of it may be missing, as with an old snapshot. */
export interface Destination {
  /** The exact version, where the ref is a floating one such as `v4`. */
  version?: string;
  /** When it was released or pushed, in ISO 8601. */
  date?: string;
  hasRelease?: boolean;
}

export type Destinations = ReadonlyMap<Change, Destination>;
type Subject = Pick<Plan, "command" | "changes" | "findings">;
type Paths = Pick<View, "local">;

const VERBS: Record<PlanCommand, string> = { pin: "Pin", update: "Update", unpin: "Unpin" };
const NONE = "-";
const PLACES_SHOWN = 8;

const dependencies = (number: number): string => (number === 1 ? "1 dependency" : `${number} dependencies`);

/** It is the commit's subject too, where nothing can be escaped, so a name is left out unless it is plain. */
export function pullRequestTitle({ command, changes }: Subject): string {
  if (command !== "update") return `${VERBS[command]} ${count(changes.length, "reference")}`;
  const all = byDependency(changes);
  const [only] = all;
  if (only && all.length === 1 && only.name.length < 100 && isInert(only.name)) {
    const [[{ ref }] = [{ ref: undefined }], ...others] = only.destinations;
    const isNamed = ref && only.bump !== "digest" && others.length === 0 && ref.length < 50 && isInert(ref);
    return isNamed ? `Update ${only.name} to ${ref}` : `Update ${only.name}`;
  }
  const majors = all.filter(({ bump }) => bump === "major").length;
  return `Update ${dependencies(all.length)}${majors > 0 ? ` (${majors} major)` : ""}`;
}

/** `most` bounds the rows of each table. */
export function pullRequestText(plan: Subject, known: Destinations, paths: Paths, most?: number): string {
  const { command, changes, findings } = plan;
  const all = byDependency(changes);
  const { head, cells } = TABLES[command];
  const rows = all.map((each) => {
    const lines = each.destinations.map((moves) => cells(moves, known.get(moves[0]) ?? {}));
    const columns = head.map((_, n) => lines.map((line) => line[n] || NONE).join("<br>"));
    return [code(each.name), ...columns, String(each.changes.length)];
  });
  const where = all.slice(0, most).map(
    ({ name, changes: own }) =>
      `- ${code(name)}: ${places(
        own.map(({ reference }) => reference),
        paths,
      )}`,
  );
  return blocks(
    all.length > 0 && opening(plan, all),
    all.length > 0 && table(["Dependency", ...head, "Uses"], rows, most),
    where.length > 0 && folded("Where they are used", joinLines(where)),
    findings.length > 0 && findingsSection(findings, paths, most),
  );
}

function opening({ command, changes }: Subject, all: DependencyChange[]): string {
  const files = new Set(changes.map(({ reference }) => reference.path)).size;
  const what = `${dependencies(all.length)} (${count(changes.length, "reference")} in ${count(files, "file")})`;
  if (command === "unpin") return `This unpins ${what}. Each will run whatever its tag or branch names at the time.`;
  if (command === "pin")
    return `This pins ${what}. No version changes: each stays on what it names today, even if its tag is moved later.`;
  const sizes = groupBy(all, ({ bump }) => bump);
  const tally = listed(BUMPS.flatMap((bump) => (sizes.has(bump) ? `${sizes.get(bump)?.length} ${bump}` : [])));
  const warning = sizes.has("major") ? " **A major update can break what uses it**, so read its notes first." : "";
  return `This updates ${what}: ${tally}.${warning}`;
}

type Moves = [Change, ...Change[]];

const TABLES: Record<PlanCommand, { head: string[]; cells(moves: Moves, known: Destination): string[] }> = {
  pin: {
    head: ["Ref", "Pinned to"],
    cells: ([change], { version }) => [
      code(change.ref ?? ""),
      [pinLink(change), version && `(${code(version)})`].filter(Boolean).join(" "),
    ],
  },
  update: {
    head: ["Update", "From", "To", "Released", "Links"],
    cells(moves, known) {
      const [{ ref, pin }] = moves;
      const [oldest = moves[0], ...newer] = oldestFirst(moves);
      const bump = BUMPS.find((each) => moves.some((move) => bumpOf(move) === each));
      const isSure = moves.some((move) => move.from !== undefined && bumpOf(move) === bump);
      // Where the ref stays, only the pins show the change.
      const side = (name: string | undefined, id: string | undefined, showsPin: boolean): string =>
        code([name, (showsPin || !name) && id && shortPin(id)].filter(Boolean).join(" "));
      const before = [oldest, ...newer].map((move) => side(move.from, pinOf(move.reference), move.from === ref));
      const after = side(ref, pin, !known.version && moves.some((move) => move.from === ref));
      return [
        bump === "major" ? `**major${isSure ? "" : "?"}**` : (bump ?? ""),
        [...new Set(before)].join(", "),
        known.version ? `${after} (${code(known.version)})` : after,
        known.date ? new Date(known.date).toISOString().slice(0, 10) : "",
        links(oldest, known),
      ];
    },
  },
  unpin: { head: ["Back to"], cells: ([{ ref }]) => [code(ref ?? "")] },
};

function oldestFirst(moves: Change[]): Change[] {
  return moves.toSorted(({ from: a = "" }, { from: b = "" }) => {
    const [first, second] = [parseVersion(a), parseVersion(b)];
    return first && second ? compareVersions(first, second) : byText(a, b);
  });
}

function pinLink(change: Change): string {
  const [repository, { pin = "" }] = [repositoryOf(change), change];
  return repository ? link(code(shortPin(pin)), pageOf(repository, "files", pin)) : code(shortPin(pin));
}

function links(change: Change, { version, hasRelease }: Destination): string {
  const { reference, pin, ref } = change;
  const page = reference.target.kind === "image" && imagePage(reference.target.image);
  if (page) return link("image", page);
  const [repository, old, tag] = [repositoryOf(change), pinOf(reference), version ?? ref];
  if (!repository) return "";
  // Where it is not known whether there is a release, the tag's own page leads to it.
  const hasNotes = hasRelease ?? (tag !== undefined && bumpOf(change) !== "digest");
  return [
    tag && hasNotes && link("notes", pageOf(repository, hasRelease ? "release" : "tag", tag)),
    old && pin && old !== pin && link("compare", pageOf(repository, "compare", `${old}...${pin}`)),
  ]
    .filter(Boolean)
    .join(", ");
}

const places = (all: Place[], { local }: Paths, most = PLACES_SHOWN): string =>
  listed(
    all.map(({ path, line }, n) => (n < most ? code(`${local(path)}:${line}`) : "")),
    "and",
    most,
  );

/** One row a message, however many lines it is about. Errors are counted outside the fold. */
function findingsSection(findings: Finding[], paths: Paths, most?: number): string {
  const alike = groupBy(findings.toSorted(byLevel), ({ level, rule, message }) => `${level} ${rule} ${message}`);
  const rows = [...alike.values()].flatMap((group) =>
    group.slice(0, 1).map(({ level, message, rule }) => [level, text(message), places(group, paths, 2), code(rule)]),
  );
  const errors = findings.filter(({ level }) => level === "error").length;
  return blocks(
    errors > 0 &&
      `**pinfold reported ${count(errors, "error")}**, and left what ${errors === 1 ? "it is" : "they are"} about unchanged.`,
    folded(count(findings.length, "finding"), table(["Level", "What", "Where", "Rule"], rows, most)),
  );
}
