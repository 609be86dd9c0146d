// The dependency graph as a tree of text, as JSON and as a Mermaid chart.
import { groupBy, remember } from "../model/collections.ts";
import type { Dependency, Root } from "../model/dependency.ts";
import { toJson } from "../model/stored.ts";
import { fenced } from "./markdown.ts";
import { joinLines, located, printable, type View } from "./view.ts";

export function graphText(roots: Root[], { colours, local }: View): string {
  const branches = (dependencies: Dependency[], indent: string): string[] =>
    dependencies.flatMap((each, n) => {
      const isLast = n === dependencies.length - 1;
      const marks = [
        each.state === "floating" && colours.red("(floating)"),
        each.state === "dynamic" && colours.yellow("(dynamic)"),
        each.problem && colours.yellow("(not read)"),
        each.repeated && colours.dim("(see above)"),
      ];
      const line = [colours.dim(indent + (isLast ? "└──" : "├──")), printable(each.label), ...marks]
        .filter(Boolean)
        .join(" ");
      return [line, ...branches(each.dependencies, indent + (isLast ? "    " : "│   "))];
    });
  const files = [...groupBy(roots, ({ path }) => path)];
  return joinLines(files.flatMap(([path, own]) => [colours.bold(printable(local(path))), ...branches(own, ""), ""]));
}

export function graphJson(roots: Root[], view: View): string {
  const plain = ({ name, ref, pin, label, state, problem, repeated, dependencies }: Dependency): object => ({
    name,
    ref: ref ?? null,
    pin: pin ?? null,
    label,
    state,
    problem,
    repeated,
    dependencies: dependencies.map(plain),
  });
  return toJson(
    roots.map((root) => ({ ...located(root.path, view), line: root.line, column: root.column, ...plain(root) })),
  );
}

/** GitHub refuses to draw a chart with more. */
const MAX_ARROWS = 450;

export function graphMermaid(roots: Root[], { local }: Pick<View, "local">): string {
  const ids = new Map<string, string>();
  const boxes: string[] = [];
  const arrows = new Set<string>();
  const box = (label: string, isFloating: boolean): string =>
    remember(ids, label, () => {
      const safe = printable(label).replace(/[^\w ./@:()+-]/gu, (character) => `#${character.codePointAt(0)};`);
      boxes.push(`n${ids.size}["${safe}"]${isFloating ? ":::floating" : ""}`);
      return `n${ids.size}`;
    });
  let isCut = false;
  const draw = (from: string, { label, state, dependencies }: Dependency): void => {
    isCut ||= arrows.size >= MAX_ARROWS;
    if (isCut) return;
    const id = box(state === "floating" ? `${label} (floating)` : label, state === "floating");
    arrows.add(`${from} --> ${id}`);
    for (const each of dependencies) draw(id, each);
  };
  for (const root of roots) if (!isCut) draw(box(local(root.path), false), root);

  const lines = [...boxes, ...arrows, "classDef floating stroke:#d1242f,stroke-width:2px"];
  const chart = fenced("mermaid", joinLines(["flowchart LR", ...lines.map((line) => `  ${line}`)]));
  return isCut ? `${chart}\nThe chart stops at ${MAX_ARROWS} arrows. \`pinfold tree\` shows the rest.\n` : chart;
}
