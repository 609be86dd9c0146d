// Reads a `WWW-Authenticate` header, which may hold several challenges, with commas inside their quoted values.

export type Challenge = { kind: "bearer"; realm: string; service?: string } | { kind: "basic" };

/** A scheme's name, or one `key=value`. */
const TOKEN = /([\w.-]+)(?:[ \t]?=[ \t]?(?:"((?:[^"\\]|\\.)*)(?:"|\\?$)|([^\s,]*)))?/g;

/** Bearer where both are offered, since it also serves the public. */
export function parseChallenge(header: string): Challenge | undefined {
  const schemes = new Map<string, Map<string, string>>();
  let parameters = new Map<string, string>();
  for (const [, word = "", quoted, bare] of header.matchAll(TOKEN)) {
    const value = quoted?.replace(/\\(.)/g, "$1") ?? bare;
    if (value === undefined) {
      parameters = new Map();
      schemes.set(word.toLowerCase(), parameters);
    } else {
      parameters.set(word.toLowerCase(), value);
    }
  }
  const bearer = schemes.get("bearer");
  const realm = bearer?.get("realm");
  if (realm) return { kind: "bearer", realm, service: bearer?.get("service") };
  return schemes.has("basic") ? { kind: "basic" } : undefined;
}
