// Works out the names that an image can have, and where each piece of a name is written.
import { type ImageName, parseImage } from "../../../model/names.ts";
import type { Definition, ScannedFile, Scope, Template, Use } from "../../format.ts";
import { MAX_NAME } from "../../matches.ts";
import type { Value } from "../../syntax/syntax.ts";
import { partsOf, type Variable } from "./template.ts";

/** One place at which a variable is read. */
export interface Reading {
  file: ScannedFile;
  nameAt: number;
  name: string;
  definition?: Definition;
}

export interface Piece {
  file: ScannedFile;
  value: Value;
  /** The readings that lead from the image to this text, outermost first. None, where the image has it itself. */
  through: Reading[];
}

/** An image's name under one set of values. */
export interface Expansion {
  /** A variable with no known value stays as it is written. */
  text: string;
  /** Set where that is a whole name. */
  parsed?: ImageName;
  pieces: Piece[];
  readings: Reading[];
}

export interface ExpandedUse {
  use: Use;
  expansions: Expansion[];
}

/** Variables may read each other in a circle, or double in size at each step. */
const MAX_READINGS = 100;

export const expandUses = (uses: Use[]): ExpandedUse[] =>
  uses.map((use) => {
    const expansions = use.scopes.map((scope) => expand(use, scope));
    const usual = use.defaults && expand(use, use.defaults);
    const counts = usual && (usual.parsed || use.isStage?.(usual.text) || expansions.length === 0);
    return { use, expansions: counts ? [usual, ...expansions] : expansions };
  });

function expand(use: Use, scope: Scope): Expansion {
  const readings: Reading[] = [];

  function piecesOf(template: Template, through: Reading[]): Piece[] {
    const { file, value, dialect } = template;
    return partsOf(value, dialect).flatMap((part) =>
      "name" in part ? resolve(part, template, through) : { file, value: part, through },
    );
  }

  function resolve(
    { name, nameAt, text, operator = "", word }: Variable,
    template: Template,
    outer: Reading[],
  ): Piece[] {
    const { file, value } = template;
    const asText = (content: string): Piece[] => [{ file, value: { ...value, text: content }, through: outer }];
    if (readings.length >= MAX_READINGS) return asText(text);
    const definition = template.scope(name);
    const reading = { file, nameAt, name, definition };
    readings.push(reading);
    const own = definition && piecesOf(definition, [...outer, reading]);
    const isSet = own !== undefined && (!operator.startsWith(":") || textOf(own) !== "");
    const instead = (): Piece[] =>
      word ? piecesOf({ ...template, value: word }, [...outer, { ...reading, definition: undefined }]) : [];
    if (operator.endsWith("+")) return isSet ? instead() : asText("");
    return operator.endsWith("-") && !isSet ? instead() : (own ?? asText(text));
  }

  const pieces = piecesOf({ ...use, scope }, []);
  const text = textOf(pieces).replace(use.prefix ?? /^/, "");
  return { text, parsed: use.isStage?.(text) ? undefined : parseImage(text), pieces, readings };
}

const textOf = (pieces: Piece[]): string =>
  pieces.reduce((text, { value }) => text + value.text.slice(0, MAX_NAME), "");

/** The piece that ends a name. An empty one does not count where a digest is there already. */
export const lastPiece = ({ pieces, parsed }: Expansion): Piece | undefined =>
  parsed?.digest ? pieces.findLast(({ value }) => value.text !== "") : pieces.at(-1);

export const keyOf = (file: ScannedFile, offset: number): string => `${file.path}:${offset}`;
