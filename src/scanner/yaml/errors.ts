// Finds syntax errors. Tokens of the everyday shapes pass at a glance, and the `yaml` package judges any others.
import { Composer, type CST } from "yaml";
import { Unreadable } from "../syntax.ts";

export function syntaxError(tokens: CST.Token[]): Unreadable | undefined {
  if (tokens.every(isOrdinary)) return undefined;
  // CI systems accept repeated keys, and a comment with no space before it.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, strict: false });
  for (const { errors } of composer.compose(tokens, true)) {
    const [error] = errors;
    if (error) return invalidYaml(error.message, error.pos[0]);
  }
  return undefined;
}

export const invalidYaml = (cause: string, offset: number): Unreadable =>
  new Unreadable(`it is not valid YAML (${cause.slice(0, 100)}); repair it, or leave it out with --exclude`, offset);

function isOrdinary(token: CST.Token | null | undefined): boolean {
  switch (token?.type) {
    case undefined:
    case "space":
    case "newline":
    case "comment":
      return true;
    case "document":
      return isOrdinaryDocument(token);
    case "scalar":
      return !/^[@`%,|>\t]/.test(token.source) && isLayout(token.end);
    case "single-quoted-scalar":
    case "double-quoted-scalar":
      return isLayout(token.end);
    case "block-scalar":
      return isLayout(token.props.slice(1));
    case "block-seq":
      return token.items.every(({ start, value }) => isLed(start, "seq-item-ind", value));
    case "block-map":
      return token.items.every((item) => isOrdinaryPair(item, token.indent));
    case "flow-collection":
      return isOrdinaryFlow(token);
    default:
      return false;
  }
}

const isBlock = (token: CST.Token | undefined): boolean => token?.type === "block-map" || token?.type === "block-seq";
const hasNewline = (tokens: CST.SourceToken[]): boolean => tokens.some(({ type }) => type === "newline");

/** Whether the tokens are only spaces, line ends and comments, and `indicator` once if it is given. */
function isLayout(tokens: CST.Token[] = [], indicator?: CST.TokenType): boolean {
  let due = indicator;
  for (const token of tokens) {
    if (token.type === due) due = undefined;
    else if (token.type === "space" ? token.source.includes("\t") : !/^(?:newline|comment)$/.test(token.type))
      return false;
  }
  return due === undefined;
}

const isLed = (tokens: CST.SourceToken[], indicator: CST.TokenType, value: CST.Token | undefined): boolean =>
  value ? isLayout(tokens, indicator) && isOrdinary(value) : isLayout(tokens) || isLayout(tokens, indicator);

function isOrdinaryDocument({ start, value, end }: CST.Document): boolean {
  const begins = isLayout(start) || (isLayout(start, "doc-start") && hasNewline(start));
  return begins && isLayout(end) && isOrdinary(value);
}

function isOrdinaryKey(key: CST.Token | null | undefined, sep: CST.SourceToken[]): key is CST.FlowScalar {
  const isText = key?.type === "scalar" || key?.type === "single-quoted-scalar" || key?.type === "double-quoted-scalar";
  return isText && !key.source.includes("\n") && isOrdinary(key) && sep[0]?.type === "map-value-ind";
}

function isOrdinaryPair({ start, key, sep, value }: CST.CollectionItem, indent: number): boolean {
  if (!sep) return !key && !value && isLayout(start);
  if (!isLayout(start) || !isOrdinaryKey(key, sep) || key.indent !== indent) return false;
  return isLed(sep, "map-value-ind", value) && (!isBlock(value) || hasNewline(sep));
}

function isOrdinaryFlow({ start, items, end: [closer, ...after] }: CST.FlowCollection): boolean {
  if (closer?.source !== (start.source === "[" ? "]" : "}") || !isLayout(after)) return false;
  return items.every(({ start: lead, key, sep, value }, n) => {
    if (!value || isBlock(value) || !isLayout(lead, n > 0 ? "comma" : undefined)) return false;
    return sep ? isOrdinaryKey(key, sep) && isLed(sep, "map-value-ind", value) : isOrdinary(value);
  });
}
