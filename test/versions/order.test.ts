import fc from "fast-check";
import { expect, test } from "vitest";
import { overlookedImages } from "../../src/versions/overlooked.ts";
import { imageReleases, imageVersion, imageVersions } from "../../src/versions/releases.ts";
import { compareVersions, parseVersion } from "../../src/versions/version.ts";
import { runs, soup } from "../support/properties.ts";

/** A publisher's way of tagging. `#` is a build number, and `%` a date. */
const SHAPES = [
  ...["", "-alpine", "-alpine3.20", "-alpine3.21", "-slim-bookworm", "-windowsservercore-ltsc2022", "-dev"],
  ...[
    "-#",
    "_#-jre",
    "_#-jdk",
    "-r#",
    "-r#-ls#",
    "-debian-12-r#",
    "-debian-13-r#",
    "-%",
    "-apache-%",
    "-%-nanoserver-1809",
  ],
];
const STAGES = ["-alpha.1", "-beta.1", "-beta.10", "-rc.1", "-rc.2", ""];

const small = fc.constantFrom(0, 1, 2, 9, 10, 11, 100);
const release = fc.record({
  numbers: fc.tuple(small, small, small),
  stage: fc.nat(STAGES.length - 1),
  builds: fc.tuple(small, small),
});
const tagged = fc.record({ release, shape: fc.constantFrom(...SHAPES), prefix: fc.constantFrom("", "v") });

/** A tag, and beside it the place in time that its parts give it, worked out with no parser. */
function tagOf({ release: { numbers, stage, builds }, shape, prefix = "" }) {
  const used = [];
  const suffix = shape.replace(/[#%]/g, (mark) => {
    used.push(builds[used.length]);
    return used.at(-1) + (mark === "%" ? 20240100 : 0);
  });
  const place = [...numbers, stage, ...used].map((number) => String(number).padStart(4, "0")).join();
  return { name: prefix + numbers.join(".") + STAGES[stage] + suffix, shape, place, isRelease: !STAGES[stage] };
}

const sign = (a, b) => Math.sign(compareVersions(a, b)) + 0 || 0;

test("within a variant the order is total, and is that of the releases", () =>
  fc.assert(
    fc.property(fc.constantFrom(...SHAPES), release, release, (shape, first, second) => {
      const [a, b] = [first, second].map((each) => tagOf({ release: each, shape }));
      const expected = a.place === b.place ? 0 : a.place < b.place ? -1 : 1;
      expect(sign(imageVersion(a.name), imageVersion(b.name))).toBe(expected);
    }),
    runs(),
  ));

test("two tags have one variant exactly when they were tagged in one way", () =>
  fc.assert(
    fc.property(tagged, tagged, (first, second) => {
      const [a, b] = [first, second].map((each) => imageVersion(tagOf(each).name).variant);
      expect(a === b).toBe(first.shape === second.shape);
    }),
    runs(),
  ));

const listOf = (tags, own) => {
  const base = imageVersion(own.name);
  const versions = imageVersions({ repository: "app" }, [...new Set([own, ...tags].map(({ name }) => name))]);
  return { base, versions, releases: imageReleases(versions, base) };
};

test("a move never crosses variants, and finds the newest release of its own", () =>
  fc.assert(
    fc.property(tagged.map(tagOf), fc.array(tagged.map(tagOf), { maxLength: 60, size: "max" }), (own, tags) => {
      const { releases } = listOf(tags, own);
      const byName = new Map([own, ...tags].map((tag) => [tag.name, tag]));
      expect(releases.filter(({ name }) => byName.get(name).shape !== own.shape)).toEqual([]);
      const places = tags.filter((tag) => tag.shape === own.shape && tag.isRelease).map(({ place }) => place);
      const newest = places.sort().at(-1);
      if (newest > own.place) expect(byName.get(releases[0].name).place).toBe(newest);
    }),
    runs(),
  ));

test("a release with higher numbers is either taken or named", () =>
  fc.assert(
    fc.property(tagged.map(tagOf), fc.array(tagged.map(tagOf), { maxLength: 8 }), (own, tags) => {
      const { versions, releases } = listOf(tags, own);
      const [best] = releases;
      const numbersOf = ({ place }) => place.slice(0, 14);
      const reached = [own, ...tags].find(({ name }) => name === best.name);
      // The release of a prerelease counts in any variant.
      const isHigher = (tag) =>
        reached.isRelease ? numbersOf(tag) > numbersOf(reached) : numbersOf(tag) >= numbersOf(reached);
      const higher = tags.filter((tag) => tag.isRelease && isHigher(tag));
      const named = overlookedImages(versions, best).map(({ name }) => name);
      expect(named.sort()).toEqual([...new Set(higher.map(({ name }) => name))].sort());
    }),
    runs(),
  ));

const PIECES = ["1", "2", "10", "20240101", ".", "-", "_", "+", "v", "rc", "r", "b", "dev", "alpine", "abc1234", "/"];

test.each(["git", "image"])("any %s tags at all sort consistently", (kind) => {
  const version = soup(PIECES, 7).map((text) => parseVersion(`1${text}`, kind) ?? parseVersion("1"));
  fc.assert(
    fc.property(version, version, version, (a, b, c) => {
      expect(sign(a, b) + sign(b, a)).toBe(0);
      if (sign(a, b) <= 0 && sign(b, c) <= 0) expect(sign(a, c)).toBeLessThanOrEqual(0);
    }),
    runs(),
  );
});
