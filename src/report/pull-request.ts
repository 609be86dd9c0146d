// The text of a pull request, which `--format markdown` prints too: one row a dependency, majors first.
import { groupBy } from "../model/collections.ts";
import { byLevel, type Finding } from "../model/finding.ts";
import type { Plan, PlanCommand } from "../model/plan.ts";
import type { Place } from "../model/reference.ts";
import { count, listed } from "../model/words.ts";
import { byDependency, type DependencyChange } from "./dependencies.ts";
import { dependencyTable, type Releases, sizeOf } from "./dependency-table.ts";
import { blocks, code, folded, isInert, table, text } from "./markdown.ts";
import { joinLines, type View } from "./view.ts";

type Subject = Pick<Plan, "command" | "changes" | "findings">;
type Paths = Pick<View, "local">;

const VERBS: Record<PlanCommand, string> = { pin: "Pin", update: "Update", unpin: "Unpin" };
const PLACES_SHOWN = 8;

const dependencies = (number: number): string => (number === 1 ? "1 dependency" : `${number} dependencies`);

/** It is the commit's subject too, where nothing can be escaped, so a name is left out unless it is plain. */
export function pullRequestTitle({ command, changes }: Subject): string {
  if (command !== "update") return `${VERBS[command]} ${count(changes.length, "reference")}`;
  const all = byDependency(changes);
  const [only] = all;
  if (only && all.length === 1 && only.name.length < 100 && isInert(only.name)) {
    const ref = only.destinations.length === 1 && only.changes[0]?.ref;
    const isNamed = ref && only.changes.some(({ from }) => from !== ref) && ref.length < 50 && isInert(ref);
    return isNamed ? `Update ${only.name} to ${ref}` : `Update ${only.name}`;
  }
  const majors = all.filter(({ bump }) => bump === "major").length;
  return `Update ${dependencies(all.length)}${majors > 0 ? ` (${majors} major)` : ""}`;
}

/** `most` bounds the rows of each table. */
export function pullRequestText(plan: Subject, known: Releases, paths: Paths, most?: number): string {
  const { command, changes, findings } = plan;
  const all = byDependency(changes);
  const where = all.slice(0, most).map(
    ({ name, changes: own }) =>
      `- ${code(name)}: ${places(
        own.map(({ reference }) => reference),
        paths,
      )}`,
  );
  return blocks(
    all.length > 0 && opening(plan, all),
    all.length > 0 && dependencyTable(command, all, known, most),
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
  const sizes = groupBy(all, (each) => sizeOf(each.changes).replace("?", ""));
  const tally = listed(Array.from(sizes, ([size, { length }]) => `${length} ${size}`));
  return [
    `This updates ${what}: ${tally}.`,
    sizes.has("major") && "**A major update can break what uses it**, so read its notes first.",
    all.some((each) => sizeOf(each.changes) === "major?") &&
      "Where the old version is not known, it is marked `major?`.",
  ]
    .filter(Boolean)
    .join(" ");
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
    errors > 0 && `**pinfold reported ${count(errors, "error")}**: see the findings.`,
    folded(count(findings.length, "finding"), table(["Level", "What", "Where", "Rule"], rows, most)),
  );
}
