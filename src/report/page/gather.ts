// Turns findings, references and the rows of a list into the page's data.
import { groupBy, remember } from "../../model/collections.ts";
import { type Finding, placeKey } from "../../model/finding.ts";
import type { ListRow } from "../../model/plan.ts";
import { pinOf, type Reference, spell } from "../../model/reference.ts";
import { isSignOfAttack, RULES, type Rule } from "../../model/rules.ts";
import { sourceName } from "../names.ts";
import { printable, type View } from "../view.ts";
import type { Data, File, State, Version } from "./data.ts";

/** A row of `list`, or a reference that `check` has seen. */
export type Row = Pick<ListRow, "reference"> & Partial<ListRow>;

/** A list in which each item stands once, to be pointed at by its index. */
class Table<Item> {
  readonly items: Item[] = [];
  readonly #indexes = new Map<string, number>();

  indexOf(key: string, make: () => Item): number {
    return remember(this.#indexes, key, () => this.items.push(make()) - 1);
  }
}

/** `list` has no row for a name that cannot be looked up, but that still counts against the share that is pinned. */
const WITHOUT_ROW: Partial<Record<Rule, State>> = { "dynamic-ref": "dynamic", unpinnable: "floating" };

export function gather(rows: Row[], findings: Finding[], depth: Data["depth"], { origin, rooted }: View): Data {
  const [groups, files, versions] = [new Table<string>(), new Table<File>(), new Table<Version>()];
  const [rules, messages] = [new Table<Data["rules"][number]>(), new Table<string>()];
  let unit: Data["unit"] = "file";

  const fileAt = (path: string): number =>
    files.indexOf(path, () => {
      const source = origin(path);
      if (source) unit = "repository";
      const shown = printable(source ? path : rooted(path));
      const group = source ? printable(source.repository) : shown;
      const link = /^(https?:\/\/.*\D)1$/.exec(source?.link(1) ?? "")?.[1];
      const index = groups.indexOf(group, () => group);
      return link ? [index, shown, link] : [index, shown];
    });

  const said = groupBy(findings, placeKey);
  const useAt = new Map(rows.map(({ reference }, n) => [placeKey(reference), n]));
  const uses = rows.map((row): Data["uses"][number] => {
    const { reference } = row;
    const version = versionOf(row);
    const index = versions.indexOf(JSON.stringify(version), () => version);
    const state = stateOf(reference, said.get(placeKey(reference)) ?? [], depth === "offline");
    return [fileAt(reference.path), reference.line, state, index];
  });

  const told = findings.map((finding): Data["findings"][number] => {
    const { path, rule: name, level, message, incomplete } = finding;
    const line = origin(path)?.repository === path ? 0 : finding.line;
    const { title, cause, fix } = RULES[name];
    const rule = rules.indexOf(name, () => ({ name, title, cause, fix, isUrgent: isSignOfAttack(name) }));
    const text = messages.indexOf(message, () => printable(message));
    const [file, isGap, state] = [fileAt(path), incomplete ? 1 : 0, WITHOUT_ROW[name]] as const;
    const use = useAt.get(placeKey(finding)) ?? (state && uses.push([file, line, state]) - 1);
    return use === undefined ? [file, line, rule, level, text, isGap] : [file, line, rule, level, text, isGap, use];
  });

  return {
    unit,
    depth,
    groups: groups.items,
    files: files.items,
    versions: versions.items,
    rules: rules.items,
    messages: messages.items,
    uses,
    findings: told,
  };
}

function stateOf(reference: Reference, findings: Finding[], isOffline: boolean): State {
  const { state } = reference;
  if (!pinOf(reference)) return state.kind === "left" && state.rule === "dynamic-ref" ? "dynamic" : "floating";
  if (findings.some(({ rule }) => isSignOfAttack(rule))) return "flagged";
  // A pin that is left as it is written is not compared with its source.
  return isOffline || state.kind === "left" || findings.some((each) => each.incomplete) ? "unverified" : "pinned";
}

function versionOf({ reference, ref = reference.state.ref, status, latest }: Row): Version {
  const { target } = reference;
  return {
    dependency: printable(sourceName(reference)),
    kind: target.kind === "git" ? target.use : { image: "image", url: "include", opaque: "other" }[target.kind],
    label: printable(target.kind === "url" ? sourceName(reference) : spell(reference, ref)),
    pin: pinOf(reference),
    status,
    latest: latest && printable(latest),
  };
}
