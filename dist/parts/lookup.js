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

// part:src/model/reference.ts
var require_reference = __commonJS({
  "part:src/model/reference.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/reference.ts"]();
  }
});

// part:src/versions/drift.ts
var require_drift = __commonJS({
  "part:src/versions/drift.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/versions/drift.ts"]();
    module2.exports = { get driftOf() {
      return load().driftOf;
    }, get pileupOn() {
      return load().pileupOn;
    } };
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

// part:src/versions/releases.ts
var require_releases = __commonJS({
  "part:src/versions/releases.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/versions/releases.ts"]();
    module2.exports = { get gitReleases() {
      return load().gitReleases;
    }, get imageReleases() {
      return load().imageReleases;
    }, get imageVersion() {
      return load().imageVersion;
    }, get imageVersions() {
      return load().imageVersions;
    }, get isCommitTag() {
      return load().isCommitTag;
    } };
  }
});

// part:src/versions/version.ts
var require_version = __commonJS({
  "part:src/versions/version.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/versions/version.ts"]();
  }
});

// part:src/lookup/alike.ts
var require_alike = __commonJS({
  "part:src/lookup/alike.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/lookup/alike.ts"]();
    module2.exports = { get decideEach() {
      return load().decideEach;
    } };
  }
});

// part:src/lookup/ancestry.ts
var require_ancestry = __commonJS({
  "part:src/lookup/ancestry.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/lookup/ancestry.ts"]();
    module2.exports = { get leadsOn() {
      return load().leadsOn;
    } };
  }
});

// part:src/lookup/examine.ts
var require_examine = __commonJS({
  "part:src/lookup/examine.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/lookup/examine.ts"]();
    module2.exports = { get examineGit() {
      return load().examineGit;
    }, get examineImage() {
      return load().examineImage;
    }, get examineRef() {
      return load().examineRef;
    }, get renamedTo() {
      return load().renamedTo;
    }, get unresolved() {
      return load().unresolved;
    } };
  }
});

// part:src/model/collections.ts
var require_collections = __commonJS({
  "part:src/model/collections.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/collections.ts"]();
  }
});

// part:src/model/resolver.ts
var require_resolver = __commonJS({
  "part:src/model/resolver.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/resolver.ts"]();
  }
});

// part:src/versions/overlooked.ts
var require_overlooked = __commonJS({
  "part:src/versions/overlooked.ts"(exports2, module2) {
    module2.exports = require("./versions.js")["src/versions/overlooked.ts"]();
  }
});

// src/lookup/offers.ts
var offers_exports = {};
__export(offers_exports, {
  gitOffer: () => gitOffer,
  imageOffer: () => imageOffer
});
function gitOffer(lookup, base) {
  const releases = (0, import_releases.gitReleases)(lookup.table, base, base ? void 0 : (0, import_families.folderVersions)(lookup)[0]);
  const best = base ? highestOf(releases, base) : releases[0];
  return { releases, overlooked: best ? withObstacles((0, import_overlooked.overlookedTags)(lookup, best), best) : [] };
}
async function imageOffer(image, base, resolver) {
  const tags = await resolver.tags({ image });
  if (tags.kind !== "found") return tags;
  const versions = (0, import_releases.imageVersions)(image, tags.value, base);
  const releases = (0, import_releases.imageReleases)(versions, base);
  const best = highestOf(releases, base);
  const overlooked = withObstacles((0, import_overlooked.overlookedImages)(versions, best), base);
  if (!(0, import_version.isPast)(best, base) || !tags.value.includes("latest")) return (0, import_resolver.found)({ releases, overlooked });
  const latest = await versionOfLatest(image, (0, import_releases.imageVersions)(image, tags.value), base, resolver);
  if (latest.kind !== "found") return (0, import_resolver.found)({ releases, overlooked, doubt: latest.message });
  const ceiling = latest.value;
  if (!ceiling) return (0, import_resolver.found)({ releases, overlooked });
  const why = `is past ${ceiling.name}, which the tag latest names`;
  const beyond = releases.filter((each) => (0, import_version.isPast)(each, ceiling)).map((each) => ({ ...each, why }));
  const rest = releases.filter((each) => !(0, import_version.isPast)(each, ceiling));
  return (0, import_resolver.found)({ releases: rest, overlooked: [...beyond, ...overlooked] });
}
async function versionOfLatest(image, versions, base, resolver) {
  const isSimple = versions.some((each) => each.variant === "" && (0, import_version.isSameFamily)(each, base) && !(0, import_version.isPast)(base, each)) ? /^$/ : /^[a-z]+$/;
  const isLikely = (version) => (0, import_version.isSameFamily)(version, base) && (0, import_version.isSameScale)(version, base) && !(0, import_version.isPrerelease)(version) && !(0, import_version.isPast)(base, version) && (isSimple.test(version.variant) || version.variant === base.variant);
  const highestOfEach = (parts) => {
    const series = (0, import_collections.groupBy)(
      versions.filter(isLikely),
      ({ numbers, variant }) => `${numbers.slice(0, parts)} ${variant}`
    );
    return [...series.values()].flatMap((each) => each.slice(0, 1));
  };
  const likely = [.../* @__PURE__ */ new Set([...highestOfEach(1), ...highestOfEach(2), ...highestOfEach()])].slice(0, MAX_TRIES);
  for (const batch of [likely.slice(0, 1), ...(0, import_collections.chunks)(likely.slice(1), AT_ONCE)]) {
    const [latest, manifests] = await Promise.all([
      resolver.manifest({ image, ref: "latest" }),
      Promise.all(batch.map(({ name }) => resolver.manifest({ image, ref: name })))
    ]);
    if (latest.kind !== "found") return latest.kind === "missing" ? (0, import_resolver.found)(void 0) : latest;
    for (const [n, manifest] of manifests.entries()) {
      if (manifest.kind === "failed") return manifest;
      if (manifest.kind === "found" && manifest.value.digest === latest.value.digest) return (0, import_resolver.found)(batch[n]);
    }
  }
  return (0, import_resolver.found)(void 0);
}
var import_collections, import_resolver, import_families, import_overlooked, import_releases, import_version, highestOf, withObstacles, MAX_TRIES, AT_ONCE;
var init_offers = __esm({
  "src/lookup/offers.ts"() {
    "use strict";
    import_collections = __toESM(require_collections(), 1);
    import_resolver = __toESM(require_resolver(), 1);
    import_families = __toESM(require_families(), 1);
    import_overlooked = __toESM(require_overlooked(), 1);
    import_releases = __toESM(require_releases(), 1);
    import_version = __toESM(require_version(), 1);
    highestOf = ([top], base) => top && (0, import_version.compareVersions)(top, base) > 0 ? top : base;
    withObstacles = (versions, base) => versions.map((version) => ({ ...version, why: (0, import_overlooked.obstacle)(version, base) }));
    MAX_TRIES = 41;
    AT_ONCE = 8;
  }
});

// src/lookup/list-rows.ts
var list_rows_exports = {};
__export(list_rows_exports, {
  latestRelease: () => latestRelease,
  listRows: () => listRows,
  uncheckedRow: () => uncheckedRow
});
async function listRows(references, resolver, askReleases) {
  const cells = await (0, import_alike.decideEach)(references, (reference) => {
    if ((0, import_reference.isGit)(reference)) return gitCells(reference, resolver, askReleases);
    return (0, import_reference.isImage)(reference) ? imageCells(reference, resolver) : void 0;
  });
  return Array.from(cells, ([reference, each]) => {
    const row = { ...uncheckedRow(reference), ...each };
    if ((0, import_reference.pinOf)(reference) || row.status === "failed") return row;
    return {
      ...row,
      status: "floating",
      newer: void 0,
      doubt: row.status === "unconfirmed" ? row.doubt : void 0
    };
  });
}
async function gitCells(reference, resolver, askReleases) {
  const examined = await (0, import_examine.examineGit)(reference, resolver);
  if (examined.kind !== "found") return { status: "failed", problem: (0, import_examine.unresolved)((0, import_reference.spell)(reference), examined).message };
  const lookup = examined.value;
  const { ref, now, commit, table } = lookup;
  const said = (0, import_families2.versionAt)(lookup);
  const version = said && table.versions.some((each) => (0, import_version2.isSameFamily)(each, said)) ? said : void 0;
  const offer = gitOffer(lookup, version);
  const { latest, doubt } = askReleases ? await latestRelease(lookup, offer.releases, version, resolver) : { latest: offer.releases[0] };
  const judge = async () => {
    const isTip = now?.commit === commit;
    if (now && now.kind !== "commit" && ref !== "~latest" && !(0, import_version2.parseVersion)(ref ?? "")) return followed(isTip);
    const drift = (0, import_drift.driftOf)(lookup);
    if (latest?.commit === commit) return atTheTop(offer);
    if (!version) return unversioned(lookup, latest, resolver);
    if (latest && (0, import_version2.compareVersions)(latest, version) > 0) return { status: "behind" };
    if (drift) return drift.rule === "tag-advanced" ? { status: "behind" } : unsure(drift.message);
    return atTheTop(offer);
  };
  const cells = await judge();
  const unconfirmed = doubt && cells.status === "behind" ? { status: "unconfirmed", doubt } : void 0;
  return { ref, repository: lookup.repository, resolved: now?.commit, latest: latest?.name, ...cells, ...unconfirmed };
}
async function unversioned(lookup, latest, resolver) {
  const { table, commit, now } = lookup;
  if (now && now.commit !== commit) return { status: "behind" };
  if (!latest) {
    const isNewest = table.versions.length === 0 && (now ?? table.find("HEAD"))?.commit === commit;
    return isNewest ? { status: "ok" } : unsure("the commit has no version, and there is no release to compare it with");
  }
  const isOlder = await (0, import_ancestry.leadsOn)({ ...lookup, ref: void 0 }, latest.commit, resolver);
  if (isOlder.kind !== "found") return unsure(`the commit has no version, and ${isOlder.message}`);
  return isOlder.value ? { status: "behind" } : unsure(`the commit has no version, and is not a part of ${latest.name}`);
}
async function latestRelease({ repository }, releases, version, resolver) {
  for (const latest2 of releases.slice(0, MAX_ASKED)) {
    if ((0, import_version2.isPrerelease)(latest2) || version && (0, import_version2.compareVersions)(latest2, version) <= 0) return { latest: latest2 };
    const release = await resolver.release({ repository, tag: latest2.name });
    if (release.kind === "failed") return { latest: latest2, doubt: `${latest2.name} may be a prerelease: ${release.message}` };
    if (release.kind !== "found" || release.value.stable) return { latest: latest2 };
  }
  const latest = releases[MAX_ASKED];
  return { latest, doubt: latest && `${latest.name} may be a prerelease, as the ${MAX_ASKED} above it are` };
}
async function imageCells(reference, resolver) {
  const examined = await (0, import_examine.examineImage)(reference, resolver);
  if (examined.kind !== "found") return { status: "failed", problem: (0, import_examine.unresolved)((0, import_reference.spell)(reference), examined).message };
  const { ref, now, isCurrent } = examined.value;
  const known = { ref, resolved: now };
  if (ref === void 0) return { ...known, ...unsure("nothing records its tag") };
  const gone = now === void 0 ? unsure(`the tag ${ref} does not exist`) : void 0;
  const version = (0, import_releases2.imageVersion)(ref);
  if ((0, import_releases2.isCommitTag)(ref) && isCurrent) return { ...known, ...unsure(`${ref} names a commit, and commits have no order`) };
  if (!version) return { ...known, ...gone ?? followed(isCurrent) };
  const offer = await imageOffer(reference.target.image, version, resolver);
  if (offer.kind !== "found") {
    const { message } = (0, import_examine.unresolved)(`the newest ${reference.name}`, offer);
    return { ...known, ...offer.isUnrecorded ? unsure(message) : { status: "failed", problem: message } };
  }
  const { releases, doubt } = offer.value;
  const latest = releases[0];
  const judge = () => {
    if (!latest || (0, import_version2.compareVersions)(latest, version) <= 0)
      return gone ?? (isCurrent ? atTheTop(offer.value) : { status: "behind" });
    const isSure = !doubt || !isCurrent;
    return isSure ? { status: "behind" } : { status: "unconfirmed", doubt: `${latest.name} may be past latest: ${doubt}` };
  };
  return { ...known, latest: latest?.name, ...judge() };
}
var import_reference, import_drift, import_families2, import_releases2, import_version2, import_alike, import_ancestry, import_examine, uncheckedRow, unsure, followed, atTheTop, MAX_ASKED;
var init_list_rows = __esm({
  "src/lookup/list-rows.ts"() {
    "use strict";
    import_reference = __toESM(require_reference(), 1);
    import_drift = __toESM(require_drift(), 1);
    import_families2 = __toESM(require_families(), 1);
    import_releases2 = __toESM(require_releases(), 1);
    import_version2 = __toESM(require_version(), 1);
    import_alike = __toESM(require_alike(), 1);
    import_ancestry = __toESM(require_ancestry(), 1);
    import_examine = __toESM(require_examine(), 1);
    init_offers();
    uncheckedRow = (reference) => ({
      reference,
      ref: reference.state.ref,
      status: (0, import_reference.pinOf)(reference) ? "unchecked" : "floating"
    });
    unsure = (doubt) => ({ status: "unsure", doubt });
    followed = (isCurrent) => ({ status: isCurrent ? "ok" : "behind" });
    atTheTop = ({ overlooked: [newer] }) => newer ? { ...unsure(`${newer.name} may be newer, but ${newer.why}`), newer: newer.name } : { status: "ok" };
    MAX_ASKED = 10;
  }
});

// <stdin>
exports["src/lookup/list-rows.ts"] = () => (init_list_rows(), __toCommonJS(list_rows_exports));
exports["src/lookup/offers.ts"] = () => (init_offers(), __toCommonJS(offers_exports));
