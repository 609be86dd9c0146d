// The kinds of value that an option takes, each with its check and its reading from text.

import * as v from "valibot";
import { isTooWild } from "../model/glob.ts";
import { isSecure, parseImage, TOKEN_SHAPE } from "../model/names.ts";
import { USUAL_HOSTS } from "../model/resolver.ts";
import { LEVELS, RULE_NAMES } from "../model/rules.ts";
import { OPT_INS, type Settings } from "../model/settings.ts";
import { parseShard } from "../model/shard.ts";
import { listed } from "../model/words.ts";
import { isRange } from "../versions/range.ts";

export interface Kind<Value> {
  /** What stands for the value in the help. A switch has none. */
  placeholder?: string;
  /** Each message completes "NAME must be…". */
  schema: v.GenericSchema<unknown, Value>;
  /** Turns the text of a flag, an input or a config value into what the schema expects. */
  fromText?(text: string): unknown;
}

export const toggle: Kind<boolean> = {
  schema: v.boolean("true or false"),
  fromText: (text) =>
    /^(?:true|yes|on|1|t)$/i.test(text) ? true : /^(?:false|no|off|0|f)$/i.test(text) ? false : text,
};

export const filePath: Kind<string> = {
  placeholder: "FILE",
  schema: v.pipe(v.string("a path"), v.regex(/^[^\0]+$/, "a path")),
};

const TOKEN = "a token, with no spaces or line breaks in it";
export const token: Kind<string> = {
  placeholder: "TOKEN",
  schema: v.pipe(v.string(TOKEN), v.regex(TOKEN_SHAPE, TOKEN)),
  fromText: (text) => text.trim(),
};

const BRANCH = "a name that git takes for a branch";
export const branch: Kind<string> = {
  placeholder: "NAME",
  schema: v.pipe(
    v.string(BRANCH),
    v.check(
      (name) => !/^[-/.]|^refs\/|^HEAD$|[\p{Cc}\s~^:?*[\\]|\.\.|@\{|\/[/.]|\.lock(?:\/|$)|[/.]$/u.test(name),
      BRANCH,
    ),
  ),
};

const REF = "a branch, a tag, a commit or auto";
export const gitRef: Kind<string> = {
  placeholder: "REF",
  schema: v.pipe(v.string(REF), v.regex(/^[^-\p{Cc}][^\p{Cc}]*$/u, REF)),
};

const SHARD = "a part and the number of parts, counted from 1, such as 2/8";
export const shard: Kind<string> = {
  placeholder: "I/N",
  schema: v.pipe(
    v.string(SHARD),
    v.check((text) => parseShard(text) !== undefined, SHARD),
  ),
};

export const names: Kind<string[]> = {
  placeholder: "NAMES",
  // A list that came out empty must not turn into a scan of the working directory.
  schema: v.pipe(v.array(v.string("a name"), "a list of names"), v.nonEmpty("at least one name")),
  fromText: (text) => text.split(/[\s,]+/).filter(Boolean),
};

export const choice = <const Choice extends string>(choices: readonly Choice[]): Kind<Choice> => ({
  placeholder: choices.length > 4 ? "NAME" : choices.join("|"),
  schema: v.picklist(choices, listed(choices, "or")),
});

const COUNT = "a whole number from 1 to 100";
export const concurrency: Kind<number> = {
  placeholder: "N",
  schema: v.pipe(v.number(COUNT), v.integer(COUNT), v.minValue(1, COUNT), v.maxValue(100, COUNT)),
  fromText: Number,
};

const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const DURATION = "a duration such as 3d, 12h, 2m, 30s or 0";

export const timeSpan: Kind<string> = {
  placeholder: "TIME",
  schema: v.pipe(v.string(DURATION), v.regex(/^(?:0|(?:\d{1,5}(?:\.\d+)?(?:ms|[smhdw]))+)$/, DURATION)),
};

export const milliseconds = (text: string): number =>
  [...text.matchAll(/([\d.]+)([a-z]+)/g)].reduce(
    (sum, [, amount, unit = ""]) => sum + Number(amount) * (UNITS[unit] ?? 0),
    0,
  );

const glob = v.pipe(
  v.string("a glob"),
  v.check((text) => !isTooWild(text), "a glob with at most 4 wildcards of a kind"),
);

export const globs: Kind<string[]> = {
  placeholder: "GLOBS",
  schema: v.array(glob, "a list of globs"),
  // A comma inside braces belongs to its glob.
  fromText: (text) => (text.match(/(?:\{[^{}]*\}|[^,\n])+/g) ?? []).map((each) => each.trim()).filter(Boolean),
};

export const optIns: Kind<Settings["with"]> = {
  placeholder: "NAMES",
  schema: v.array(choice([...OPT_INS, "all"]).schema, "a list of names"),
  fromText: (text) => text.split(/[\s,]+/).filter(Boolean),
};

/** A forge's base URL in the one spelling that tokens are matched by, or nothing if the text is not one. */
export function baseUrl(text: string): string | undefined {
  const address = text.includes("://") ? text : `https://${text}`;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || url.username || url.password || url.search || !/^https?:$/.test(url.protocol)) return undefined;
  return (
    url.origin.replace(/^https:\/\/(?:api|www)\.github\.com$/, USUAL_HOSTS.github) +
    url.pathname.replace(/(?:\/api\/v[134])?\/?$/, "")
  );
}

const HOST = "an https:// URL (plain HTTP is for this machine only)";
const isHost = (text: string): boolean => isSecure(new URL(baseUrl(text) ?? "invalid:"));
export const host: Kind<string> = { placeholder: "URL", schema: v.pipe(v.string(HOST), v.check(isHost, HOST)) };

const MAP = "a map";
const mapOf = <Value>(value: v.GenericSchema<unknown, Value>): v.GenericSchema<unknown, Record<string, Value>> =>
  v.record(v.string(), value, MAP);

const IMAGE = "an image's name, such as hashicorp/terraform";
export const tagMappings = {
  schema: mapOf(
    v.pipe(
      v.string(IMAGE),
      v.check((text) => parseImage(text) !== undefined, IMAGE),
    ),
  ),
};

export const files = { schema: mapOf(globs.schema) };

export const rules = { schema: v.record(v.picklist(RULE_NAMES), choice([...LEVELS, "off"]).schema, MAP) };

const RANGE = 'a range such as ">=1.0, <2"';
const range = v.pipe(v.string(RANGE), v.check(isRange, RANGE));
const requirement = v.strictObject({ range, optional: v.optional(v.boolean("true or false")) }, "a map with a range");
export const updates = {
  schema: mapOf(
    v.strictObject(
      { allow: v.optional(range), requires: v.optional(mapOf(requirement)) },
      "a map with allow or requires",
    ),
  ),
};
