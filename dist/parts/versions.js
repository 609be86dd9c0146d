var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// part:src/model/collections.ts
var require_collections = __commonJS({
  "part:src/model/collections.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/collections.ts"]();
  }
});

// part:src/versions/families.ts
var require_families = __commonJS({
  "part:src/versions/families.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/versions/families.ts"]();
    module2.exports = { get folderVersions() {
      return load().folderVersions;
    }, get versionAt() {
      return load().versionAt;
    } };
  }
});

// part:src/versions/suffix.ts
var require_suffix = __commonJS({
  "part:src/versions/suffix.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/versions/suffix.ts"]();
  }
});

// part:src/versions/version.ts
var require_version = __commonJS({
  "part:src/versions/version.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/versions/version.ts"]();
  }
});

// src/versions/overlooked.ts
var overlooked_exports = {};
__export(overlooked_exports, {
  obstacle: () => obstacle,
  overlookedImages: () => overlookedImages,
  overlookedTags: () => overlookedTags
});
function isAhead(version, best) {
  if ((0, import_version.isPrerelease)(version) || (0, import_suffix.hasCommit)(version) && !(0, import_suffix.hasCommit)(best)) return false;
  const isDotted = version.numbers.length > 1;
  if ((0, import_version.isStamp)(best) && !(0, import_version.isDateLike)(version)) return isDotted && (0, import_version.isSameFamily)(version, best);
  if (!(0, import_version.isSameScale)(version, best)) return isDotted && (0, import_version.isDateLike)(version) && !(0, import_version.isStamp)(version) && !(0, import_version.isDateLike)(best);
  if ((0, import_version.isPast)(version, best)) return isDotted || best.numbers.length === 1 || /v$/i.test(version.prefix);
  if ((0, import_version.compareNumbers)(version.numbers, best.numbers) !== 0 || !(0, import_version.isSameFamily)(version, best)) return false;
  if ((0, import_version.isPrerelease)(best) && version.numbers.length >= best.numbers.length) return true;
  if (version.variant === best.variant)
    return (0, import_suffix.hasCommit)(best) && version.suffix !== best.suffix && (0, import_version.compareVersions)(version, best) >= 0;
  return withoutCounts(version.variant) === withoutCounts(best.variant) && padded(version.variant) > padded(best.variant);
}
function likeliestFirst(versions, best) {
  const likeness = (version) => [
    (0, import_version.isSameFamily)(version, best),
    withoutNumbers(version.variant) === withoutNumbers(best.variant),
    version.numbers.length === best.numbers.length
  ].map(Number);
  return versions.map((version) => ({ version, rank: [...likeness(version), ...version.numbers] })).sort((a, b) => (0, import_version.compareNumbers)(b.rank, a.rank) || (0, import_collections.byText)(padded(b.version.variant), padded(a.version.variant))).map(({ version }) => version);
}
function overlookedImages(versions, best) {
  const counts = (version) => (0, import_version.isSameFamily)(version, best) || !(0, import_version.isPlain)(best) && ((0, import_version.isExact)(best) || (0, import_version.isStamp)(best));
  return likeliestFirst(
    versions.filter((version) => counts(version) && isAhead(version, best)),
    best
  );
}
function overlookedTags(pin, best) {
  const { table } = pin;
  const releases = table.versions.filter(
    (version) => (
      // By semver any other suffix is a prerelease, and `v2` may float over a prerelease.
      (!version.suffix || withoutNumbers(version.variant) === withoutNumbers(best.variant)) && ((0, import_version.isExact)(version) || !table.versionsOn(version.commit).some((each) => (0, import_version.isExact)(each) && (0, import_version.isSameFamily)(each, version)))
    )
  );
  const lowestOf = (family) => releases.findLast((each) => (0, import_version.isSameFamily)(each, family)) ?? family;
  const [folders] = (0, import_families.folderVersions)(pin).filter((version) => releases.includes(version) && !(0, import_version.isPrerelease)(version));
  const isNewer = (version) => {
    if (!folders || (0, import_version.isSameFamily)(version, best)) return isAhead(version, best);
    if ((0, import_version.isSameFamily)(folders, best))
      return (0, import_version.isPlain)(version) && (0, import_version.isPast)(lowestOf(version), best) && isAhead(version, best);
    return version === folders && (0, import_version.isPast)(version, lowestOf(best));
  };
  return likeliestFirst(releases.filter(isNewer), best);
}
function obstacle(version, base) {
  if (!(0, import_version.isSameFamily)(version, base)) return "is of another family of tags";
  if (!(0, import_version.isSameScale)(version, base)) return "is numbered in another way";
  if (version.variant !== base.variant) return "is another variant";
  if ((0, import_suffix.hasCommit)(version)) return "has siblings that differ only in a commit id";
  return version.numbers.length === base.numbers.length ? "is for another platform" : "has another number of parts";
}
var import_collections, import_families, import_suffix, import_version, PLATFORMS, NUMBERED, withoutCounts, withoutNumbers, padded;
var init_overlooked = __esm({
  "src/versions/overlooked.ts"() {
    "use strict";
    import_collections = __toESM(require_collections(), 1);
    import_families = __toESM(require_families(), 1);
    import_suffix = __toESM(require_suffix(), 1);
    import_version = __toESM(require_version(), 1);
    PLATFORMS = "alpine|debian|ubuntu|fedora|centos|ubi|el|ol|oraclelinux|al|ltsc|sac|nanoserver|windowsservercore|jdk|jre|java|temurin|corretto|node|py|python|php|ruby|go|otp|pg|cuda|cudnn|rocm|arm\\d*v?|amd|aarch|x|i|ppc|s";
    NUMBERED = new RegExp(String.raw`(\b(?:${PLATFORMS})[-.]?\d[\d.]*)|\d+`, "g");
    withoutCounts = (variant) => variant.replace(NUMBERED, (_, platform = "#") => platform);
    withoutNumbers = (variant) => variant.replace(/\d[\d.]*/g, "");
    padded = (variant) => variant.replace(/\d+/g, (digits) => digits.padStart(12, "0"));
  }
});

// <stdin>
exports["src/versions/overlooked.ts"] = () => (init_overlooked(), __toCommonJS(overlooked_exports));
