// Reads what follows a version's numbers, and parts what must match from what is compared.

/** `-rc.1-debian-12-r5` is a prerelease of the variant `debian-12-r#`, with the build number 5. */
export interface Suffix {
  /** Its words and platforms, with a mark in the place of each build number, date and commit id. */
  variant: string;
  /** The rank of its stage, then its numbers. Empty for a release. */
  prerelease: number[];
  builds: number[][];
}

export type TagKind = "git" | "image";

/** The marks in a variant. No tag holds one. */
const [NUMBER, DATE, COMMIT] = ["#", "%", "*"];

/** Lowest first. */
const STAGES = [/^(?:dev|snapshot|nightly|canary|next|)$/, /^(?:ea|pre|preview)$/, /^a/, /^b/, /^m/, /^(?:rc|cr)/];

const NUMBERS = String.raw`\d+(?:\.\d+)*`;
const END = "(?![^-_+.])";
const piece = (pattern: string): RegExp => new RegExp(`[-_+.]?(?:${pattern})${END}`, "iy");

const STAGE = "alpha|beta|rc|preview|pre|next|canary|nightly|snapshot|ea";
const BUILD = "r|rev|b|build|ls|p|patch|post|u|update|main|master";

/** At each place in a suffix, the first of these that fits is taken. */
const PIECES = {
  commit: piece(String.raw`(?:g|git\.?|sha-?)[0-9a-f]{7,64}|(?=\d*[a-f])[0-9a-f]{7,64}`),
  prerelease: piece(String.raw`(${STAGE}|(?:dev|m|cr)(?=\.?\d)|(?<![-_+.])[ab](?=\d))(?:[-_.]?(${NUMBERS}))?`),
  build: piece(String.raw`(?:(${BUILD})[-_.]?|([a-z]+)(?=\d{6}))?(${NUMBERS})`),
  // Any other word keeps the number after it, since that may name a platform: `alpine3.20`, `debian-12`.
  word: piece(String.raw`x86_64|[^-_+.]*(?:(?<=[a-z])[-_]\d{1,5})?(?:\.\d{1,5})*`),
};

/** By semver these are prereleases. On an image, `-dev` is a variant with tools in it, and `-1` a packaging revision. */
const GIT_PRERELEASE = new RegExp(String.raw`[-_.](dev)${END}|^-()(\d+)$`, "iy");

const numbersIn = (text: string | undefined): number[] => text?.split(".").map(Number) ?? [];

/** `20240801.1` is a date, and `923.1669829893` one number: a longer spelling of either is the same shape. */
function markOf(build: string): string {
  const parts = build.split(".");
  const dated = parts.findIndex((part) => part.length >= 6);
  return dated === 0 ? DATE : NUMBER.repeat(dated < 0 ? parts.length : dated);
}

export function readSuffix(suffix: string, kind: TagKind): Suffix {
  const words: string[] = [];
  const prerelease: number[] = [];
  const builds: number[][] = [];
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | undefined => {
    pattern.lastIndex = at;
    const match = pattern.exec(suffix) ?? undefined;
    at += match?.[0].length ?? 0;
    return match;
  };
  while (at < suffix.length) {
    if (take(PIECES.commit)) {
      words.push(COMMIT);
      continue;
    }
    const stage = take(PIECES.prerelease) ?? (kind === "git" ? take(GIT_PRERELEASE) : undefined);
    if (stage) {
      const name = (stage[1] ?? "").toLowerCase();
      prerelease.push(
        STAGES.findIndex((each) => each.test(name)),
        ...numbersIn(stage[3] ?? stage[2]),
      );
      continue;
    }
    const [, marker, word, build] = take(PIECES.build) ?? [];
    if (build) builds.push(numbersIn(build));
    words.push(build ? (marker ?? word ?? "") + markOf(build) : (take(PIECES.word)?.[0].replace(/^[-_+.]/, "") ?? ""));
  }
  return { variant: words.join("-"), prerelease, builds };
}

export const hasCommit = ({ variant }: Suffix): boolean => variant.includes(COMMIT);
