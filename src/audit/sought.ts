// What `why` looks for: a name, or one version of it, however each use happens to spell that version.
import { type Image, isShortCommit, withoutScheme } from "../model/names.ts";
import { byName, isImage, pinOf, spell } from "../model/reference.ts";
import type { Resolver } from "../model/resolver.ts";
import type { Edge } from "./graph.ts";

/** `actions/cache@v4`, `postgres:18`, `postgres@sha256:…` or `postgres:18@sha256:…`. */
const VERSIONED = /^(?<name>[^@]+?)(?::(?<tag>[^/@:]+))?(?:@(?<version>.+))?$/;

/** A use whose version cannot be told is among the results, since it cannot be ruled out. Its node says why. */
export async function edgesSought(query: string, edges: Edge[], resolver: Resolver): Promise<Set<Edge>> {
  const { name = query, tag, version = tag } = VERSIONED.exec(query)?.groups ?? {};
  const [isAsTyped, isNamed] = [byName([query]), byName([name, withoutScheme(name)])];
  async function isSought(edge: Edge): Promise<boolean> {
    const { reference, lookup } = edge;
    if (isAsTyped(reference) || spell(reference).toLowerCase() === query.toLowerCase()) return true;
    if (reference.target.kind === "opaque" && mayBe(reference.name, name, version)) return true;
    // Forges go on serving a repository under its old name.
    if (!isNamed(reference) && lookup?.table.refs.movedTo?.toLowerCase() !== name.toLowerCase()) return false;
    if (version === undefined) return true;
    return isImage(reference) ? pulls(edge, reference.target.image, version, resolver) : runs(edge, version);
  }
  const verdicts = await Promise.all(edges.map(isSought));
  return new Set(edges.filter((_, n) => verdicts[n]));
}

/** Whether a text with variables, such as `node:${TAG}` or `${MIRROR}/node:20`, spells out the name and may have the version. */
function mayBe(text: string, name: string, version: string | undefined): boolean {
  const plain = text.replace(/\$\{\{.*?\}\}|\$\{.*?\}|\$\(.*?\)|\$\w+/g, "$");
  const {
    name: written = "",
    tag,
    version: own = tag,
  } = VERSIONED.exec(plain.replace(/^docker:\/\//, ""))?.groups ?? {};
  const path = written.toLowerCase().replace(/^(?:\$\/?|docker\.io\/)(?:library\/)?/, "");
  const isSameName = `${path}/`.startsWith(`${name.toLowerCase()}/`);
  return isSameName && (version === undefined || own === version || own?.includes("$") === true);
}

function runs({ reference, lookup, node }: Edge, version: string): boolean {
  const id = isShortCommit(version.slice(0, 39)) ? version.toLowerCase() : undefined;
  const pin = pinOf(reference);
  if (reference.state.ref === version || (id && pin?.startsWith(id))) return true;
  if (!lookup) return node.problem !== undefined && !(id && pin);
  const { table, commit } = lookup;
  return table.find(version)?.commit === commit || (id !== undefined && commit.startsWith(table.peel(id)));
}

async function pulls({ reference, node }: Edge, image: Image, version: string, resolver: Resolver): Promise<boolean> {
  if (reference.state.ref === version) return true;
  async function digestOf(ref: string | undefined): Promise<string | undefined> {
    const manifest = ref === undefined ? undefined : await resolver.manifest({ image, ref });
    if (manifest?.kind === "failed") node.problem = manifest.message;
    return manifest?.kind === "found" ? manifest.value.digest : undefined;
  }
  const [sought, pulled] = await Promise.all([
    version.includes(":") ? version : digestOf(version),
    pinOf(reference) ?? digestOf(reference.state.ref),
  ]);
  return node.problem !== undefined || (sought !== undefined && pulled?.startsWith(sought) === true);
}
