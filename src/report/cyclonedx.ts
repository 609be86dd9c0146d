// A bill of materials in CycloneDX 1.6: each version of each dependency once, with the lines that use it.
import { VERSION } from "../model/about.ts";
import { byText, remember } from "../model/collections.ts";
import type { Dependency } from "../model/dependency.ts";
import { type Finding, placeKey } from "../model/finding.ts";
import { shortPin } from "../model/names.ts";
import type { ListRow } from "../model/plan.ts";
import { type Place, pinOf } from "../model/reference.ts";
import { toJson } from "../model/stored.ts";
import { foundIn } from "../model/target.ts";
import { type Subject, sourceName, subjectOf } from "./names.ts";
import { purlOf, subpathOf } from "./purl.ts";
import type { View } from "./view.ts";

interface Component {
  type: "application" | "container" | "file";
  "bom-ref": string;
  name: string;
  version?: string;
  hashes?: { alg: string; content: string }[];
  purl?: string;
  properties?: { name: string; value: string }[];
  evidence?: { occurrences: { location: string; line: number }[] };
}

/** What is used, and what that uses in turn if it was read. */
type Use = Pick<Dependency, "name" | "target" | "ref" | "pin" | "problem"> & { label?: string; dependencies?: Use[] };

const SUBJECT = "subject";

export const listBom = (rows: ListRow[], findings: Finding[], subject: Subject, view: View): string =>
  bom(
    rows.map(({ reference, ref, repository }) => ({
      ...reference,
      target: foundIn(reference.target, repository),
      ref,
      pin: pinOf(reference),
    })),
    findings,
    subject,
    view,
  );

export function bom(uses: (Place & Use)[], findings: Finding[], subject: Subject, view: View): string {
  const components = new Map<string, Component>();
  // In CycloneDX a component with no entry here may use anything, and one with an empty entry uses nothing.
  const edges = new Map([[SUBJECT, new Set<string>()]]);
  const usedBy = (user: string): Set<string> => remember(edges, user, () => new Set());
  const add = (user: string, made: Component): Component => {
    usedBy(user).add(made["bom-ref"]);
    return remember(components, made["bom-ref"], () => made);
  };
  const descend = (user: string, use: Use): Component => {
    const component = add(user, componentOf(use));
    if (use.dependencies && use.target.kind === "git" && !use.problem) usedBy(component["bom-ref"]);
    for (const each of use.dependencies ?? []) descend(component["bom-ref"], each);
    return component;
  };

  for (const use of uses) {
    const name = view.origin(use.path)?.repository;
    const owner = name && add(SUBJECT, { type: "application", "bom-ref": `repository:${name}`, name });
    const component = descend(owner ? owner["bom-ref"] : SUBJECT, use);
    component.evidence ??= { occurrences: [] };
    component.evidence.occurrences.push({ location: name ? use.path : view.rooted(use.path), line: use.line });
  }

  // A finding with no reference is about a file that was not read, or a name that `list` cannot look up.
  const listed = new Set(uses.map(placeKey));
  const hasUnknown = (use: Use): boolean => use.target.kind === "opaque" || (use.dependencies ?? []).some(hasUnknown);
  const isPartOfOwner = Boolean(subject.settings.shard || subject.publicOnly?.size);
  const isIncomplete =
    isPartOfOwner || uses.some(hasUnknown) || findings.some((each) => each.incomplete || !listed.has(placeKey(each)));
  const sorted = <Value>(map: Map<string, Value>): [string, Value][] => [...map].sort(([a], [b]) => byText(a, b));
  return toJson({
    $schema: "http://cyclonedx.org/schema/bom-1.6.schema.json",
    bomFormat: "CycloneDX",
    specVersion: "1.6",
    version: 1,
    metadata: {
      tools: { components: [{ type: "application", name: "pinfold", version: VERSION }] },
      component: { type: "application", "bom-ref": SUBJECT, name: subjectOf(subject) },
    },
    components: sorted(components).map(([, component]) => component),
    dependencies: sorted(edges).map(([ref, used]) => ({ ref, dependsOn: [...used].sort(byText) })),
    ...(isIncomplete && { compositions: [{ aggregate: "incomplete", dependencies: [SUBJECT] }] }),
  });
}

function componentOf(use: Use): Component {
  const { name: written, target, ref, pin } = use;
  const source = sourceName({ name: written, target });
  const name = [source, target.kind === "git" && subpathOf(target)].filter(Boolean).join("/");
  const version = versionOf(use);
  const purl = purlOf(target, ref, pin);
  const isImage = target.kind === "image" || (target.kind === "opaque" && target.like === "image");
  return {
    type: isImage ? "container" : target.kind === "url" ? "file" : "application",
    "bom-ref": purl ?? [name, pin ?? version].filter(Boolean).join("@"),
    name,
    version,
    hashes: pin === undefined ? undefined : hashesOf(pin),
    purl,
    properties: [{ name: "pinfold:pinned", value: String(pin !== undefined) }],
  };
}

/** A label has the version that the commit's tags give it, which is truer than a comment. */
function versionOf({ name, target, ref, pin, label }: Use): string | undefined {
  if (target.kind === "url") return undefined;
  const known = label && pin && target.kind === "git" ? label.slice(name.length + 1) : ref;
  return !known || (pin && known === shortPin(pin)) ? pin : known;
}

/** Of an image's digest or an include's integrity. A commit's id is no hash of what is run. */
function hashesOf(pin: string): Component["hashes"] {
  const [, bits, separator, value = ""] = /^sha(256|512)([:-])(.+)$/.exec(pin) ?? [];
  const content = separator === "-" ? Buffer.from(value, "base64").toString("hex") : value;
  return bits ? [{ alg: `SHA-${bits}`, content }] : undefined;
}
