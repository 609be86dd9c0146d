// What the formats share in describing their variables.
import type { Definition, Scope } from "../../format.ts";
import type { Scalar } from "../../syntax/yaml/nodes.ts";

export const NO_VALUES: Scope = () => undefined;

/** The last definition of a name wins. */
export function scopeOf(definitions: Definition[], outer = NO_VALUES): Scope {
  const byName = new Map(definitions.map((each) => [each.name, each]));
  return (name) => byName.get(name) ?? outer(name);
}

/** A digest would turn the number back into text, and so change the version. */
export function numberObstacle(name: string, { text, span, outer }: Scalar): string | undefined {
  const isCutShort = span.start === outer.start && /^\d+\.\d+0$/.test(text);
  return isCutShort ? `YAML reads ${name}'s ${text} as the number ${Number(text)} unless it is quoted` : undefined;
}
