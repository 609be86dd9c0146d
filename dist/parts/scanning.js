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

// part:src/model/errors.ts
var require_errors = __commonJS({
  "part:src/model/errors.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/errors.ts"]();
  }
});

// part:src/model/glob.ts
var require_glob = __commonJS({
  "part:src/model/glob.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/glob.ts"]();
  }
});

// part:src/model/words.ts
var require_words = __commonJS({
  "part:src/model/words.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/words.ts"]();
  }
});

// part:src/model/names.ts
var require_names = __commonJS({
  "part:src/model/names.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/names.ts"]();
  }
});

// part:src/model/resolver.ts
var require_resolver = __commonJS({
  "part:src/model/resolver.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/resolver.ts"]();
  }
});

// part:src/model/reference.ts
var require_reference = __commonJS({
  "part:src/model/reference.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/reference.ts"]();
  }
});

// src/scanner/syntax/syntax.ts
var syntax_exports = {};
__export(syntax_exports, {
  Excludable: () => Excludable,
  MAX_DEPTH: () => MAX_DEPTH,
  Unreadable: () => Unreadable,
  invalidYaml: () => invalidYaml,
  mark: () => mark,
  partOf: () => partOf,
  tooDeep: () => tooDeep
});
function mark(outline, text, { start, end } = NOWHERE) {
  outline.marks.push(text);
  outline.starts.push(start);
  outline.ends.push(end);
}
function partOf(value, from, to = value.text.length) {
  const at = (index) => Math.max(value.span.start, value.span.end - (value.text.length - index));
  return { ...value, text: value.text.slice(from, to), span: { start: at(from), end: at(to) } };
}
var MAX_DEPTH, Unreadable, Excludable, tooDeep, invalidYaml, NOWHERE;
var init_syntax = __esm({
  "src/scanner/syntax/syntax.ts"() {
    "use strict";
    MAX_DEPTH = 200;
    Unreadable = class extends Error {
      offset;
      constructor(message, offset = 0) {
        super(message);
        this.offset = offset;
      }
    };
    Excludable = class extends Unreadable {
    };
    tooDeep = (offset) => new Excludable(`it is nested over ${MAX_DEPTH} deep; flatten it`, offset);
    invalidYaml = (cause, offset) => new Excludable(`it is not valid YAML (${cause.slice(0, 100)}); repair it`, offset);
    NOWHERE = { start: -1, end: -1 };
  }
});

// src/scanner/matches.ts
var matches_exports = {};
__export(matches_exports, {
  MAX_NAME: () => MAX_NAME,
  asService: () => asService,
  built: () => built,
  dynamic: () => dynamic,
  frozen: () => frozen,
  gitReference: () => gitReference,
  imageEnding: () => imageEnding,
  imageReference: () => imageReference,
  isDynamic: () => isDynamic,
  left: () => left,
  link: () => link,
  localImage: () => localImage,
  malformed: () => malformed,
  neverPulled: () => neverPulled,
  opaque: () => opaque,
  prefixedImage: () => prefixedImage,
  splitAt: () => splitAt,
  unpublished: () => unpublished
});
function opaque(value, like, remark, name = value.text) {
  const site = { kind: "none", span: value.span };
  const target = { kind: "opaque", like };
  return {
    kind: "reference",
    value,
    name: (0, import_words.clipped)(name),
    target,
    state: { kind: "left", ...remark },
    site,
    written: ""
  };
}
function dynamic(value, like) {
  const message = `${(0, import_words.clipped)(value.text)} is built from variables, so it cannot be pinned here; pin the value that they are given`;
  return opaque(value, like, { rule: "dynamic-ref", message });
}
function malformed(value, like, shape) {
  const message = `${(0, import_words.clipped)(value.text) || "an empty value"} is not of the form ${shape}; correct it, or mark it with # pinfold:ignore`;
  return opaque(value, like, { rule: "unpinnable", message });
}
function left(subject, remark) {
  const { state } = subject;
  return state.kind === "floating" ? { ...subject, state: { kind: "left", ref: state.ref, ...remark } } : subject;
}
function frozen(match, why) {
  if (match?.state.kind === "pinned") return { ...match, site: { kind: "none", span: match.site.span, why } };
  return match && left(match, { rule: "unpinnable", message: `${(0, import_reference.spell)(match)} is left as it is: ${why}` });
}
function localImage(value) {
  const match = imageReference(value);
  return match && left(match, neverPulled(match.name));
}
function prefixedImage(value, prefix) {
  const text = value.text.slice(prefix.length);
  if (text === "") return void 0;
  if (isDynamic(text)) return dynamicImage(value, text);
  const parsed = (0, import_names.parseImage)(text);
  if (!parsed) return malformed(value, "image", "name:tag");
  const { span, text: written } = partOf(value, prefix.length + parsed.name.length);
  const site = { kind: "image", span, inline: value.inline, tagged: parsed.tag !== void 0 };
  return { ...named(value, parsed), site, written };
}
function dynamicImage(value, text) {
  const pin = text.slice(text.lastIndexOf("@") + 1);
  if (!(0, import_names.isDigest)(pin)) return dynamic(value, "image");
  const name = /^([^$<{%@]+?):(?:[\w.-]*[$<{%])[^/]*$/.exec(text.slice(0, MAX_NAME))?.[1] ?? "";
  const parsed = (0, import_names.parseImage)(name);
  if (!parsed) {
    const message = `${(0, import_words.clipped)(text.slice(0, -pin.length - 1))} is built from variables, so its digest cannot be checked or updated; write the name out`;
    return { ...dynamic(value, "image"), state: { kind: "left", pin, rule: "dynamic-ref", message } };
  }
  const { span, text: written } = partOf(value, value.text.length - pin.length - 1);
  const site = { kind: "image", span, inline: true, tagged: true };
  const target = { kind: "image", image: parsed.image };
  return { kind: "reference", value, name, target, state: { kind: "pinned", pin }, site, written };
}
function gitReference(value, name, ref, target) {
  if (isDynamic(ref)) return dynamic(value, "git");
  if (!(0, import_names.isRef)(ref)) return malformed(value, "git", "name@ref");
  const state = (0, import_names.isCommit)(ref) ? { kind: "pinned", pin: ref.toLowerCase() } : { kind: "floating", ref };
  const { span } = partOf(value, value.text.length - ref.length);
  return { kind: "reference", value, name, target, state, site: { kind: "ref", span }, written: ref };
}
function splitAt(text) {
  const at = text.indexOf("@");
  return at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at + 1)];
}
function imageEnding(value, parsed, end = value.text) {
  const { tag, digest } = parsed;
  const suffix = `${tag === void 0 ? "" : `:${tag}`}${digest ? `@${digest}` : ""}`;
  const holdsTag2 = end.length >= suffix.length - 1;
  const length = Math.min(end.length, holdsTag2 ? suffix.length : (digest?.length ?? -1) + 1);
  if (digest && end !== "" && length < digest.length - digest.indexOf(":") - 1) return void 0;
  const { span, text: written } = partOf(value, value.text.length - length);
  const elsewhere = suffix.slice(0, suffix.length - length);
  return {
    ...named(value, parsed),
    site: { kind: "image", span, inline: true, tagged: tag !== void 0, ...elsewhere && { elsewhere } },
    written
  };
}
var import_names, import_reference, import_words, built, link, MAX_NAME, isDynamic, unpublished, neverPulled, imageReference, asService, named;
var init_matches = __esm({
  "src/scanner/matches.ts"() {
    "use strict";
    import_names = __toESM(require_names(), 1);
    import_reference = __toESM(require_reference(), 1);
    import_words = __toESM(require_words(), 1);
    init_syntax();
    built = ({ text, span }) => ({ kind: "build", name: text, offset: span.start });
    link = (via, path) => ({ kind: "link", via, path });
    MAX_NAME = 700;
    isDynamic = (text) => /\$|\{\{|\{%|<%|<<|%[A-Za-z_]/.test(text);
    unpublished = (reference, remark) => ({
      ...reference,
      name: (0, import_reference.spell)(reference),
      target: { kind: "opaque", like: "image" },
      state: { kind: "left", ...remark }
    });
    neverPulled = (name) => ({
      rule: "unpinnable",
      message: `${name} is never pulled, so it may be a local image that has no digest; pin it where it is made or loaded`
    });
    imageReference = (value) => prefixedImage(value, "");
    asService = (match) => match?.site.kind === "image" ? { ...match, site: { ...match.site, isService: true } } : match;
    named = (value, { image: image3, name, tag, digest }) => ({
      kind: "reference",
      value,
      name,
      target: { kind: "image", image: image3 },
      state: digest ? { kind: "pinned", pin: digest, ref: tag } : { kind: "floating", ref: tag ?? "latest" }
    });
  }
});

// src/scanner/formats/azure.ts
function behindEndpoint(value) {
  const match = imageReference(value);
  if (match?.target.kind !== "image" || /^[^/]+[.:][^/]*\//.test(match.name)) return match;
  const message = `${value.text} may live in the registry of a service connection; write that registry's host in the name`;
  return left(match, { rule: "unpinnable", message });
}
function template(value) {
  const path = value.text.replace(/@self$/, "").replaceAll("\\", "/");
  if (path.includes("@")) return void 0;
  return isDynamic(path) ? dynamic(value, "git") : link(path.startsWith("/") ? "include" : "file", path);
}
function repository(yaml) {
  const [[name], [ref]] = [yaml.select("name"), yaml.select("ref")];
  if (!name) return void 0;
  const path = name.text.toLowerCase();
  if (ref && yaml.text("type")?.toLowerCase() === "github" && (0, import_names2.isRepositoryPath)(path)) {
    const repositories = [{ forge: "github", host: import_resolver.USUAL_HOSTS.github, path }];
    const match = gitReference(ref, name.text, ref.text, {
      kind: "git",
      repositories: [...repositories],
      use: "include",
      paths: []
    });
    return match.site.kind === "ref" ? { ...match, site: { ...match.site, tagPrefix: "refs/tags/" } } : match;
  }
  if (ref && (0, import_names2.isCommit)(ref.text)) return void 0;
  const message = ref ? `${name.text} is not a repository on github.com, so it cannot be looked up; write a commit as its ref` : `${name.text} has no ref, so it follows its default branch; add a ref that names a release`;
  return opaque(ref ?? name, "git", { rule: "unpinnable", message }, name.text);
}
var import_names2, import_resolver, azure;
var init_azure = __esm({
  "src/scanner/formats/azure.ts"() {
    "use strict";
    import_names2 = __toESM(require_names(), 1);
    import_resolver = __toESM(require_resolver(), 1);
    init_matches();
    azure = {
      name: "azure",
      files: ["azure-pipelines*.{yml,yaml}", "{.azuredevops,.azure-pipelines}/**/*.{yml,yaml}"],
      recognises: (text) => /^(?:pool|pr):|^\s*- (?:job|deployment|stage|task):/m.test(text),
      find: (yaml) => {
        const jobs = yaml.and(yaml.at("**").withKey("job", "deployment"));
        const containers = yaml.at("resources", "containers", "*").and(jobs.at("container"), jobs.at("services", "*"));
        return [
          ...containers.withKey("endpoint").select("image").map(behindEndpoint),
          ...containers.textOr("image").map(imageReference),
          ...yaml.at("resources", "repositories", "*").each().map(repository),
          ...yaml.select("**", "template").map(template)
        ];
      },
      // A job may name a container resource of the pipeline that uses its template.
      settle(files) {
        const aliases = new Set(
          files.flatMap(({ yaml }) => yaml.select("resources", "containers", "*", "container")).map(({ text }) => text)
        );
        for (const file of files) {
          const own = new Set(file.yaml.select("resources", "containers", "*", "image").map(({ span }) => span.start));
          file.references = file.references.filter(
            ({ span }) => own.has(span.start) || !aliases.has(file.text.slice(span.start, span.end))
          );
        }
      }
    };
  }
});

// src/scanner/formats/bitbucket.ts
function pipe(value) {
  if (value.text.startsWith("docker://")) return prefixedImage(value, "docker://");
  const message = `the pipe ${value.text} has no digest form; name its image instead, as docker://name:tag`;
  return opaque(value, "image", { rule: "unpinnable", message }, value.text.split(":")[0]);
}
var bitbucket;
var init_bitbucket = __esm({
  "src/scanner/formats/bitbucket.ts"() {
    "use strict";
    init_matches();
    bitbucket = {
      name: "bitbucket",
      files: ["bitbucket-pipelines.{yml,yaml}"],
      recognises: (text) => /^pipelines:/m.test(text),
      find: (yaml) => {
        const steps = yaml.at("**", "{step,final}");
        const images = yaml.and(steps, yaml.at("definitions", "services", "*")).at("image");
        return [
          ...images.textOr("name").map(imageReference),
          ...steps.select("{script,after-script}", "*", "pipe").map(pipe)
        ];
      }
    };
  }
});

// src/scanner/formats/circleci.ts
function floatingOrb(value) {
  const [name, version] = splitAt(value.text);
  if (/^\d+\.\d+\.\d+$/.test(version)) return void 0;
  const message = `the orb ${value.text} floats, and orbs have no digest; name an exact version, such as 1.2.3`;
  return opaque(value, "git", { rule: "unpinnable", message }, name);
}
var circleci;
var init_circleci = __esm({
  "src/scanner/formats/circleci.ts"() {
    "use strict";
    init_matches();
    circleci = {
      name: "circleci",
      files: [".circleci/**/*.{yml,yaml}"],
      recognises: (text) => /^(?:orbs|workflows|executors):|^\s*docker:\s*\n\s*- /m.test(text),
      find: (yaml) => {
        const withInlineOrbs = yaml.and(yaml.at("orbs", "*"));
        return [
          // Only `docker` executors run containers: `machine.image` names a VM.
          // A config that is packed from several files has a job or an executor at the top of each.
          ...yaml.and(yaml.at("*"), withInlineOrbs.at("{jobs,executors}", "*")).select("docker", "*", "image").map(imageReference),
          ...withInlineOrbs.select("orbs", "*").map(floatingOrb)
        ];
      }
    };
  }
});

// src/scanner/formats/cloudbuild.ts
var cloudbuild;
var init_cloudbuild = __esm({
  "src/scanner/formats/cloudbuild.ts"() {
    "use strict";
    init_matches();
    cloudbuild = {
      name: "cloudbuild",
      files: ["cloudbuild.{yml,yaml}"],
      recognises: (text) => /^steps:/m.test(text) && /^[ -]+name: +["']?\S+[:/]/m.test(text) && !/^[ -]+(?:image|uses):/m.test(text),
      find: (yaml) => [
        ...yaml.select("steps", "*", "name").map(imageReference),
        ...yaml.and(yaml.at("artifacts")).select("images", "*").map(built)
      ]
    };
  }
});

// src/scanner/repository/variables/template.ts
function partsOf(value, dialect) {
  const { text } = value;
  const parts = [];
  let done = 0;
  for (const found of text.length <= MAX_NAME && SYNTAX[dialect] && text.matchAll(SYNTAX[dialect]) || []) {
    const { 0: head, 1: bare, 2: braced, 3: operator, index } = found;
    const name = bare ?? braced;
    const end = operator ? closingBrace(text, index + head.length) + 1 : index + head.length;
    if (!name || index < done || end === 0) continue;
    if (index > done) parts.push(partOf(value, done, index));
    const word = operator ? partOf(value, index + head.length, end - 1) : void 0;
    const nameAt = partOf(value, index + head.lastIndexOf(name)).span.start;
    parts.push({ name, text: text.slice(index, end), nameAt, operator, word });
    done = end;
  }
  return done < text.length || parts.length === 0 ? [...parts, partOf(value, done)] : parts;
}
function closingBrace(text, from) {
  for (let at = from, depth = 0; at < text.length; at++) {
    if (text.startsWith("${", at)) depth++;
    else if (text[at] === "}" && depth-- === 0) return at;
  }
  return -1;
}
var SYNTAX, atDefaults;
var init_template = __esm({
  "src/scanner/repository/variables/template.ts"() {
    "use strict";
    init_matches();
    init_syntax();
    SYNTAX = {
      shell: /\$\$|\$(\w+)|\$\{(\w+)(?:\}|(:?[-+?]))/g,
      gitlab: /\$\$|\$(\w+)|\$\{(\w+)\}/g,
      matrix: /\$\{\{ *matrix(?:\.([\w.-]+)|\['([\w-]+)'\])(?: *\|\| *'')? *\}\}/g,
      plain: void 0
    };
    atDefaults = (text) => text.replace(/\$\{\w+:?-([^${}]*)\}/g, "$1");
  }
});

// part:src/model/collections.ts
var require_collections = __commonJS({
  "part:src/model/collections.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/collections.ts"]();
  }
});

// src/scanner/repository/links.ts
function targetsOf(from, { via, path }, tree) {
  if (via === "include") return included(from, path, tree);
  if (via === "manifest") {
    const paths = /\.(?:ya?ml|json)$/.test(path) ? [path] : KUSTOMIZATIONS.map((name) => import_node_path.posix.join(path, name));
    return paths.flatMap((each) => tree.source.realPath(beside(from, each)) ?? []);
  }
  if (via !== "file" && via !== "dockerfile" && via !== "compose" && via !== "env") return [];
  const target = import_node_path.posix.isAbsolute(path) ? void 0 : tree.source.realPath(beside(from, path));
  return target && (via !== "env" || tree.source.isTracked(target)) ? [target] : [];
}
function included(from, pattern, { source, paths }) {
  const roots = [from.base];
  for (let folder = import_node_path.posix.dirname(from.path); folder !== "."; folder = import_node_path.posix.dirname(folder)) roots.push(folder);
  for (const root of [...roots, ""]) {
    const path = pathIn(source, "", import_node_path.posix.join(root, pattern.replace(/^\/+/, ""))) ?? "";
    const glob = path.replace(/\*\*(?=[^/])/g, "**/*");
    const named2 = !path.includes("*") ? [path] : (0, import_glob.isTooWild)(glob) ? [] : paths.filter((0, import_glob.matcher)([glob]));
    const files = named2.flatMap((each) => /\.ya?ml$/i.test(each) && source.realPath(each) || []);
    if (files.length > 0) return files;
  }
  return [];
}
function pathIn({ folder }, base, path) {
  const whole = import_node_path.posix.join(folder, path);
  return whole.startsWith("../") ? void 0 : import_node_path.posix.relative(import_node_path.posix.join("/", folder, base), `/${whole}`);
}
function reachedFrom(start) {
  const reached = new Set(start.linked);
  for (const file of reached) for (const next of file.linked) reached.add(next);
  return reached;
}
var import_node_path, import_glob, KUSTOMIZATIONS, actionFiles, beside;
var init_links = __esm({
  "src/scanner/repository/links.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_glob = __toESM(require_glob(), 1);
    KUSTOMIZATIONS = ["kustomization.yaml", "kustomization.yml", "Kustomization"];
    actionFiles = (from, { via, path }) => via === "workspace" || via === "repository" ? ["action.yml", "action.yaml"].map((name) => import_node_path.posix.join(from.base, path.replaceAll("\\", "/"), name)) : [];
    beside = (file, ...path) => import_node_path.posix.join(import_node_path.posix.dirname(file.path), ...path);
  }
});

// src/scanner/syntax/yaml/merges.ts
function ownEntries(map, key) {
  if (map.entries.length <= FEW) return map.entries.filter((entry) => entry.key.text === key);
  return (0, import_collections.remember)(indexes, map, () => (0, import_collections.groupBy)(map.entries, (entry) => entry.key.text)).get(key) ?? [];
}
function entriesNamed(map, key) {
  if (map.merges.length === 0) return ownEntries(map, key);
  return (0, import_collections.remember)(
    (0, import_collections.remember)(lookedUp, map, () => /* @__PURE__ */ new Map()),
    key,
    () => {
      let entries = ownEntries(map, key);
      for (const merged of map.merges) if (entries.length === 0) entries = entriesNamed(merged, key);
      return entries;
    }
  );
}
var import_collections, FEW, indexes, lookedUp, EntryWalk;
var init_merges = __esm({
  "src/scanner/syntax/yaml/merges.ts"() {
    "use strict";
    import_collections = __toESM(require_collections(), 1);
    FEW = 12;
    indexes = /* @__PURE__ */ new WeakMap();
    lookedUp = /* @__PURE__ */ new WeakMap();
    EntryWalk = class {
      /** For each mapping met so far, its own entries that every mapping which merged it has overridden. */
      #unlisted = /* @__PURE__ */ new Map();
      /** The mappings with nothing left to list, in them or in what they merge. */
      #spent = /* @__PURE__ */ new Set();
      entriesOf(start) {
        const listed2 = [];
        const met = /* @__PURE__ */ new Set();
        const visit2 = (map) => {
          if (this.#spent.has(map) || met.has(map)) return;
          met.add(map);
          const overridden = [];
          for (const entry of this.#unlisted.get(map) ?? map.entries) {
            (map === start || entriesNamed(start, entry.key.text).includes(entry) ? listed2 : overridden).push(entry);
          }
          this.#unlisted.set(map, overridden);
          map.merges.forEach(visit2);
          if (overridden.length === 0 && map.merges.every((merged) => this.#spent.has(merged))) this.#spent.add(map);
        };
        visit2(start);
        return listed2;
      }
    };
  }
});

// src/scanner/syntax/yaml/select.ts
function follow(nodes, step) {
  if (step !== "*" && step !== "**") {
    const keys = step.startsWith("{") ? step.slice(1, -1).split(",") : [step];
    return keys.flatMap(
      (key) => valuesOf(nodes.flatMap((node) => node.kind === "map" ? entriesNamed(node, key) : []))
    );
  }
  const walk = new EntryWalk();
  if (step === "*") return nodes.flatMap((node) => childrenOf(node, walk));
  const all = new Set(nodes);
  for (const node of all) for (const child of childrenOf(node, walk)) all.add(child);
  return all;
}
function childrenOf(node, walk) {
  if (node.kind === "map") return valuesOf(walk.entriesOf(node));
  return node.kind === "list" && node.tag !== "!reference" ? node.items : [];
}
var import_collections2, Yaml, valuesOf;
var init_select = __esm({
  "src/scanner/syntax/yaml/select.ts"() {
    "use strict";
    import_collections2 = __toESM(require_collections(), 1);
    init_merges();
    Yaml = class _Yaml {
      nodes;
      constructor(nodes) {
        this.nodes = [...new Set(nodes)];
      }
      at(...path) {
        return path.reduce((yaml, step) => yaml.nodes.length > 0 ? new _Yaml(follow(yaml.nodes, step)) : yaml, this);
      }
      /** The strings at a path. */
      select(...path) {
        return this.at(...path).nodes.filter((node) => node.kind === "scalar");
      }
      /** The first string at a path. */
      text(...path) {
        return this.select(...path)[0]?.text;
      }
      has(...path) {
        return this.at(...path).nodes.length > 0;
      }
      /** Each of these nodes that is a string, and of each that is a mapping, the string under `key`. */
      textOr(key) {
        return [...this.select(), ...this.select(key)];
      }
      /** Each node as a selection of its own. */
      each() {
        return this.nodes.map((node) => new _Yaml([node]));
      }
      filter(isKept) {
        return new _Yaml(this.nodes.filter((node) => isKept(new _Yaml([node]))));
      }
      /** The mappings that have one of these keys, with a value or without. */
      withKey(...keys) {
        return new _Yaml(
          this.nodes.filter((node) => node.kind === "map" && keys.some((key) => entriesNamed(node, key).length > 0))
        );
      }
      /** The items of each list, and any other node as it is: for what may be written as one thing or as several. */
      items() {
        return new _Yaml(this.nodes.flatMap((node) => node.kind === "list" ? childrenOf(node, new EntryWalk()) : [node]));
      }
      /** The entries of these mappings, each once. `yaml` selects the entry's value. */
      entries() {
        const walk = new EntryWalk();
        const entries = this.nodes.flatMap((node) => node.kind === "map" ? walk.entriesOf(node) : []);
        return entries.map((entry) => ({ ...entry, yaml: new _Yaml(entry.value ? [entry.value] : []) }));
      }
      /** The nodes here and below that have `key` somewhere inside them. */
      holding(key) {
        const all = this.at("**");
        const parts = (node) => node.kind === "map" ? [...valuesOf(node.entries), ...node.merges] : childrenOf(node, new EntryWalk());
        const nodes = new Set(all.nodes);
        const links = [];
        for (const parent of nodes) {
          for (const part of parts(parent)) links.push({ parent, part });
          if (parent.kind === "map") for (const merged of parent.merges) nodes.add(merged);
        }
        const parents = (0, import_collections2.groupBy)(links, ({ part }) => part);
        const holders = new Set(all.withKey(key).nodes);
        for (const node of holders) for (const { parent } of parents.get(node) ?? []) holders.add(parent);
        return holders;
      }
      and(...others) {
        return new _Yaml([this, ...others].flatMap((yaml) => yaml.nodes));
      }
    };
    valuesOf = (entries) => entries.map(({ value }) => value).filter((value) => value !== void 0);
  }
});

// src/scanner/formats/compose/services.ts
function servicesIn(yaml) {
  if (yaml.withKey("services").has()) return yaml.at("services");
  const entries = yaml.entries().filter(({ key }) => !/^(?:x-|(?:include|networks|volumes|configs|secrets|models)$)/.test(key.text));
  return new Yaml([{ kind: "map", entries, merges: [], mergeDepth: 0 }]);
}
function dockerfilePath(context = ".", dockerfile2 = "Dockerfile") {
  const path = atDefaults(`${context}/${dockerfile2}`);
  return isDynamic(path) || /:|^\//.test(path) || dockerfile2.startsWith("/") ? void 0 : import_node_path2.posix.normalize(path);
}
function dockerfileOf({ own, merged }, tree) {
  const builds2 = [...own, ...merged].map(({ file, yaml }) => ({ file, yaml: yaml.at("build") })).filter(({ yaml }) => yaml.has());
  const home = builds2.find(({ yaml }) => yaml.textOr("context").length > 0) ?? builds2[0];
  const name = builds2.flatMap(({ yaml }) => yaml.text("dockerfile") ?? [])[0];
  const path = home && dockerfilePath(home.yaml.textOr("context")[0]?.text, name);
  return home && path ? tree.fileAt(beside(home.file, path)) : void 0;
}
function gather(tree) {
  const files = tree.files.filter(({ format }) => format === "compose");
  const entries = new Map(
    files.map((file) => [
      file,
      new Map(
        servicesIn(file.yaml).entries().map(({ key, yaml }) => [key.text, yaml])
      )
    ])
  );
  const lineage2 = (file, name, depth = 0) => {
    const yaml = file && name !== void 0 && depth <= MAX_EXTENDS ? entries.get(file)?.get(name) : void 0;
    if (!file || !yaml) return [];
    const [base, path] = [yaml.at("extends").textOr("service")[0]?.text, yaml.text("extends", "file")];
    return [{ file, yaml }, ...lineage2(path ? tree.fileAt(beside(file, atDefaults(path))) : file, base, depth + 1)];
  };
  const companions = companionsOf(entries);
  const all = [...entries].flatMap(
    ([file, services]) => [...services.keys()].map((name) => ({ file, name, own: lineage2(file, name) }))
  );
  const has = (layers, key) => layers.some(({ yaml }) => yaml.has(key));
  const overlays = (0, import_collections3.groupBy)(
    all.filter(({ file, own }) => has(own, "{build,pull_policy}") && (isBase(file) || !has(own, "image"))),
    ({ name }) => name
  );
  return all.map(({ file, name, own }) => ({
    own,
    merged: (overlays.get(name) ?? []).flatMap((other) => companions.get(file)?.has(other.file) ? other.own : [])
  }));
}
function companionsOf(entries) {
  const files = [...entries.keys()];
  const folders = (0, import_collections3.groupBy)(files, ({ path }) => import_node_path2.posix.dirname(path));
  const companions = new Map(
    files.map((file) => [file, new Set(folders.get(import_node_path2.posix.dirname(file.path))?.filter((each) => each !== file))])
  );
  const isPartial = (file) => [...entries.get(file)?.values() ?? []].some((yaml) => !yaml.has("{image,build,extends}"));
  const bases = files.filter(isBase);
  for (const [folder, group] of folders) {
    for (const override of group.some(isBase) ? group.filter((file) => isBase(file) && isPartial(file)) : group) {
      const names = [...entries.get(override)?.keys() ?? []];
      const isOver = ({ path }) => `${folder}/`.startsWith(path.slice(0, path.lastIndexOf("/") + 1));
      const fits = (base) => names.every((name) => entries.get(base)?.has(name));
      for (const base of bases.filter((each) => each !== override && (isOver(each) || fits(each)))) {
        companions.get(override)?.add(base);
        companions.get(base)?.add(override);
      }
    }
  }
  return companions;
}
var import_node_path2, import_collections3, isNeverPulled, CONTEXT_IMAGE, contextImages, contextNames, MAX_EXTENDS, known, servicesOf, isBase;
var init_services = __esm({
  "src/scanner/formats/compose/services.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
    import_collections3 = __toESM(require_collections(), 1);
    init_matches();
    init_links();
    init_template();
    init_syntax();
    init_select();
    isNeverPulled = ({ own, merged }) => [...own, ...merged].some(({ yaml }) => yaml.text("pull_policy") === "never");
    CONTEXT_IMAGE = "docker-image://";
    contextImages = (services) => services.select("build", "additional_contexts", "*").flatMap((value) => {
      const start = value.text.indexOf(CONTEXT_IMAGE);
      return start < 0 ? [] : { ...partOf(value, start), inline: true };
    });
    contextNames = (service) => [
      ...service.at("build", "additional_contexts").entries().map(({ key }) => key),
      ...service.at("build", "additional_contexts").items().select().map((value) => partOf(value, 0, Math.max(value.text.indexOf("="), 0)))
    ];
    MAX_EXTENDS = 10;
    known = /* @__PURE__ */ new WeakMap();
    servicesOf = (tree) => (0, import_collections3.remember)(known, tree, () => gather(tree));
    isBase = ({ path }) => /(?:^|\/)(?:docker-)?compose(?:[.-](?:base|common))?\.ya?ml$/i.test(path) && !path.includes(".devcontainer/");
  }
});

// src/scanner/formats/compose/outputs.ts
function settleServices(files, tree) {
  const [outputs, local] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  for (const service of servicesOf(tree)) {
    const { own, merged } = service;
    const layers = [...own, ...merged];
    const named2 = own.find(({ yaml }) => yaml.has("image"));
    const [image3] = named2?.yaml.select("image") ?? [];
    const builder = layers.find(builds);
    const dockerfile2 = builder && dockerfileOf(service, tree)?.path;
    const [first] = own;
    for (const tag of first?.yaml.select("build", "tags", "*") ?? [])
      first?.file.builds.push({ ...built(tag), dockerfile: dockerfile2 });
    for (const name of first ? contextNames(first.yaml) : [])
      first?.file.builds.push({ ...built(name), dockerfile: dockerfile2, isContext: true });
    if (first && !dockerfile2) noteUnread(first);
    if (!named2 || !image3) continue;
    const key = `${named2.file.path}:${image3.span.start}`;
    if (builder) builder.file.builds.push({ ...built(image3), offset: offsetOf(builder), dockerfile: dockerfile2 });
    if (builder && own.includes(builder) && named2 === first && !image3.usedUnder) outputs.add(key);
    if (isNeverPulled(service)) local.add(key);
  }
  for (const file of files) {
    file.references = file.references.flatMap((reference) => {
      const key = `${file.path}:${reference.span.start}`;
      if (outputs.has(key)) return [];
      return local.has(key) ? left(reference, neverPulled(reference.name)) : reference;
    });
  }
}
function noteUnread({ file, yaml }) {
  const [name] = yaml.select("build", "dockerfile");
  if (!name || /(?:docker|container)file/i.test(name.text) || /:\/\/|^git@/.test(yaml.text("build", "context") ?? ""))
    return;
  const message = `the Dockerfile ${name.text} was not found from here, so it may be unread; name it under the config's files`;
  file.references.push(...file.place([opaque(name, "image", { rule: "dynamic-ref", message })]));
}
var builds, offsetOf;
var init_outputs = __esm({
  "src/scanner/formats/compose/outputs.ts"() {
    "use strict";
    init_matches();
    init_services();
    builds = ({ yaml }) => yaml.has("build") || yaml.text("pull_policy") === "build";
    offsetOf = ({ yaml }) => yaml.entries().find(({ key }) => key.text === "build" || key.text === "pull_policy")?.key.span.start ?? 0;
  }
});

// src/scanner/repository/variables/definitions.ts
function scopeOf(definitions, outer = NO_VALUES) {
  const byName = new Map(definitions.map((each) => [each.name, each]));
  return (name) => byName.get(name) ?? outer(name);
}
function numberObstacle(name, { text, span, outer }) {
  const isCutShort = span.start === outer.start && /^\d+\.\d+0$/.test(text);
  return isCutShort ? `YAML reads ${name}'s ${text} as the number ${Number(text)} unless it is quoted` : void 0;
}
var NO_VALUES;
var init_definitions = __esm({
  "src/scanner/repository/variables/definitions.ts"() {
    "use strict";
    NO_VALUES = () => void 0;
  }
});

// src/scanner/formats/compose/variables.ts
function composeUses(files, tree) {
  const envs = envsOf(tree);
  const unpulled2 = new Set(
    servicesOf(tree).filter(isNeverPulled).flatMap(({ own }) => own.flatMap(({ yaml }) => yaml.at("image").nodes))
  );
  return files.flatMap((file) => {
    const services = servicesIn(file.yaml).at("*");
    const common = { file, dialect: "shell", defaults: NO_VALUES, scopes: envs.get(file) ?? [] };
    return [
      ...services.select("image").map(
        (value) => ({ ...common, value, refusal: unpulled2.has(value) ? neverPulled(value.text) : void 0 })
      ),
      ...contextImages(services).map((value) => ({ ...common, value, prefix: new RegExp(`^${CONTEXT_IMAGE}`) }))
    ].filter(({ value }) => isDynamic(value.text));
  });
}
function envsOf(tree) {
  return (0, import_collections4.remember)(known2, tree, () => {
    const files = tree.files.filter(({ format }) => format === "compose");
    const handedOn = new Set(files.flatMap((file) => envFilesOf(file).map((path) => tree.fileAt(path))));
    const scopes = /* @__PURE__ */ new Map();
    const scopeBeside = (file) => {
      const env = tree.fileAt(beside(file, ".env"));
      return env?.outline.syntax === "env" ? (0, import_collections4.remember)(scopes, env, () => envScope(env, handedOn.has(env))) : void 0;
    };
    const envs = /* @__PURE__ */ new Map();
    for (const file of files) {
      const outer = scopeBeside(file);
      for (const each of outer ? reachedFrom(file).add(file) : []) {
        const inner = scopeBeside(each);
        (0, import_collections4.remember)(envs, each, () => []).push((name) => outer?.(name) ?? inner?.(name));
      }
    }
    return envs;
  });
}
function envScope(file, isHandedOn) {
  const entries = (0, import_collections4.groupBy)(file.yaml.entries(), ({ key }) => key.text);
  const scopeAt2 = (offset) => (name) => {
    const { key, value } = entries.get(name)?.findLast((entry) => entry.key.span.start < offset) ?? {};
    if (!key || value?.kind !== "scalar") return void 0;
    const dialect = file.text[value.outer.start] === "'" ? "plain" : "shell";
    return {
      name,
      nameAt: key.span.start,
      file,
      value,
      dialect,
      scope: scopeAt2(key.span.start),
      visibleIn: "repository",
      obstacle: isHandedOn ? `an env_file hands ${name} to a container, which may read it` : void 0
    };
  };
  return scopeAt2(file.text.length);
}
function buildArguments(tree) {
  const builds2 = servicesOf(tree).filter(({ own }) => own.some(({ yaml }) => yaml.has("build"))).map((service) => ({
    service,
    dockerfile: dockerfileOf(service, tree),
    given: service.own.toReversed().flatMap(argumentsIn)
  }));
  const receivers = (0, import_collections4.groupBy)(
    builds2.flatMap(
      ({ dockerfile: dockerfile2, given }) => given.map(({ file, nameAt }) => ({ dockerfile: dockerfile2, key: `${file.path}:${nameAt}` }))
    ),
    ({ key }) => key
  );
  const scopes = /* @__PURE__ */ new Map();
  for (const { service, dockerfile: dockerfile2, given } of builds2) {
    if (!dockerfile2 || given.length === 0) continue;
    const envs = service.own.slice(0, 1).flatMap(({ file }) => envsOf(tree).get(file) ?? []);
    for (const scope of envs.length > 0 ? [NO_VALUES, ...envs] : [NO_VALUES]) {
      const isPassed = ({ value: { text }, name }) => text === `$${name}` ? scope(name) !== void 0 : envs.includes(scope) || envs.length === 0 || !isDynamic(atDefaults(text));
      const definitions = given.filter(isPassed).map((each) => {
        const dockerfiles = receivers.get(`${each.file.path}:${each.nameAt}`)?.map((receiver) => receiver.dockerfile) ?? [];
        const unread = dockerfiles.includes(void 0) ? `${each.name} also goes to a Dockerfile that is not here` : void 0;
        return {
          ...each,
          scope,
          obstacle: each.obstacle ?? unread,
          visibleIn: [...new Set(dockerfiles.flatMap((file) => file ?? []))]
        };
      });
      (0, import_collections4.remember)(scopes, dockerfile2, () => []).push(scopeOf(definitions));
    }
  }
  return scopes;
}
function argumentsIn({ file, yaml }) {
  const args = yaml.at("build", "args");
  const elsewhere = new Set(args.has() ? servicesIn(file.yaml).at("*", "{environment,labels}", "*").nodes : []);
  const written = [
    ...args.entries().map(({ key, yaml: entry }) => ({ key, name: key.text, node: entry.select()[0], from: 0 })),
    ...args.items().select().map((node) => {
      const [name = ""] = node.text.split("=", 1);
      return { key: node, name, node: name === node.text ? void 0 : node, from: name.length + 1 };
    })
  ];
  return written.map(({ key, name, node, from }) => {
    const common = { name, nameAt: key.span.start, file, dialect: "shell" };
    if (!node)
      return { ...common, value: { ...key, text: `$${name}`, span: { start: key.span.start - 1, end: key.span.end } } };
    const obstacle = elsewhere.has(node) ? `${name} is also set in a service's environment` : numberObstacle(name, node);
    return { ...common, value: partOf(node, from), obstacle };
  });
}
var import_collections4, known2, envFilesOf;
var init_variables = __esm({
  "src/scanner/formats/compose/variables.ts"() {
    "use strict";
    import_collections4 = __toESM(require_collections(), 1);
    init_matches();
    init_links();
    init_definitions();
    init_template();
    init_syntax();
    init_services();
    known2 = /* @__PURE__ */ new WeakMap();
    envFilesOf = (file) => servicesIn(file.yaml).at("*", "env_file").items().textOr("path").map(({ text }) => beside(file, text));
  }
});

// src/scanner/formats/compose/index.ts
function otherFile(value) {
  const path = atDefaults(value.text);
  if (isDynamic(path)) return dynamic(value, "git");
  if (!/^\w+:\/\/|^git@/.test(path)) return link("file", path);
  const message = `${import_node_path3.posix.basename(path)} is a Compose file from elsewhere, which is not read; name it by a commit or a digest, and mark it with # pinfold:ignore`;
  return opaque(value, "git", { rule: "unpinnable", message }, import_node_path3.posix.basename(path));
}
function dockerfileLink(build) {
  const path = dockerfilePath(build.textOr("context")[0]?.text, build.text("dockerfile"));
  return path === void 0 ? void 0 : link("dockerfile", path);
}
function inlineDockerfile(value) {
  const image3 = /^[ \t]*FROM[ \t]+(?:--\S+[ \t]+)*([^\s@]*[:/][^\s@]*)(?!\S)/im.exec(value.text)?.[1];
  const message = `${image3} is in a dockerfile_inline, which is not edited; move that to a Dockerfile`;
  return image3 ? opaque(value, "image", { rule: "unpinnable", message }, image3) : void 0;
}
var import_node_path3, compose;
var init_compose = __esm({
  "src/scanner/formats/compose/index.ts"() {
    "use strict";
    import_node_path3 = require("node:path");
    init_matches();
    init_template();
    init_outputs();
    init_services();
    init_variables();
    compose = {
      name: "compose",
      files: ["{compose,docker-compose}.{yml,yaml}", "{compose,docker-compose}.*.{yml,yaml}"],
      likely: ["*compose*.{yml,yaml}"],
      except: ["values*"],
      recognises(text, hasName) {
        const hasServices = /(?:^[\s{]*|\n)["']?services["']?:/.test(text);
        const hasImage = /^[ \t]+(?:image|build):/m.test(text);
        if (!hasName) return hasServices && hasImage;
        return hasServices || !/^apiVersion:/m.test(text) && (hasImage || /^include:/m.test(text));
      },
      find(yaml, { text }) {
        const services = servicesIn(yaml).at("*");
        const includes = yaml.at("include", "*");
        return [
          ...services.select("image").map(imageReference),
          ...contextImages(services).map((value) => prefixedImage(value, CONTEXT_IMAGE)),
          ...services.select("build", "dockerfile_inline").map(inlineDockerfile),
          ...[...includes.and(includes.at("path").items()).select(), ...services.select("extends", "file")].map(otherFile),
          ...services.at("build").each().map(dockerfileLink),
          text.includes("$") || includes.has() || services.has("build", "args") ? link("env", ".env") : void 0
        ];
      },
      uses: composeUses,
      settle: settleServices
    };
  }
});

// src/scanner/formats/devcontainer.ts
function feature(key) {
  if (key.text.startsWith(".")) return void 0;
  if (key.text.includes("@sha256:"))
    return frozen(imageReference(key), "a feature cannot have a tag beside its digest; use the lock file");
  const message = `the feature ${key.text} is not in the lock file, and cannot have a digest beside its tag; run devcontainer upgrade`;
  return opaque(key, "image", { rule: "unpinnable", message });
}
var import_node_path4, devcontainer;
var init_devcontainer = __esm({
  "src/scanner/formats/devcontainer.ts"() {
    "use strict";
    import_node_path4 = require("node:path");
    init_matches();
    devcontainer = {
      name: "devcontainer",
      optIn: "devcontainer",
      syntax: "json",
      files: ["{,.}devcontainer.json"],
      find: (yaml) => [
        ...yaml.select("image").map(imageReference),
        // The lock file has the same shape, with an `integrity` in each entry.
        ...yaml.at("features").entries().map(({ key, yaml: entry }) => entry.has("integrity") ? void 0 : feature(key)),
        ...[...yaml.select("build", "dockerfile"), ...yaml.select("dockerFile")].map(
          ({ text }) => link("dockerfile", text)
        ),
        ...yaml.at("dockerComposeFile").items().select().map(({ text }) => link("compose", text)),
        ...(yaml.has("features") ? ["devcontainer-lock.json", ".devcontainer-lock.json"] : []).map(
          (name) => link("file", name)
        )
      ],
      settle(files) {
        for (const file of files) {
          const lock = file.linked.find(
            ({ path }) => import_node_path4.posix.basename(path) === import_node_path4.posix.basename(file.path).replace(".json", "-lock.json")
          );
          const entries = lock?.yaml.at("features").entries().filter(({ yaml }) => yaml.has("integrity")) ?? [];
          const locked = new Set(entries.map(({ key }) => key.text.toLowerCase()));
          file.references = file.references.filter(
            ({ name, state }) => state.kind !== "left" || !locked.has(name.toLowerCase())
          );
        }
      }
    };
  }
});

// src/scanner/formats/dockerfile/stages.ts
function stagesOf(instructions) {
  const stages = /* @__PURE__ */ new Map([["scratch", -1]]);
  for (const { name, words } of instructions.toReversed()) {
    const [, keyword, stage] = words;
    if (name === "FROM" && stage && keyword?.text.toUpperCase() === "AS")
      stages.set(stage.text.toLowerCase(), stage.keyAt);
  }
  return stages;
}
function isStageIn(stages, name, offset = Number.POSITIVE_INFINITY) {
  const start = name.length <= MAX_NAME && !/[:/@]/.test(name) ? /^([\w.-]+[-_.])\$/.exec(name)?.[1]?.toLowerCase() : void 0;
  if (!start) return (stages.get(name.toLowerCase()) ?? offset) < offset;
  for (const [stage, at] of stages) if (at < offset && stage.startsWith(start)) return true;
  return false;
}
function baseImages(instructions) {
  const stages = stagesOf(instructions);
  return instructions.flatMap(
    ({ name, words: [first, next] }) => name === "FROM" && first ? { value: unquoted(first), next, isStage: (text) => isStageIn(stages, text, first.keyAt) } : []
  );
}
var unquoted;
var init_stages = __esm({
  "src/scanner/formats/dockerfile/stages.ts"() {
    "use strict";
    init_matches();
    init_syntax();
    unquoted = (value) => /^(["']).*\1$/.test(value.text) ? partOf(value, 1, value.text.length - 1) : value;
  }
});

// src/scanner/formats/dockerfile/arguments.ts
function argumentUses(files, tree) {
  const builds2 = buildArguments(tree);
  return files.flatMap((file) => {
    const instructions = file.dockerfile?.instructions ?? [];
    const declared = (0, import_collections5.groupBy)(globalArguments(instructions), ({ name }) => name);
    const defaults = scopeAt(file, declared, NO_VALUES);
    const scopes = (builds2.get(file) ?? []).map((passed) => scopeAt(file, declared, passed));
    return baseImages(instructions).filter(({ value }) => isDynamic(value.text)).map(({ value, isStage }) => ({ file, value, dialect: "shell", defaults, scopes, isStage }));
  });
}
function globalArguments(instructions) {
  const firstStage = instructions.findIndex(({ name }) => name === "FROM");
  const words = instructions.slice(0, firstStage).flatMap(({ name, words: words2 }) => name === "ARG" ? words2 : []);
  return words.map((word) => {
    const [name = ""] = word.text.split("=", 1);
    return {
      name,
      nameAt: word.span.start,
      value: name === word.text ? void 0 : unquoted(partOf(word, name.length + 1))
    };
  });
}
function scopeAt(file, declared, passed, offset = file.text.length) {
  return (name) => {
    const earlier = declared.get(name)?.filter(({ nameAt: nameAt2 }) => nameAt2 < offset) ?? [];
    const given = earlier.length > 0 ? passed(name) : void 0;
    const { value, nameAt = 0 } = earlier.findLast((each) => each.value) ?? {};
    if (given || !value) return given;
    const dialect = file.text[value.span.start - 1] === "'" ? "plain" : "shell";
    return { name, nameAt, file, value, dialect, scope: scopeAt(file, declared, passed, nameAt), visibleIn: [file] };
  };
}
var import_collections5;
var init_arguments = __esm({
  "src/scanner/formats/dockerfile/arguments.ts"() {
    "use strict";
    import_collections5 = __toESM(require_collections(), 1);
    init_matches();
    init_definitions();
    init_syntax();
    init_variables();
    init_stages();
  }
});

// src/scanner/formats/dockerfile/index.ts
var dockerfile_exports = {};
__export(dockerfile_exports, {
  dockerfile: () => dockerfile
});
function recognises(text) {
  OPENING.lastIndex = PREAMBLE.lastIndex = 0;
  while (PREAMBLE.test(text)) OPENING.lastIndex = PREAMBLE.lastIndex;
  return OPENING.test(text);
}
function baseImage(value, next) {
  if (isDynamic(value.text)) return imageReference(value);
  if (next && !/^(?:as$|#)/i.test(next.text)) return malformed(value, "image", "FROM image [AS name]");
  return imageReference({ ...value, inline: false, commentFrom: value.keyAt });
}
function sourcesOf({ name, flags }) {
  return flags.flatMap((flag) => {
    if (name === "COPY" && flag.text.startsWith("--from=")) return unquoted(partOf(flag, "--from=".length));
    if (name !== "RUN" || !flag.text.startsWith("--mount=")) return [];
    const last = [...flag.text.matchAll(/(?<=^--mount=|[,"'])from=["']?([^,"']+)/gi)].at(-1);
    const end = last ? last.index + last[0].length : 0;
    return last?.[1] ? partOf(flag, end - last[1].length, end) : [];
  });
}
function sourceImage(value, stages) {
  if (isStageIn(stages, value.text) || /^\d+$/.test(value.text)) return void 0;
  if (!/^[\w.-]+$/.test(value.text)) return imageReference(value);
  const message = `${value.text} is no stage, so it is a build context or an untagged image; if it is an image, give it a tag`;
  return opaque(value, "image", { rule: "dynamic-ref", message });
}
var dockerfile, PREAMBLE, OPENING, sourceImages;
var init_dockerfile = __esm({
  "src/scanner/formats/dockerfile/index.ts"() {
    "use strict";
    init_matches();
    init_syntax();
    init_arguments();
    init_stages();
    dockerfile = {
      name: "dockerfile",
      syntax: "dockerfile",
      files: ["{dockerfile,containerfile}", "*.{dockerfile,containerfile}"],
      likely: ["*{dockerfile,containerfile}*"],
      except: ["*.{dockerignore,md,rst,patch,diff}"],
      recognises,
      find: ({ frontend, instructions }) => [
        frontend && imageReference(frontend),
        ...baseImages(instructions).map(
          ({ value, next, isStage }) => isStage(value.text) ? void 0 : baseImage(value, next)
        ),
        // Unlike FROM, these may name a later stage.
        ...sourceImages(instructions.flatMap(sourcesOf), stagesOf(instructions))
      ],
      uses: argumentUses
    };
    PREAMBLE = /\s+|#.*|\{#[\s\S]*?#\}|\{%[\s\S]*?%\}|\{\{[\s\S]*?\}\}|<%[\s\S]*?%>/y;
    OPENING = /(?:ARG|FROM|RUN|COPY|ENV|LABEL|MAINTAINER)\\?\s+[^\s=:]|arg +\w+(?:=|\s*$)|[Ff]rom[ \t]+(?:--\S+ +)*\S+(?: +[Aa][Ss] +\S+)? *$/my;
    sourceImages = (values, stages) => values.map((value) => sourceImage(value, stages));
  }
});

// src/scanner/formats/drone.ts
var SIGNED, drone;
var init_drone = __esm({
  "src/scanner/formats/drone.ts"() {
    "use strict";
    init_matches();
    SIGNED = "its file is signed, and any edit breaks that; remove the signature first, and run drone sign after";
    drone = {
      name: "drone",
      files: [".drone.{yml,yaml}"],
      recognises: (text) => /^kind: *["']?pipeline\b/m.test(text),
      find: (yaml) => {
        const steps = yaml.at("{steps,services,pipeline}", "*");
        const local = steps.filter((step) => step.text("pull") === "never").select("image");
        const images = [...local.map(localImage), ...steps.select("image").map(imageReference)];
        const isSigned = yaml.select("kind").some(({ text }) => text === "signature");
        return isSigned ? images.map((image3) => frozen(image3, SIGNED)) : images;
      }
    };
  }
});

// part:src/model/pin-breakers.ts
var require_pin_breakers = __commonJS({
  "part:src/model/pin-breakers.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/model/pin-breakers.ts"]();
  }
});

// src/scanner/urls.ts
function forgeAt(origin, { github: github2, gitlab: gitlab2 }) {
  if (origin === github2 || origin === import_resolver2.USUAL_HOSTS.github) return "github";
  return origin === gitlab2 || origin.startsWith("https://gitlab.") ? "gitlab" : "forgejo";
}
function repositoryAt(address, hosts) {
  const overHttps = address.replace(/^(?:ssh:\/\/)?git@([\w.-]+)[:/](?!\d+\/)/, "https://$1/");
  const url = URL.canParse(overHttps) ? new URL(overHttps) : void 0;
  if (!url || !(0, import_names3.isSecure)(url) || url.username || url.search) return void 0;
  const known3 = [hosts.github, hosts.gitlab, ...hosts.forgejo, ...Object.values(import_resolver2.USUAL_HOSTS)];
  const whole = url.origin + url.pathname;
  const forgeHost = known3.find((each) => whole.startsWith(`${each}/`));
  const host = forgeHost ?? url.origin;
  const path = whole.slice(host.length + 1).replace(/(?:\.git)?\/?$/, "");
  if (!(0, import_names3.isRepositoryPath)(path) || overHttps !== address && !forgeHost) return void 0;
  return { forge: forgeAt(host, hosts), host, path: forgeHost ? path.toLowerCase() : path };
}
var import_names3, import_resolver2;
var init_urls = __esm({
  "src/scanner/urls.ts"() {
    "use strict";
    import_names3 = __toESM(require_names(), 1);
    import_resolver2 = __toESM(require_resolver(), 1);
  }
});

// src/scanner/formats/github/workflow.ts
function githubServers({ github: github2 }) {
  const fallback = github2 === import_resolver3.USUAL_HOSTS.github ? [] : [{ forge: "github", host: import_resolver3.USUAL_HOSTS.github }];
  return [{ forge: "github", host: github2 }, ...fallback];
}
function workflowReferences(yaml, hosts, servers, reusable) {
  const jobs = yaml.at("jobs", "*");
  const steps = withParallel(jobs.and(yaml.at("runs")).at("steps", "*"));
  const pushes = steps.filter((step) => /(?:^|\/)docker\/build-push-action@/.test(step.text("uses") ?? ""));
  return [
    ...steps.select("uses").map((value) => uses(value, "action", servers, hosts)),
    ...jobs.select("uses").map((value) => uses(value, "workflow", reusable, hosts)),
    ...pushes.select("with", "tags").flatMap(builtTags),
    ...jobs.at("services", "*").textOr("image").map(containerImage).map(asService),
    ...jobs.at("container").textOr("image").map(containerImage),
    ...yaml.select("runs", "image").map(actionImage)
  ];
}
function withParallel(steps) {
  const levels = [steps];
  for (let inner = steps.at("parallel", "*"); inner.has() && levels.length < 20; inner = inner.at("parallel", "*")) {
    levels.push(inner);
  }
  return steps.and(...levels);
}
function uses(value, use, servers, hosts) {
  const { text } = value;
  if (text.startsWith(DOCKER)) return prefixedImage(value, DOCKER);
  if (/^(?:\.\.?|\$)(?:[/\\]|$)/.test(text)) {
    const via = text.startsWith("$") ? "repository" : "workspace";
    return link(use === "workflow" ? "workflow" : via, text.replace(/^\$/, "."));
  }
  if (isDynamic(text)) return dynamic(value, "git");
  const [name, ref] = splitAt(text);
  if (!servers && !/^https?:/i.test(name)) {
    const message = `${text} is on the server that runs it, which is not known here; pass --forgejo-host`;
    return opaque(value, "git", { rule: "unpinnable", message }, name);
  }
  const target = actionTarget(name, use, servers ?? githubServers(hosts), hosts);
  if (!ref || !target) return malformed(value, "git", "owner/repository@ref");
  const match = gitReference(value, name, ref, target);
  const breakage = (0, import_pin_breakers.pinBreakage)(target, ref);
  return breakage ? left(match, { rule: "unpinnable", message: `${text} is left as it is: ${breakage}` }) : match;
}
function actionTarget(name, use, servers, hosts) {
  const origin = /^https?:\/\/[\w.:[\]-]+(?=\/)/i.exec(name)?.[0].toLowerCase();
  const [owner, repository2 = "", ...rest] = name.slice(origin ? origin.length + 1 : 0).split("/");
  const path = `${owner}/${repository2.replace(/\.git$/, "")}`.toLowerCase();
  if (!(0, import_names4.isRepositoryPath)(path)) return void 0;
  const [first, ...others] = origin ? [{ forge: forgeAt(origin, hosts), host: origin }] : servers;
  const repositories = [
    { ...first, path },
    ...others.map((server) => ({ ...server, path }))
  ];
  return { kind: "git", repositories, use, paths: [rest.join("/")] };
}
var import_names4, import_pin_breakers, import_resolver3, DOCKER, instanceServers, containerImages, containerImage, builtTags, actionImage;
var init_workflow = __esm({
  "src/scanner/formats/github/workflow.ts"() {
    "use strict";
    import_names4 = __toESM(require_names(), 1);
    import_pin_breakers = __toESM(require_pin_breakers(), 1);
    import_resolver3 = __toESM(require_resolver(), 1);
    init_matches();
    init_urls();
    DOCKER = "docker://";
    instanceServers = ({ instance }) => instance ? [{ forge: "forgejo", host: instance }] : void 0;
    containerImages = (jobs) => jobs.at("container").and(jobs.at("services", "*")).textOr("image");
    containerImage = (value) => prefixedImage(value, value.text.startsWith(DOCKER) ? DOCKER : "");
    builtTags = (tags) => tags.text.split(/[,\n]/).flatMap((text) => text.trim() ? built({ ...tags, text: text.trim() }) : []);
    actionImage = (value) => value.text.startsWith(DOCKER) ? prefixedImage(value, DOCKER) : link("dockerfile", value.text);
  }
});

// src/scanner/formats/github/matrix.ts
function matrixUses(files) {
  const actions = files.filter(({ path, text }) => /(?:^|\/)action\.ya?ml$/.test(path) && text.includes("matrix"));
  return files.flatMap(
    (file) => file.yaml.at("jobs", "*").each().flatMap((job) => usesIn(file, job, actions))
  );
}
function usesIn(file, job, actions) {
  const images = containerImages(job).filter(({ text }) => isDynamic(text));
  const matrix = job.at("strategy", "matrix");
  if (images.length === 0 || !matrix.has()) return [];
  const hasLocalSteps = job.select("steps", "*", "uses").some(({ text }) => /^[.$]/.test(text));
  const obstacleTo = obstaclesIn(job, matrix, new Set(images), hasLocalSteps ? actions : []);
  const scopes = combinationsOf(matrix).map((combination) => (name) => {
    const [key = "", ...path] = name.split(".");
    const node = combination.get(key);
    const [value] = node ? new Yaml([node]).select(...path) : [];
    if (!value) return void 0;
    const obstacle = obstacleTo(name, value) ?? numberObstacle(`matrix.${name}`, value);
    return { name, nameAt: value.span.start, file, value, dialect: "plain", scope: NO_VALUES, visibleIn: [], obstacle };
  });
  return images.map((value) => ({ file, value, dialect: "matrix", prefix: /^docker:\/\//, scopes }));
}
function combinationsOf(matrix) {
  const axes = matrix.entries().filter(({ key }) => key.text !== "include" && key.text !== "exclude");
  let product = axes.length > 0 ? [/* @__PURE__ */ new Map()] : [];
  for (const { key, yaml } of axes) {
    const values = yaml.items().nodes;
    if (product.length * values.length > MAX_COMBINATIONS) return [/* @__PURE__ */ new Map()];
    product = product.flatMap((combination) => values.map((value) => new Map(combination).set(key.text, value)));
  }
  const [included2 = [], excluded = []] = ["include", "exclude"].map(
    (key) => matrix.at(key, "*").each().map(combinationIn)
  );
  if (included2.length + excluded.length > MAX_COMBINATIONS) return [/* @__PURE__ */ new Map()];
  product = product.filter(
    (each) => !excluded.some((entry) => [...entry].every(([key, value]) => isSame(each.get(key), value)))
  );
  const own = new Set(axes.map(({ key }) => key.text));
  const added = included2.filter((entry) => {
    const fitting = product.filter(
      (each) => [...entry].every(([key, value]) => !own.has(key) || isSame(each.get(key), value))
    );
    for (const each of fitting) for (const [key, value] of entry) if (!own.has(key)) each.set(key, value);
    return fitting.length === 0;
  });
  const isOpen = matrix.and(matrix.at("include")).select().length > 0;
  return [...product, ...added, ...isOpen ? [/* @__PURE__ */ new Map()] : []];
}
function obstaclesIn(job, matrix, images, actions) {
  const title = job.text("name") ?? "";
  const others = job.select("**").filter((value) => !images.has(value) && value.text.includes("matrix"));
  const isShared = job.at("strategy").at("**").nodes.some((node) => node.kind !== "scalar" && node.usedUnder);
  return (name, value) => {
    const [key = ""] = name.split(".");
    if (!/\$\{\{.*\bmatrix\b/.test(title) || readsMatrix(title, name))
      return `matrix.${name} shows in the job's name, which branch protection matches, unless a name is made of other matrix keys`;
    if (others.some(({ text, keyAt }) => readsMatrix(text, name) && (text.includes("${{") || isCondition(job, keyAt))))
      return `the job reads matrix.${name} elsewhere too`;
    const action = actions.find(({ text }) => text.match(/\$\{\{.*|\bif:.*/g)?.some((line) => readsMatrix(line, name)));
    if (action) return `${action.path} reads matrix.${name} too`;
    if (isShared) return "an alias shares this matrix";
    const places = [matrix.at(key, "*"), matrix.at("{include,exclude}", "*", key)];
    const isMatched = places.every((each) => each.select("**").some(({ text }) => text === value.text));
    return isMatched ? `an include or exclude matches the text ${value.text}` : void 0;
  };
}
function readsMatrix(text, name) {
  return [...text.replace(/\[["']([\w-]+)["']\]/g, ".$1").matchAll(/(?<![\w./-])matrix((?:\.[\w-]+)*)(?![\w-])/g)].some(
    ([, path = ""]) => `.${name}.`.toLowerCase().startsWith(`${path}.`.toLowerCase())
  );
}
var MAX_COMBINATIONS, combinationIn, isSame, isCondition;
var init_matrix = __esm({
  "src/scanner/formats/github/matrix.ts"() {
    "use strict";
    init_matches();
    init_definitions();
    init_select();
    init_workflow();
    MAX_COMBINATIONS = 2e3;
    combinationIn = (yaml) => new Map(yaml.entries().flatMap(({ key, value }) => value ? [[key.text, value]] : []));
    isSame = (a, b) => a === b || a?.kind === "scalar" && b.kind === "scalar" && a.text === b.text;
    isCondition = (job, keyAt) => job.select("**", "if").some((value) => value.keyAt === keyAt);
  }
});

// src/scanner/formats/github/index.ts
var github_exports = {};
__export(github_exports, {
  github: () => github
});
var github;
var init_github = __esm({
  "src/scanner/formats/github/index.ts"() {
    "use strict";
    init_matrix();
    init_workflow();
    github = {
      name: "github",
      files: [".github/workflows/**/*.{yml,yaml}", "{,.github/}workflow-templates/*.{yml,yaml}", "action.{yml,yaml}"],
      // Their generator pins them, and would undo any edit.
      except: [".github/workflows/**/*.lock.{yml,yaml}"],
      recognises: (text) => /^runs:/m.test(text) || /^jobs:/m.test(text) && /^["']?on["']?:|^\s+runs-on:/m.test(text),
      uses: matrixUses,
      find: (yaml, { hosts }) => workflowReferences(yaml, hosts, githubServers(hosts), githubServers(hosts))
    };
  }
});

// src/scanner/formats/forgejo.ts
function forgejoServers({ forgejo: [first, ...others] }) {
  const server = (host) => ({ forge: "forgejo", host });
  return [server(first), ...others.map(server)];
}
var forgejo;
var init_forgejo = __esm({
  "src/scanner/formats/forgejo.ts"() {
    "use strict";
    init_github();
    init_workflow();
    forgejo = {
      name: "forgejo",
      files: [".forgejo/workflows/**/*.{yml,yaml}", ".forgejo/**/action.{yml,yaml}"],
      uses: github.uses,
      find: (yaml, { hosts }) => workflowReferences(yaml, hosts, forgejoServers(hosts), instanceServers(hosts))
    };
  }
});

// src/scanner/formats/gitea.ts
var gitea;
var init_gitea = __esm({
  "src/scanner/formats/gitea.ts"() {
    "use strict";
    init_github();
    init_workflow();
    gitea = {
      name: "gitea",
      files: [".gitea/workflows/**/*.{yml,yaml}", ".gitea/**/action.{yml,yaml}"],
      uses: github.uses,
      find: (yaml, { hosts }) => workflowReferences(yaml, hosts, githubServers(hosts), instanceServers(hosts))
    };
  }
});

// src/scanner/formats/gitlab/images.ts
function placesOf(holders, key) {
  const services = holders.at("services", "*");
  return key === "image" ? holders.at(key) : holders.at(key).and(services, services.items());
}
function pipelineImages(root, jobs) {
  const [images, services] = [placesOf(root.and(jobs), "image"), placesOf(root.and(jobs), "services")];
  const places = images.and(services);
  return [
    ...services.textOr("name").map(pipelineImage).map(asService),
    ...images.textOr("name").map(pipelineImage),
    ...places.and(places.at("name")).nodes.map(borrowedImage)
  ];
}
function borrowedImage(node) {
  const path = node.kind === "list" && node.tag === "!reference" ? node.items.filter((item) => item.kind === "scalar") : [];
  const text = path.slice(0, 9).map((item) => item.text).join(", ");
  const isScanned = /^(?:[^,]+, )?(?:image|services)(?:, name)?$/.test(text);
  return path[0] && !isScanned ? dynamic({ ...path[0], text: `!reference [${text}]` }, "image") : void 0;
}
function pipelineImage(value) {
  const prefix = PROXY.exec(value.text)?.[0] ?? "";
  const match = prefixedImage(value, prefix);
  const [, name = "", read2 = "", bare, braced] = /^([^$]*?)([:@]?\$(?:(\w+)|\{(\w+)\}))$/.exec(value.text.slice(prefix.length, 700)) ?? [];
  const key = bare ?? braced;
  const parsed = read2.startsWith("$") ? void 0 : (0, import_names5.parseImage)(name);
  if (!match || !key || name !== "" && (!parsed || parsed.tag)) return match;
  const { span } = partOf(value, value.text.length - read2.length);
  return { ...match, site: { kind: "reader", span, key, image: parsed?.image } };
}
var import_names5, PROXY;
var init_images = __esm({
  "src/scanner/formats/gitlab/images.ts"() {
    "use strict";
    import_names5 = __toESM(require_names(), 1);
    init_matches();
    init_syntax();
    PROXY = /^\$\{?CI_DEPENDENCY_PROXY_(?:DIRECT_)?GROUP_IMAGE_PREFIX\}?\//;
  }
});

// part:src/versions/version.ts
var require_version = __commonJS({
  "part:src/versions/version.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/versions/version.ts"]();
  }
});

// src/scanner/syntax/yaml/next-entry.ts
function nextEntry({ inline: inline2, outer, keyAt }, text) {
  if (inline2) return { span: { start: outer.end, end: outer.end }, lead: ", " };
  const breaks = /\r\n?|\n|$/g;
  breaks.lastIndex = outer.end;
  const { 0: ending = "", index = text.length } = breaks.exec(text) ?? {};
  let lineStart = keyAt;
  while (lineStart > 0 && !/[\r\n]/.test(text.charAt(lineStart - 1))) lineStart--;
  const lead = (ending || (text[lineStart - 2] === "\r" ? "\r\n" : "\n")) + " ".repeat(keyAt - lineStart);
  return { span: { start: index, end: index }, lead };
}
var init_next_entry = __esm({
  "src/scanner/syntax/yaml/next-entry.ts"() {
    "use strict";
  }
});

// src/scanner/formats/gitlab/includes.ts
function read(yaml, context) {
  const [component] = yaml.select("component");
  if (component) return withReceiver(componentReference(component, context));
  const [project] = yaml.select("project");
  if (project) return projectInclude(project, yaml, context);
  const [remote] = yaml.textOr("remote");
  if (remote && (isUrl(remote.text) || yaml.has("remote"))) {
    const receiver = isDynamic(remote.text) ? void 0 : { kind: "url", url: remote.text };
    return { match: remoteReference(remote, yaml, context), receiver };
  }
  const [local] = yaml.textOr("local");
  if (!local || !isDynamic(local.text))
    return local ? { local: local.text, receiver: { kind: "local", path: local.text } } : {};
  const message = `${(0, import_words2.clipped)(local.text)} is built from variables, so it is not followed; list such files under the config's files`;
  return { match: opaque(local, "git", { rule: "dynamic-ref", message }) };
}
function withReceiver(match) {
  const { target, written } = match;
  return { match, receiver: target.kind === "git" ? { ...target, ref: written } : void 0 };
}
function projectTarget(host, project, use, paths) {
  const path = project.replace(/^\/|\/$/g, "").toLowerCase();
  return (0, import_names6.isRepositoryPath)(path) ? { kind: "git", repositories: [{ forge: "gitlab", host, path }], use, paths } : void 0;
}
function componentReference(value, { hosts }) {
  const [name, ref] = splitAt(value.text);
  const own = (0, import_names6.withoutScheme)(hosts.gitlab);
  const address = name.replace(OWN_SERVER, (server) => server.includes("FQDN") ? own : own.split("/")[0] ?? "");
  if (isDynamic(address)) return dynamic(value, "git");
  const isOwn = address.toLowerCase().startsWith(`${own}/`);
  const host = isOwn ? own : (address.split("/")[0] ?? "").toLowerCase();
  const [project, component] = [import_node_path5.posix.dirname(address.slice(host.length)), import_node_path5.posix.basename(address)];
  const target = projectTarget(isOwn ? hosts.gitlab : `https://${host}`, project, "component", [component]);
  const isWellFormed = target && ref && (isOwn || /^[\w.-]+(?::\d+)?$/.test(host));
  return isWellFormed ? gitReference(value, name, ref, target) : malformed(value, "git", "host/project/name@version");
}
function projectInclude(project, yaml, { hosts }) {
  const [ref] = yaml.select("ref");
  if (isDynamic(project.text)) return ref && (0, import_names6.isCommit)(ref.text) ? {} : { match: dynamic(project, "git") };
  const files = yaml.at("file").items().select();
  const target = projectTarget(
    hosts.gitlab,
    project.text,
    "include",
    files.map(({ text }) => text)
  );
  if (!target) return { match: malformed(project, "git", "group/project") };
  if (ref) return withReceiver(gitReference(ref, project.text, ref.text, target));
  const message = `${project.text} is included with no ref, so it follows its default branch; add a ref that names a release`;
  return { match: opaque(project, "git", { rule: "unpinnable", message }), receiver: { ...target, ref: "HEAD" } };
}
function isVersioned({ pathname, searchParams }) {
  return [...pathname.split("/"), ...searchParams.values()].some((part) => {
    const version = (0, import_version.parseVersion)(part);
    return (0, import_names6.isCommit)(part) || version !== void 0 && (0, import_version.isExact)(version);
  });
}
function remoteReference(value, yaml, { text }) {
  if (isDynamic(value.text)) return dynamic(value, "git");
  const url = URL.canParse(value.text) ? new URL(value.text) : void 0;
  if (!url) return malformed(value, "git", "https://host/path");
  const name = url.origin + url.pathname;
  const unpinnable = (why) => opaque(value, "git", { rule: "unpinnable", message: `${name} ${why}` }, name);
  if (url.username || url.password) return unpinnable("is fetched with a password; use include:project with a ref");
  const pin = yaml.text("integrity");
  if (!pin) {
    if (!isVersioned(url)) return unpinnable("holds no commit or exact version, so it may change; name one in the URL");
    if (!(0, import_names6.isSecure)(url)) return unpinnable("is not fetched over HTTPS; use an https:// address");
    if (!yaml.has("remote")) return unpinnable("has no room for an integrity key; write the entry as remote: URL");
  }
  const state = pin ? { kind: "pinned", pin } : { kind: "floating", ref: name };
  return {
    kind: "reference",
    value,
    name,
    target: { kind: "url", url: url.href },
    state,
    site: { kind: "integrity", ...nextEntry(value, text) },
    written: ""
  };
}
var import_node_path5, import_names6, import_words2, import_version, OWN_SERVER, isUrl, includeEntries, includeReferences;
var init_includes = __esm({
  "src/scanner/formats/gitlab/includes.ts"() {
    "use strict";
    import_node_path5 = require("node:path");
    import_names6 = __toESM(require_names(), 1);
    import_words2 = __toESM(require_words(), 1);
    import_version = __toESM(require_version(), 1);
    init_matches();
    init_next_entry();
    OWN_SERVER = /^\$(?:CI_SERVER_(?:FQDN|HOST)|\{CI_SERVER_(?:FQDN|HOST)\})(?::\$\{?CI_SERVER_PORT\}?)?(?=\/)/;
    isUrl = (text) => /^https?:\/\//i.test(text);
    includeEntries = (holders, context) => holders.at("include").items().items().each().map((yaml) => ({ yaml, ...read(yaml, context) }));
    includeReferences = ({ local, match }) => local === void 0 ? [match, link("outside", "")] : [link("include", local)];
  }
});

// src/scanner/formats/gitlab/pipelines.ts
function pipelinesOf(all) {
  const neighbours = new Map(all.map((file) => [file, [...file.linked]]));
  for (const file of all) for (const included2 of file.linked) (0, import_collections6.remember)(neighbours, included2, () => []).push(file);
  const pipelines = /* @__PURE__ */ new Map();
  for (const first of all) {
    if (pipelines.has(first)) continue;
    const connected = /* @__PURE__ */ new Set([first]);
    for (const file of connected) for (const next of neighbours.get(file) ?? []) connected.add(next);
    const files = [...connected];
    const pipeline = { files, reachesOutside: files.some(({ links }) => links.some(({ via }) => via === "outside")) };
    for (const file of files) pipelines.set(file, pipeline);
  }
  return pipelines;
}
var import_collections6, NOT_JOBS, jobsIn;
var init_pipelines = __esm({
  "src/scanner/formats/gitlab/pipelines.ts"() {
    "use strict";
    import_collections6 = __toESM(require_collections(), 1);
    NOT_JOBS = /* @__PURE__ */ new Set(["include", "stages", "variables", "workflow"]);
    jobsIn = (yaml) => yaml.entries().filter(({ key }) => !NOT_JOBS.has(key.text));
  }
});

// part:src/model/kept.ts
var require_kept = __commonJS({
  "part:src/model/kept.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/model/kept.ts"]();
  }
});

// part:src/model/rewrite.ts
var require_rewrite = __commonJS({
  "part:src/model/rewrite.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/rewrite.ts"]();
  }
});

// part:src/model/encoding.ts
var require_encoding = __commonJS({
  "part:src/model/encoding.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/encoding.ts"]();
  }
});

// part:src/model/finding.ts
var require_finding = __commonJS({
  "part:src/model/finding.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/finding.ts"]();
  }
});

// part:src/model/text.ts
var require_text = __commonJS({
  "part:src/model/text.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/text.ts"]();
  }
});

// src/scanner/read.ts
var read_exports = {};
__export(read_exports, {
  glance: () => glance,
  readFile: () => readFile,
  unreadable: () => unreadable
});
function readFile(source, path, parse) {
  let decoded;
  try {
    const bytes = source.read(path, import_encoding.MAX_FILE_SIZE + 1);
    if (bytes.length > import_encoding.MAX_FILE_SIZE) throw new Excludable("it is over 5 MB; split it");
    decoded = (0, import_encoding.decode)(bytes);
    return { kind: "read", value: parse(decoded) };
  } catch (error) {
    if (!(error instanceof Unreadable) && !(0, import_errors.codeOf)(error)) throw error;
    return { kind: "unreadable", finding: unreadable(path, error, decoded?.text), cause: explain(error) };
  }
}
function glance(source, path, most = import_encoding.MAX_FILE_SIZE) {
  try {
    return (0, import_encoding.decode)(source.read(path, most)).text;
  } catch (error) {
    if ((0, import_errors.codeOf)(error)) return void 0;
    throw error;
  }
}
function unreadable(path, error, text = "") {
  const isKnown = error instanceof Unreadable;
  const offset = isKnown ? Math.min(error.offset, text.length) : 0;
  const otherwise = !isKnown || error instanceof Excludable ? ", or leave it out with --exclude" : "";
  const place = { path, ...new import_text.Lines(text).position(offset), span: { start: offset, end: offset } };
  return (0, import_finding.finding)(place, "unreadable-file", explain(error) + otherwise);
}
var import_encoding, import_errors, import_finding, import_text, explain;
var init_read = __esm({
  "src/scanner/read.ts"() {
    "use strict";
    import_encoding = __toESM(require_encoding(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_finding = __toESM(require_finding(), 1);
    import_text = __toESM(require_text(), 1);
    init_syntax();
    explain = (error) => `cannot be read: ${error instanceof Unreadable ? error.message : `${(0, import_errors.causeOf)(error)}; make it readable`}`;
  }
});

// src/scanner/repository/mentions.ts
function mentionAt(path, text, { 0: whole, 1: name = "", index }) {
  const end = index + whole.length;
  const offset = end - name.length;
  const [above, below] = [text.slice(Math.max(0, offset - CONTEXT), offset), text.slice(end, end + CONTEXT)];
  const before = above.slice(Math.max(above.lastIndexOf("\n"), above.lastIndexOf("\r")) + 1);
  return { path, offset, before, after: below.split(/[\r\n]/, 1)[0] ?? "" };
}
var import_collections7, MAX_SIZE, MAX_KEPT, FEW2, CONTEXT, STORED, Mentions, patternFor, detached, readAfter, isIdle;
var init_mentions = __esm({
  "src/scanner/repository/mentions.ts"() {
    "use strict";
    import_collections7 = __toESM(require_collections(), 1);
    init_read();
    MAX_SIZE = 20 * 1024 * 1024;
    MAX_KEPT = 2e4;
    FEW2 = 50;
    CONTEXT = 300;
    STORED = /^\{\s*"format": "pinfold-/;
    Mentions = class {
      #source;
      #expected = /* @__PURE__ */ new Set();
      /** For each name, the files that have it, with its mentions there if they were kept. */
      #found = /* @__PURE__ */ new Map();
      #room = MAX_KEPT;
      constructor(source) {
        this.#source = source;
      }
      /** False for a tree whose files cannot all be read, where no variable is known to be safe to change. */
      get areKnown() {
        return this.#source.everyFile !== void 0;
      }
      /** Has the next search look for these names too. */
      expect(names) {
        for (const name of names) if (!this.#found.has(name)) this.#expected.add(name);
      }
      /** The files in which a name stands as a whole word. */
      filesWith(name) {
        return [...this.#filesOf(name).keys()];
      }
      /** The first mention of a name that passes a test, in these files or in any. */
      find(name, test2, paths = this.filesWith(name)) {
        const files = this.#filesOf(name);
        for (const path of paths.filter((each) => files.has(each))) {
          for (const mention of files.get(path) ?? this.#readAgain(name, path)) if (test2(mention)) return mention;
        }
        return void 0;
      }
      #filesOf(name) {
        if (!this.#found.has(name)) this.#search(this.#expected.add(name));
        return this.#found.get(name) ?? /* @__PURE__ */ new Map();
      }
      #search(names) {
        for (const name of names) this.#found.set(name, /* @__PURE__ */ new Map());
        const words = [...names].filter((name) => /^\w+$/.test(name));
        const pattern = patternFor(names.size <= FEW2 ? words : ["\\w+"]);
        for (const path of words.length > 0 && this.#source.everyFile?.() || []) {
          const text = glance(this.#source, path, MAX_SIZE) ?? "";
          if (STORED.test(text.slice(0, 40))) continue;
          for (const found of text.matchAll(pattern)) {
            const files = names.has(found[1] ?? "") ? this.#found.get(found[1] ?? "") : void 0;
            if (!files) continue;
            if (this.#room-- > 0) (0, import_collections7.remember)(files, path, () => [])?.push(detached(mentionAt(path, text, found)));
            else files.set(path, void 0);
          }
        }
        names.clear();
      }
      *#readAgain(name, path) {
        const text = glance(this.#source, path, MAX_SIZE) ?? "";
        for (const found of text.matchAll(patternFor([name]))) yield mentionAt(path, text, found);
      }
    };
    patternFor = (words) => new RegExp(`(?:\\\\[sb]|\\b)(${words.join("|")})\\b`, "g");
    detached = (mention) => structuredClone(mention);
    readAfter = ({ before }) => /(.)\$(?:\{|\[\[ *inputs\.)?$/.exec(before)?.[1];
    isIdle = ({ before, path }) => /(?:^|\s)#[^"']*$|\$\{\w+:?\?[^${}]*$/.test(before) || /\.(?:md|rst|adoc|html)$/i.test(path);
  }
});

// src/scanner/syntax/heap.ts
var heap_exports = {};
__export(heap_exports, {
  OutOfRoom: () => OutOfRoom,
  needRoomFor: () => needRoomFor,
  watchMemory: () => watchMemory
});
function needRoom(share, more = 0) {
  const heap = process.getBuiltinModule?.("node:v8").getHeapStatistics();
  if (!heap || heap.used_heap_size + more < heap.heap_size_limit * share) return;
  throw new OutOfRoom("it needs more memory than Node may use; raise --max-old-space-size in NODE_OPTIONS");
}
function watchMemory(share = 0.7) {
  let steps = 0;
  return () => {
    if (++steps % STEPS_PER_LOOK === 0) needRoom(share);
  };
}
function needRoomFor(references) {
  if (references > FEW_REFERENCES) needRoom(0.9, references * PER_REFERENCE);
}
var STEPS_PER_LOOK, PER_REFERENCE, FEW_REFERENCES, OutOfRoom;
var init_heap = __esm({
  "src/scanner/syntax/heap.ts"() {
    "use strict";
    init_syntax();
    STEPS_PER_LOOK = 2e4;
    PER_REFERENCE = 3500;
    FEW_REFERENCES = 5e3;
    OutOfRoom = class extends Unreadable {
    };
  }
});

// src/scanner/syntax/yaml/cursor.ts
var GIVE_UP, MARKER, Cursor;
var init_cursor = __esm({
  "src/scanner/syntax/yaml/cursor.ts"() {
    "use strict";
    init_heap();
    GIVE_UP = /* @__PURE__ */ Symbol("not everyday YAML");
    MARKER = /(?:---|\.\.\.)(?=\s|$)/y;
    Cursor = class {
      text;
      breaks = [];
      #tick = watchMemory();
      at = 0;
      lineStart = 0;
      /** The indent of the line at hand, or -1 at the end of a document. */
      indent = 0;
      constructor(text) {
        this.text = text;
      }
      sees(pattern, at = this.at) {
        pattern.lastIndex = at;
        return pattern.test(this.text);
      }
      take(pattern) {
        if (!this.sees(pattern)) return void 0;
        const start = this.at;
        this.at = pattern.lastIndex;
        return this.text.slice(start, this.at);
      }
      afterSpaces(from = this.at) {
        let at = from;
        while (this.text[at] === " ") at++;
        return at;
      }
      isLineEnd(at) {
        return at >= this.text.length || this.text[at] === "\n" || this.text[at] === "\r";
      }
      lineAfter(at) {
        return this.text.indexOf("\n", at) + 1 || this.text.length;
      }
      /** Moves past the rest of a line, which may hold only a comment. */
      endLine() {
        const next = this.lineAfter(this.at);
        const end = next - (this.text[next - 1] !== "\n" ? 0 : this.text[next - 2] === "\r" ? 2 : 1);
        const at = this.afterSpaces();
        if (this.text[at] === "#" && (at === this.lineStart || this.text[at - 1] === " ")) this.breaks.push(at);
        else if (!this.isLineEnd(at)) throw GIVE_UP;
        if (end < next) this.breaks.push(end);
        this.at = this.lineStart = next;
        this.#tick();
      }
      skipToContent() {
        for (this.at = this.afterSpaces(); this.at < this.text.length; this.at = this.afterSpaces()) {
          if (this.text[this.at] !== "#" && !this.isLineEnd(this.at)) break;
          this.endLine();
        }
        const isEnd = this.at >= this.text.length || this.sees(MARKER, this.lineStart);
        this.indent = isEnd ? -1 : this.at - this.lineStart;
      }
      nextLine() {
        this.endLine();
        this.skipToContent();
      }
      /** The first line from `from` that is not blank. */
      contentAfter(from) {
        for (let start = from; ; start = this.lineAfter(start)) {
          const content = this.afterSpaces(start);
          if (content >= this.text.length || !this.isLineEnd(content)) return { start, content };
        }
      }
    };
  }
});

// src/scanner/syntax/yaml/everyday.ts
function readEveryday(text) {
  if (LONG_LINE.test(text)) return void 0;
  try {
    return new Reader(text).read();
  } catch (error) {
    if (error === GIVE_UP) return void 0;
    throw error;
  }
}
var PLAIN, FLOW_PLAIN, CONTINUED, QUOTED, ANCHOR, ALIAS, BLOCK_HEADER, DASH, COLON, MAX_DEPTH2, LONG_LINE, NO_TOKENS, DASH_TOKEN, Reader;
var init_everyday = __esm({
  "src/scanner/syntax/yaml/everyday.ts"() {
    "use strict";
    init_cursor();
    PLAIN = /(?:[^\s,[\]{}#&*!|>'"%@`?:-]|-(?=\S))(?:[^\s:]|:(?=\S)| +(?=[^\s#:]|:\S))*/y;
    FLOW_PLAIN = /(?:[^\s,[\]{}#&*!|>'"%@`?:-]|-(?=\w))(?:[^\s:,[\]{}]|:(?=[\w/])| +(?=[^\s#:,[\]{}]))*/y;
    CONTINUED = /(?:[^\s:#]|:(?=\S))(?:[^\s:]|:(?=\S)| +(?=[^\s#:]|:\S))*/y;
    QUOTED = /'(?:[^'\n]|'')*'|"(?:[^"\\\n]|\\.)*"/y;
    ANCHOR = /&[\w-]+(?=\s)/y;
    ALIAS = /\*[\w-]+(?=[\s,\]}]|$)/y;
    BLOCK_HEADER = /[|>][1-9]?[+-]?(?=\s|$)/y;
    DASH = /-(?= |\r?\n|$)/y;
    COLON = /:(?= |\r?\n|$)/y;
    MAX_DEPTH2 = 60;
    LONG_LINE = /^[^\n]{4000}/m;
    NO_TOKENS = [];
    DASH_TOKEN = { type: "seq-item-ind", offset: 0, indent: 0, source: "-" };
    Reader = class extends Cursor {
      #depth = 0;
      read() {
        const tokens = [];
        this.skipToContent();
        while (this.at < this.text.length) {
          if (this.indent < 0) {
            if (this.take(MARKER) !== "---") throw GIVE_UP;
            this.nextLine();
          }
          const value = this.indent < 0 ? void 0 : this.#collection();
          if (this.indent >= 0) throw GIVE_UP;
          tokens.push({ type: "document", offset: 0, start: NO_TOKENS, value });
        }
        return { tokens, breaks: this.breaks };
      }
      #scalar(plain) {
        const offset = this.at;
        const first = this.text[offset];
        const source = this.take(first === "'" || first === '"' ? QUOTED : first === "*" ? ALIAS : plain);
        const type = first === "'" ? "single-quoted-scalar" : first === '"' ? "double-quoted-scalar" : first === "*" ? "alias" : "scalar";
        return source === void 0 ? void 0 : { type, offset, indent: 0, source };
      }
      #key(plain) {
        const start = this.at;
        const key = this.#scalar(plain);
        if (key && key.type !== "alias" && this.take(COLON)) return key;
        this.at = start;
        return void 0;
      }
      #isCollection() {
        const start = this.at;
        const isFound = this.sees(DASH) || this.#key(PLAIN) !== void 0;
        this.at = start;
        return isFound;
      }
      /** The list or the mapping that starts here. */
      #collection() {
        if (++this.#depth > MAX_DEPTH2) throw GIVE_UP;
        const head = { offset: this.at, indent: this.at - this.lineStart };
        const token = this.sees(DASH) ? { type: "block-seq", ...head, items: [] } : { type: "block-map", ...head, items: [] };
        for (this.indent = head.indent; this.indent === head.indent; ) {
          if (token.type === "block-seq") {
            if (!this.take(DASH)) break;
            const { props, value } = this.#slot(head.indent, true);
            token.items.push({ start: value ? props : [DASH_TOKEN, ...props], value });
          } else {
            const key = this.#key(PLAIN);
            if (!key) throw GIVE_UP;
            const { props, value } = this.#slot(head.indent, false);
            token.items.push({ start: NO_TOKENS, key, sep: props, value });
          }
        }
        if (this.indent > head.indent) throw GIVE_UP;
        this.#depth--;
        return token;
      }
      /** What follows a dash or a key's colon, in a collection at `indent`. */
      #slot(indent, isItem) {
        this.at = this.afterSpaces();
        if (isItem && this.#isCollection()) return { props: NO_TOKENS, value: this.#collection() };
        const anchor = this.take(ANCHOR);
        const props = anchor ? [{ type: "anchor", offset: 0, indent, source: anchor }] : NO_TOKENS;
        this.at = this.afterSpaces();
        if (this.text[this.at] === "#" || this.isLineEnd(this.at)) {
          this.nextLine();
          if (this.indent < indent || this.indent === indent && (isItem || !this.sees(DASH))) return { props };
          if (!this.#isCollection()) throw GIVE_UP;
          return { props, value: this.#collection() };
        }
        const value = this.sees(BLOCK_HEADER) ? this.#blockScalar(indent) : this.#lineValue(indent);
        if (anchor && value.type === "alias") throw GIVE_UP;
        this.skipToContent();
        return { props, value };
      }
      #lineValue(indent) {
        const value = this.#flow(PLAIN);
        for (let end = this.at; value.type === "scalar" && this.isLineEnd(this.afterSpaces(end)); end = this.at) {
          const { start, content } = this.contentAfter(this.lineAfter(end));
          if (content - start <= indent || !this.sees(CONTINUED, content)) break;
          [this.lineStart, this.at] = [start, CONTINUED.lastIndex];
          value.source = this.text.slice(value.offset, this.at);
        }
        this.endLine();
        return value;
      }
      #blockScalar(indent) {
        const offset = this.at;
        const source = this.take(BLOCK_HEADER) ?? "";
        const rest = this.at;
        this.endLine();
        const body = this.at;
        let line = this.contentAfter(body);
        const first = line.content - line.start;
        const depth = /\d/.test(source) ? indent + Number(source[1]) : first;
        if (first < depth || depth <= indent || line.content >= this.text.length || this.text[line.content] === "	")
          throw GIVE_UP;
        for (; line.content < this.text.length && line.content - line.start >= depth; line = this.contentAfter(this.at)) {
          this.at = this.lineStart = this.lineAfter(line.content);
        }
        const props = [
          { type: "block-scalar-header", offset, indent, source },
          { type: "newline", offset: rest, indent, source: this.text.slice(rest, body) }
        ];
        return { type: "block-scalar", offset, indent, props, source: this.text.slice(body, this.at) };
      }
      /** A scalar, or brackets that close on the same line. */
      #flow(plain) {
        const offset = this.at;
        const opener = this.text.charAt(offset);
        const scalar = opener === "[" || opener === "{" ? void 0 : this.#scalar(plain);
        if (scalar) return scalar;
        if (opener !== "[" && opener !== "{" || ++this.#depth > MAX_DEPTH2) throw GIVE_UP;
        const items = [];
        const closer = opener === "[" ? "]" : "}";
        for (this.at = this.afterSpaces(offset + 1); this.text[this.at] !== closer; ) {
          const key = opener === "{" ? this.#key(FLOW_PLAIN) : void 0;
          if (opener === "{" && !key) throw GIVE_UP;
          this.at = this.afterSpaces();
          items.push({ start: NO_TOKENS, key, sep: key && NO_TOKENS, value: this.#flow(FLOW_PLAIN) });
          this.at = this.afterSpaces();
          if (this.text[this.at] === ",") this.at = this.afterSpaces(this.at + 1);
          else if (this.text[this.at] !== closer) throw GIVE_UP;
        }
        this.at++;
        this.#depth--;
        const type = opener === "[" ? "flow-seq-start" : "flow-map-start";
        return {
          type: "flow-collection",
          offset,
          indent: 0,
          start: { type, offset, indent: 0, source: opener },
          items,
          end: NO_TOKENS
        };
      }
    };
  }
});

// part:node_modules/yaml/browser/index.js
var require_browser = __commonJS({
  "part:node_modules/yaml/browser/index.js"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./yaml.js")["node_modules/yaml/browser/index.js"]();
    module2.exports = { get Composer() {
      return load().Composer;
    }, get Document() {
      return load().Document;
    }, get Schema() {
      return load().Schema;
    }, get YAMLError() {
      return load().YAMLError;
    }, get YAMLParseError() {
      return load().YAMLParseError;
    }, get YAMLWarning() {
      return load().YAMLWarning;
    }, get Alias() {
      return load().Alias;
    }, get isAlias() {
      return load().isAlias;
    }, get isCollection() {
      return load().isCollection;
    }, get isDocument() {
      return load().isDocument;
    }, get isMap() {
      return load().isMap;
    }, get isNode() {
      return load().isNode;
    }, get isPair() {
      return load().isPair;
    }, get isScalar() {
      return load().isScalar;
    }, get isSeq() {
      return load().isSeq;
    }, get Pair() {
      return load().Pair;
    }, get Scalar() {
      return load().Scalar;
    }, get YAMLMap() {
      return load().YAMLMap;
    }, get YAMLSeq() {
      return load().YAMLSeq;
    }, get CST() {
      return load().CST;
    }, get Lexer() {
      return load().Lexer;
    }, get LineCounter() {
      return load().LineCounter;
    }, get Parser() {
      return load().Parser;
    }, get parse() {
      return load().parse;
    }, get parseAllDocuments() {
      return load().parseAllDocuments;
    }, get parseDocument() {
      return load().parseDocument;
    }, get stringify() {
      return load().stringify;
    }, get visit() {
      return load().visit;
    }, get visitAsync() {
      return load().visitAsync;
    } };
  }
});

// src/scanner/syntax/yaml/tokens.ts
var tokens_exports = {};
__export(tokens_exports, {
  readInFull: () => readInFull
});
function readInFull(text) {
  const strict = tokenize(text, new import_yaml.Lexer());
  const error = syntaxError(strict.tokens);
  if (!error) return strict;
  strict.tokens.length = 0;
  const lenient = tokenize(text, lenientLexer(text));
  if (!syntaxError(lenient.tokens)) return lenient;
  const pasted = /[:-]\u00a0|^\u00a0|^```/m.exec(text);
  if (!pasted) throw error;
  throw invalidYaml(
    `it holds ${pasted[0] === "```" ? "a Markdown fence" : "a no-break space"}, as pasted text may`,
    pasted.index
  );
}
function tokenize(text, lexer) {
  const parser = new import_yaml.Parser();
  const tokens = [];
  const breaks = [];
  const tick = watchMemory(0.45);
  let previous = "";
  for (const lexeme of lexer.lex(text)) {
    const first = lexeme[0];
    if ((first === "\n" || first === "#" || first === "\r") && previous !== SCALAR_FOLLOWS) breaks.push(parser.offset);
    previous = lexeme;
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (parser.stack.length > MAX_DEPTH + 2) throw tooDeep(parser.offset - lexeme.length);
    tick();
  }
  for (const token of parser.end()) tokens.push(token);
  return { tokens, breaks };
}
function syntaxError(tokens) {
  const stray = tokens.find((token) => token.type === "error");
  const composer = new import_yaml.Composer({ schema: "failsafe", uniqueKeys: false, strict: false });
  for (const { errors } of composer.compose(stray ? tokens.slice(0, tokens.indexOf(stray) + 1) : tokens, true)) {
    const [error] = errors;
    if (error) return invalidYaml(error.message, error.pos[0]);
  }
  return void 0;
}
function lenientLexer(text) {
  const lexer = new import_yaml.Lexer();
  const isInside = () => Reflect.get(lexer, "flowLevel") > 0 || /["']/.test(text.charAt(Reflect.get(lexer, "pos")));
  let indent = 0;
  return Object.defineProperty(lexer, "indentNext", {
    get: () => isInside() ? 0 : indent,
    set: (value) => {
      indent = value;
    }
  });
}
var import_yaml, SCALAR_FOLLOWS;
var init_tokens = __esm({
  "src/scanner/syntax/yaml/tokens.ts"() {
    "use strict";
    import_yaml = __toESM(require_browser(), 1);
    init_heap();
    init_syntax();
    SCALAR_FOLLOWS = "";
  }
});

// src/scanner/syntax/yaml/scalars.ts
function textOf(token) {
  const text = everyday(token) ?? resolved(token);
  return token.type === "block-scalar" ? text.trim() : text;
}
function resolved(token) {
  return import_yaml2.CST.resolveAsScalar(token, false, (offset, _code, message) => {
    throw invalidYaml(message, offset);
  }).value;
}
function everyday(token) {
  const { type, source } = token;
  if (type === "scalar")
    return source.includes("\n") ? folded(source.split("\n").map((line) => line.replace(/^[ \t]+|[ \t\r]+$/g, ""))) : source;
  if (type === "block-scalar") return block(token);
  if (type === "single-quoted-scalar")
    return /^'[^\n]*'$/.test(source) ? source.slice(1, -1).replaceAll("''", "'") : void 0;
  return /^"(?:[^"\\\n]|\\["\\])*"$/.test(source.slice(0, 2e3)) ? source.slice(1, -1).replace(/\\(.)/g, "$1") : void 0;
}
function block({ props: [header], source, indent: outer }) {
  const [, style, depth] = header && "source" in header && /^([|>])([1-9])?[+-]?$/.exec(header.source) || [];
  const first = /^[\r\n]*( +)(?=\S)/.exec(source)?.[1];
  const indent = first && depth ? " ".repeat(outer + Number(depth)) : first;
  if (!style || !indent) return void 0;
  const all = source.trimEnd().split(/\r?\n/);
  if (!all.every((line) => line.startsWith(indent) || /^ *$/.test(line))) return void 0;
  const lines = all.map((line) => line.slice(indent.length));
  return style === "|" ? lines.join("\n") : lines.some((line) => /^\s/.test(line)) ? void 0 : folded(lines);
}
var import_yaml2, folded;
var init_scalars = __esm({
  "src/scanner/syntax/yaml/scalars.ts"() {
    "use strict";
    import_yaml2 = __toESM(require_browser(), 1);
    init_syntax();
    folded = (lines) => lines.join("\n").replace(/\n+/g, (ends) => ends.slice(1) || " ");
  }
});

// src/scanner/syntax/yaml/tree.ts
function spansOf(token) {
  const { offset, source } = token;
  if (token.type === "block-scalar") {
    const body = token.props.reduce((at, prop) => at + ("source" in prop ? prop.source.length : 0), offset);
    const end = body + source.trimEnd().length;
    return { outer: { start: offset, end }, span: { start: end - source.trim().length, end } };
  }
  const outer = { start: offset, end: offset + source.length };
  return { outer, span: token.type === "scalar" ? outer : { start: outer.start + 1, end: outer.end - 1 } };
}
function merge(map, value, key) {
  for (const source of value?.kind === "list" ? value.items : [value]) {
    if (source?.kind !== "map") continue;
    map.merges.push(source);
    map.mergeDepth = Math.max(map.mergeDepth, source.mergeDepth + 1);
  }
  if (map.mergeDepth > MAX_DEPTH) throw tooDeep(key.span.start);
}
var NULL, TreeBuilder;
var init_tree = __esm({
  "src/scanner/syntax/yaml/tree.ts"() {
    "use strict";
    init_heap();
    init_syntax();
    init_scalars();
    NULL = /^(?:~|null|Null|NULL|)$/;
    TreeBuilder = class {
      outline = { syntax: "yaml", marks: [], starts: [], ends: [] };
      #anchors = /* @__PURE__ */ new Map();
      #text;
      #tick = watchMemory();
      #flowDepth = 0;
      /** The nearest key above the node at hand. */
      #under = "";
      constructor(text) {
        this.#text = text;
      }
      /** `props` are the tokens before the node, among them its anchor and tag. */
      node(token, props, key) {
        this.#tick();
        const outer = this.#under;
        const under = key?.text ?? outer;
        this.#under = under;
        const node = token ? this.#build(token, key) : void 0;
        this.#under = outer;
        if (!token) this.#mark("empty");
        for (const { type, source } of props) {
          if (type === "tag" && node?.kind === "list") node.tag = source;
          if (type === "anchor") this.#anchors.set(source.slice(1), { node, under });
          if (type === "anchor" || type === "tag") this.#mark(source);
        }
        return node;
      }
      #mark(structure) {
        mark(this.outline, `\0${structure}`);
      }
      #build(token, key) {
        switch (token.type) {
          case "alias":
            return this.#alias(token);
          case "block-map":
            return this.#mapping(token.items);
          case "block-seq":
            return this.#list(token.items);
          case "flow-collection": {
            const source = /^\{\{[^{}\n]*\}\}/.exec(this.#text.slice(token.offset, token.offset + 200))?.[0];
            if (source) return this.#scalar({ type: "scalar", offset: token.offset, indent: 0, source }, key);
            this.#flowDepth++;
            const node = token.start.source === "{" ? this.#mapping(token.items) : this.#list(token.items);
            this.#flowDepth--;
            return node;
          }
          case "scalar":
          case "single-quoted-scalar":
          case "double-quoted-scalar":
          case "block-scalar":
            return this.#scalar(token, key);
          default:
            return void 0;
        }
      }
      #alias({ source, offset }) {
        const anchor = this.#anchors.get(source.slice(1));
        if (!anchor) throw invalidYaml(`${source} has no anchor`, offset);
        this.#mark(source);
        const { node, under } = anchor;
        if (node) node.usedUnder = (node.usedUnder ?? /* @__PURE__ */ new Set([under])).add(this.#under);
        return node;
      }
      #scalar(token, key) {
        const text = textOf(token);
        const { outer, span } = spansOf(token);
        mark(this.outline, text, span);
        if (token.type === "scalar" && NULL.test(text)) return void 0;
        const commentFrom = token.type === "block-scalar" ? token.offset : outer.end;
        const keyAt = key?.outer.start ?? token.offset;
        return { kind: "scalar", text, span, outer, keyAt, commentFrom, inline: this.#flowDepth > 0 };
      }
      #mapping(items) {
        const map = { kind: "map", entries: [], merges: [], mergeDepth: 0 };
        this.#mark("{");
        for (const item of items) {
          if (!item.key && !item.sep && !item.value) continue;
          const key = this.node(item.key, item.start);
          const name = key?.kind === "scalar" ? key : void 0;
          const value = this.node(item.value, item.sep ?? [], name);
          if (name?.text === "<<") merge(map, value, name);
          else if (name) map.entries.push({ key: name, value });
        }
        this.#mark("}");
        return map;
      }
      #list(items) {
        const list = { kind: "list", items: [] };
        this.#mark("[");
        for (const item of items) {
          if (!item.sep && !item.value && !item.start.some(({ type }) => type === "seq-item-ind" || type === "anchor"))
            continue;
          const node = item.sep ? this.#mapping([item]) : this.node(item.value, item.start);
          if (node) list.items.push(node);
        }
        this.#mark("]");
        return list;
      }
    };
  }
});

// src/scanner/syntax/yaml/parse.ts
function parseYaml(source, read2 = readTokens) {
  const text = source.replace(/\r(?!\n)/g, "\n");
  const { tokens, breaks } = read2(text);
  const builder = new TreeBuilder(text);
  const roots = tokens.flatMap((token) => token.type === "document" && builder.node(token.value, token.start) || []);
  const commentAt = (index) => {
    const start = breaks[index];
    return start !== void 0 && text[start] === "#" ? { start, end: breaks[index + 1] ?? text.length } : void 0;
  };
  return {
    yaml: new Yaml(roots),
    outline: builder.outline,
    get comments() {
      return breaks.flatMap((_, index) => commentAt(index) ?? []);
    },
    commentPlace(from) {
      const index = (0, import_text2.countBelow)(breaks, from);
      return { kind: "trailing", at: (0, import_text2.beforeBlanks)(text, breaks[index] ?? text.length), span: commentAt(index) };
    }
  };
}
var import_text2, readTokens;
var init_parse = __esm({
  "src/scanner/syntax/yaml/parse.ts"() {
    "use strict";
    import_text2 = __toESM(require_text(), 1);
    init_everyday();
    init_select();
    init_tokens();
    init_tree();
    readTokens = (text) => readEveryday(text) ?? readInFull(text);
  }
});

// src/scanner/formats/gitlab/inputs.ts
var inputs_exports = {};
__export(inputs_exports, {
  declaredInputs: () => declaredInputs,
  templatePaths: () => templatePaths
});
function declaredInputs(text) {
  try {
    return parseYaml(text).yaml.at("spec", "inputs").entries().map(({ key }) => key.text);
  } catch (error) {
    if (error instanceof Unreadable) return [];
    throw error;
  }
}
var templatePaths;
var init_inputs = __esm({
  "src/scanner/formats/gitlab/inputs.ts"() {
    "use strict";
    init_syntax();
    init_parse();
    templatePaths = ({ use, paths }) => paths.map(
      (path) => use === "component" ? [`templates/${path}.yml`, `templates/${path}/template.yml`] : [path.replace(/^\/+/, "")]
    );
  }
});

// src/scanner/formats/gitlab/names.ts
function namesIn(files) {
  const uses2 = files.flatMap((file) => file.references.map((reference) => ({ file, reference })));
  return [...(0, import_collections8.groupBy)(uses2, ({ reference }) => keyOf(reference))].flatMap(([key, all]) => {
    const definitions = all.filter(({ reference }) => reference.site.kind !== "reader");
    const [first] = definitions;
    return key && first ? [{ key, definitions, readers: all.filter((use) => reads(use, first)) }] : [];
  });
}
function keyOf({ site }) {
  if (site.kind === "variable") return site.variable.key;
  return site.kind === "reader" ? site.key : site.kind === "image" ? site.key?.text : void 0;
}
function reads({ reference: { site } }, { reference: definition2 }) {
  if (site.kind !== "reader" || definition2.target.kind !== "image") return false;
  if (definition2.site.kind === "image") return site.image === void 0;
  return site.image !== void 0 && (0, import_names7.imageKey)(site.image) === (0, import_names7.imageKey)(definition2.target.image);
}
function placeOfName({ file, reference: { site } }) {
  if (site.kind === "reader") return `${file.path}:${file.text.indexOf(site.key, site.span.start)}`;
  return `${file.path}:${site.kind === "image" ? site.key?.start : (0, import_rewrite.variableOf)(site)?.keySpan.start}`;
}
function newNameOf({ reference }) {
  const variable = (0, import_rewrite.variableOf)(reference.site);
  return variable?.key === variable?.digestKey ? void 0 : variable?.digestKey;
}
var import_collections8, import_names7, import_rewrite, isFloating, isPlainVariable;
var init_names = __esm({
  "src/scanner/formats/gitlab/names.ts"() {
    "use strict";
    import_collections8 = __toESM(require_collections(), 1);
    import_names7 = __toESM(require_names(), 1);
    import_rewrite = __toESM(require_rewrite(), 1);
    isFloating = ({ reference }) => reference.state.kind === "floating";
    isPlainVariable = ({ reference: { site } }) => site.kind === "variable" && site.role === "variable";
  }
});

// src/scanner/formats/gitlab/readers.ts
function keep({ reference }, remark) {
  reference.state = left(reference, remark).state;
}
function settleVariables(pipelines, tree) {
  const files = [...pipelines.keys()].filter(({ selected }) => selected);
  const names = namesIn(files);
  keepCollisions(names, pipelines);
  const isSafe = tree.pinVariables === "safe";
  const changing = names.filter(({ definitions }) => tree.isUnpinning || isSafe && definitions.some(isFloating));
  const sought = new Set(changing.map(({ key }) => key));
  tree.mentions.expect(sought);
  for (const name of names) {
    const known3 = new Set([...name.definitions.filter(isFloating), ...name.readers].map(placeOfName));
    const other = (test2) => sought.has(name.key) ? tree.mentions.find(name.key, (each) => !known3.has(`${each.path}:${each.offset}`) && test2(each)) : void 0;
    const reason = !isSafe ? void 0 : tree.mentions.areKnown ? reasonToKeep(name, other, pipelines) : UNSEARCHED;
    for (const use of name.definitions.filter(isFloating)) {
      const why = reason ?? refusedLocally(use, tree);
      if (why) keep(use, (0, import_kept.kept)(name.key, why));
    }
    connect(name, other((mention) => readAfter(mention) === "@") !== void 0);
  }
  const lookedAfter = names.filter(
    ({ definitions }) => definitions.every(({ reference }) => reference.state.kind !== "left")
  );
  const served = new Set(lookedAfter.flatMap(({ readers }) => readers.map(({ reference }) => reference)));
  for (const file of files) file.references = file.references.filter((reference) => !served.has(reference));
}
function reasonToKeep({ definitions, readers }, other, pipelines) {
  if (definitions.some(({ reference }) => reference.site.kind === "image")) {
    const pinned = new Set(definitions.filter((use) => !isFloating(use)).map(placeOfName));
    const script = other((mention) => !isHarmless(mention) && !pinned.has(`${mention.path}:${mention.offset}`));
    return script && `${script.path} mentions it too, and may need a tag`;
  }
  if (!definitions.some(newNameOf)) {
    const asTag = other((mention) => readAfter(mention) === ":" && !isIdle(mention));
    return asTag && `${asTag.path} reads it after a colon, where a digest does not fit`;
  }
  const any = other(() => true);
  if (any) return `${any.path} mentions it too, and may need a version`;
  const isExposed = definitions.some((use) => isPlainVariable(use) && pipelines.get(use.file)?.reachesOutside);
  return isExposed && readers.length === 0 ? "nothing here reads it, so a template or a downstream pipeline may" : void 0;
}
function refusedLocally({ file, reference: { site } }, tree) {
  if (site.kind !== "variable" || site.receiver?.kind !== "local") return void 0;
  const { digestKey } = site.variable;
  const targets = targetsOf(file, link("include", site.receiver.path), tree).flatMap((path) => tree.fileAt(path) ?? []);
  const isDeclared = targets.length > 0 && targets.every(({ text }) => declaredInputs(text).includes(digestKey));
  return isDeclared ? void 0 : `${site.receiver.path} does not declare ${digestKey}`;
}
function keepCollisions(names, pipelines) {
  const renamed = names.flatMap(
    ({ key, definitions }) => definitions.filter((use) => isPlainVariable(use) && newNameOf(use)).map((use) => ({ key, use }))
  );
  for (const [pipeline, variables2] of (0, import_collections9.groupBy)(renamed, ({ use }) => pipelines.get(use.file))) {
    const taken = new Set(pipeline?.files.flatMap(({ outline }) => outline.marks));
    for (const [name = "", rivals] of (0, import_collections9.groupBy)(variables2, ({ use }) => newNameOf(use))) {
      if (!taken.has(name) && rivals.every(({ key }) => key === rivals[0]?.key)) continue;
      for (const { key, use } of rivals)
        keep(use, (0, import_kept.kept)(key, `the name ${name} is taken in this pipeline`, "remove one of the two"));
    }
  }
}
function connect({ definitions, readers: uses2 }, readAsDigest) {
  const spanOf = ({ file, reference }) => ({ path: file.path, ...reference.site.span });
  const readers = uses2.map((use) => ({
    ...spanOf(use),
    text: use.file.text.slice(spanOf(use).start, spanOf(use).end)
  }));
  const separators = new Set(readers.map(({ text }) => text[0]));
  const groups = (0, import_collections9.groupBy)(definitions, (use) => {
    const { kind } = use.reference.state;
    const isTied = newNameOf(use) !== void 0 || separators.has(kind === "pinned" ? "@" : ":");
    return isPlainVariable(use) && isTied ? kind : use;
  });
  for (const [key, group] of groups) {
    const together = { definitions: group.map(spanOf), readers: typeof key === "string" ? readers : [], readAsDigest };
    for (const { reference } of group) Object.assign((0, import_rewrite2.variableOf)(reference.site) ?? {}, together);
  }
}
var import_collections9, import_kept, import_rewrite2, UNSEARCHED, isHarmless;
var init_readers = __esm({
  "src/scanner/formats/gitlab/readers.ts"() {
    "use strict";
    import_collections9 = __toESM(require_collections(), 1);
    import_kept = __toESM(require_kept(), 1);
    import_rewrite2 = __toESM(require_rewrite(), 1);
    init_matches();
    init_links();
    init_mentions();
    init_inputs();
    init_names();
    UNSEARCHED = "a remote tree cannot be searched for what reads it";
    isHarmless = (mention) => isIdle(mention) || /(?:^|\s)image: +["']?\$\[\[ *inputs\.$/.test(mention.before) && /^ *\]\]["']?(?:\s|$)/.test(mention.after);
  }
});

// src/scanner/formats/gitlab/scopes.ts
function usesIn2({ files }) {
  const roots = files.map((file) => ({ file, yaml: file.yaml }));
  const jobs = (0, import_collections10.groupBy)(
    files.flatMap((file) => jobsIn(file.yaml).map(({ key, yaml }) => ({ name: key.text, file, yaml }))),
    ({ name }) => name
  );
  const blocks = /* @__PURE__ */ new Map();
  const blockOf = ({ file, yaml }) => (0, import_collections10.remember)(blocks, yaml.at("variables").nodes[0], () => variablesIn(file, yaml.at("variables")));
  const under = ({ file, yaml }, ...path) => yaml.at(...path).each().map((each) => ({ file, yaml: each }));
  const globals = roots.map(blockOf).filter(({ size }) => size > 0);
  const rivals = globals.filter(
    (block2, n) => globals.slice(0, n).some((earlier) => [...block2.keys()].some((name) => earlier.has(name)))
  );
  const ofPipeline = [...rivals, ...roots.flatMap((root) => under(root, "workflow", "rules", "*")).map(blockOf)];
  const uses2 = /* @__PURE__ */ new Map();
  const defaults = [...jobs.get("default") ?? [], ...roots];
  for (const name of ["", ...jobs.keys()]) {
    const layers = lineage(name, jobs);
    const images = ["image", "services"].flatMap((key) => {
      const { file, yaml } = [...layers, ...defaults].find((layer) => layer.yaml.has(key)) ?? {};
      const values = yaml ? placesOf(yaml, key).textOr("name") : [];
      return file ? values.filter(({ text }) => isDynamic(text.replace(PROXY, ""))).map((value) => ({ file, value })) : [];
    });
    if (images.length === 0) continue;
    const own = layers.map(blockOf);
    const inherited = inheritance(layers);
    const isOpaque = layers.some(({ yaml }) => yaml.at("variables").nodes.some(({ kind }) => kind !== "map"));
    const usual = [...own, ...isOpaque ? [] : globals.map(inherited)];
    const matrix = layers.flatMap((layer) => under(layer, "parallel", "matrix", "*")).flatMap(matrixBlocks);
    const variants = [
      ...matrix.length > 0 ? matrix.map((block2) => [block2, ...usual]) : [usual],
      ...layers.flatMap((layer) => under(layer, "rules", "*")).map((rule) => [blockOf(rule), ...matrix.slice(0, 1), ...usual]),
      ...ofPipeline.map((block2) => [...matrix.slice(0, 1), ...own, inherited(block2), ...usual])
    ];
    const runs = !/^(?:\.|(?:default|spec|image|services|cache)?$)/.test(name) && !layers.some(({ yaml }) => yaml.has("trigger"));
    const scopes = [...variants.slice(0, MAX_VARIANTS), ...variants.length > MAX_VARIANTS ? [[]] : []].map(scopeOver);
    for (const { file, value } of images) {
      const use = (0, import_collections10.remember)(uses2, value, () => ({ file, value, dialect: "gitlab", prefix: PROXY, scopes: [] }));
      if (runs) use.scopes.push(...scopes);
      else use.defaults ??= scopes[0];
    }
  }
  return [...uses2.values()];
}
function lineage(name, jobs, seen = /* @__PURE__ */ new Set()) {
  if (seen.has(name) || seen.add(name).size > MAX_LAYERS) return [];
  const own = jobs.get(name) ?? [];
  const parents = own.flatMap(({ yaml }) => yaml.at("extends").items().select().toReversed());
  return [...own, ...parents.flatMap(({ text }) => lineage(text, jobs, seen))];
}
function inheritance(layers) {
  const setting = layers.map(({ yaml }) => yaml.at("inherit", "variables")).find((yaml) => yaml.has());
  if (!setting || setting.text() === "true") return (block2) => block2;
  const names = new Set(setting.select("*").map(({ text }) => text));
  return (block2) => new Map([...block2].filter(([name]) => names.has(name)));
}
function scopeOver(blocks) {
  const scope = (name) => {
    const definition2 = blocks.find((block2) => block2.has(name))?.get(name);
    return definition2 && { ...definition2, scope };
  };
  return scope;
}
function variablesIn(file, variables2) {
  const entries = variables2.entries().map(({ key, yaml }) => {
    const [name, [value]] = [key.text, yaml.textOr("value")];
    const picked = yaml.has("options") ? `people pick ${name} from its options when they start a pipeline` : void 0;
    const dialect = yaml.text("expand") === "false" ? "plain" : "gitlab";
    const common = { name, nameAt: key.span.start, file, dialect, visibleIn: "repository" };
    return [name, value && { ...common, value, obstacle: picked ?? numberObstacle(name, value) }];
  });
  return new Map(entries);
}
function matrixBlocks({ file, yaml }) {
  let blocks = [/* @__PURE__ */ new Map()];
  for (const { key, yaml: values } of yaml.entries()) {
    const name = key.text;
    const obstacle = `the value of ${name} is a part of the job's name`;
    const common = {
      name,
      nameAt: key.span.start,
      file,
      dialect: "gitlab",
      visibleIn: "repository",
      obstacle
    };
    const all = values.items().select().slice(0, MAX_VARIANTS + 1);
    blocks = blocks.flatMap((block2) => all.map((value) => new Map(block2).set(name, { ...common, value }))).slice(0, MAX_VARIANTS + 1);
  }
  return blocks;
}
var import_collections10, MAX_LAYERS, MAX_VARIANTS, pipelineUses, hasVariableImage;
var init_scopes = __esm({
  "src/scanner/formats/gitlab/scopes.ts"() {
    "use strict";
    import_collections10 = __toESM(require_collections(), 1);
    init_matches();
    init_definitions();
    init_images();
    init_pipelines();
    MAX_LAYERS = 30;
    MAX_VARIANTS = 200;
    pipelineUses = (pipelines) => [...new Set(pipelines.values())].filter(hasVariableImage).flatMap(usesIn2);
    hasVariableImage = ({ files }) => files.some(({ references }) => references.some(({ state }) => state.ref === void 0));
  }
});

// src/scanner/formats/gitlab/stems.ts
var STEMS;
var init_stems = __esm({
  "src/scanner/formats/gitlab/stems.ts"() {
    "use strict";
    STEMS = {
      ALERTMANAGER: "prom/alertmanager",
      ALPINE: "alpine",
      ANSIBLE: "cytopia/ansible",
      AWSCLI: "amazon/aws-cli",
      AWS_CLI: "amazon/aws-cli",
      BASH: "bash",
      CADDY: "caddy",
      COSIGN: "cgr.dev/chainguard/cosign",
      CURL: "curlimages/curl",
      DIND: "docker",
      DOCKER: "docker",
      DOTNET: "mcr.microsoft.com/dotnet/sdk",
      ELASTICSEARCH: "elasticsearch",
      ES: "elasticsearch",
      GIT_CLIFF: "orhunp/git-cliff",
      GO: "golang",
      GOLANG: "golang",
      GOLANGCI: "golangci/golangci-lint",
      GOLANGCI_LINT: "golangci/golangci-lint",
      GRADLE: "gradle",
      GRAFANA: "grafana/grafana",
      GRYPE: "anchore/grype",
      HELM: "alpine/helm",
      JAVA: "eclipse-temurin",
      KANIKO: "gcr.io/kaniko-project/executor",
      KUBECTL: "bitnami/kubectl",
      MAVEN: "maven",
      MONGO: "mongo",
      MONGODB: "mongo",
      MVN: "maven",
      MYSQL: "mysql",
      NGINX: "nginx",
      NODE: "node",
      NODEJS: "node",
      OPENTOFU: "ghcr.io/opentofu/opentofu",
      PACKER: "hashicorp/packer",
      PHP: "php",
      POSTGRES: "postgres",
      PROMETHEUS: "prom/prometheus",
      PYTHON: "python",
      RABBITMQ: "rabbitmq",
      REDIS: "redis",
      RUBY: "ruby",
      RUST: "rust",
      SELENIUM: "selenium/standalone-chrome",
      SEMGREP: "semgrep/semgrep",
      SONAR: "sonarsource/sonar-scanner-cli",
      SONARQUBE: "sonarsource/sonar-scanner-cli",
      SYFT: "anchore/syft",
      TELEGRAF: "telegraf",
      TERRAFORM: "hashicorp/terraform",
      TF: "hashicorp/terraform",
      TOFU: "ghcr.io/opentofu/opentofu",
      TRAEFIK: "traefik",
      TRIVY: "aquasec/trivy",
      VALKEY: "valkey/valkey",
      VAULT: "hashicorp/vault"
    };
  }
});

// src/scanner/formats/gitlab/definition.ts
function imageVariable(key, value) {
  const match = key.text.split("_").includes("TAG") && value.text.includes(":") ? pipelineImage(value) : void 0;
  if (match?.site.kind !== "image" || !/[a-z]/.test(match.name)) return void 0;
  if (!match.site.tagged && match.state.kind !== "pinned") return void 0;
  return { ...match, site: { ...match.site, key: { text: key.text, start: key.span.start } } };
}
function versionVariable(key, value, context) {
  const meaning = meaningOf(key.text, context);
  if (!meaning) return void 0;
  const [, held = value.text, inner = ""] = /^(\S+) +(#.*)$/.exec(value.text) ?? [];
  const isPinned = (0, import_names9.isDigest)(held);
  if (!isPinned && !(0, import_names9.isTag)(value.text)) return void 0;
  const { span } = partOf(value, 0, held.length);
  const innerSpan = partOf(value, value.text.length - inner.length).span;
  const comment = { place: { kind: "trailing", at: span.end, span: innerSpan }, shared: false, labels: [] };
  const digestKey = isPinned ? key.text : meaning.digestKey;
  const variable = { key: key.text, keySpan: key.span, digestKey, readers: [], definitions: [], readAsDigest: false };
  const state = isPinned ? { kind: "pinned", pin: held } : { kind: "floating", ref: held };
  const match = {
    kind: "reference",
    value,
    name: meaning.name,
    target: { kind: "image", image: meaning.image },
    state,
    site: { kind: "variable", role: "variable", span, variable, ...inner && { comment } },
    written: held
  };
  const isShared = value.usedUnder !== void 0 || key.usedUnder !== void 0;
  return isShared ? left(match, (0, import_kept2.kept)(key.text, "other keys share its value", "write the version out")) : match;
}
function meaningOf(key, { tagMappings }) {
  if (key.length > MAX_KEY_LENGTH) return void 0;
  const readings = [
    [/^(\w+)_(?:VERSION|TAG|DIGEST)$/.exec(key)?.[1], key.replace(/[A-Z]+$/, "DIGEST")],
    [/^(?:VERSION|TAG|DIGEST)_(\w+)$/.exec(key)?.[1], key.replace(/^[A-Z]+/, "DIGEST")]
  ];
  for (const [stem, digestKey] of readings) {
    for (const each of stem ? [stem, stem.replace(/_IMAGE$/, "")] : []) {
      const table = [tagMappings, STEMS].find((mappings) => Object.hasOwn(mappings, each));
      const parsed = (0, import_names9.parseImage)(table?.[each] ?? "");
      if (parsed) return { name: parsed.name, image: parsed.image, digestKey };
    }
  }
  return void 0;
}
var import_kept2, import_names9, MAX_KEY_LENGTH;
var init_definition = __esm({
  "src/scanner/formats/gitlab/definition.ts"() {
    "use strict";
    import_kept2 = __toESM(require_kept(), 1);
    import_names9 = __toESM(require_names(), 1);
    init_matches();
    init_syntax();
    init_images();
    init_stems();
    MAX_KEY_LENGTH = 200;
  }
});

// src/scanner/formats/gitlab/defaults.ts
function inputDefaults(inputs, context) {
  const matches = inputs.has() ? context.text.matchAll(/:\$\[\[ {0,9}inputs\.(\w+)/g) : [];
  const readAsTag = new Set(Array.from(matches, ([, key]) => key));
  return inputs.entries().map(({ key, yaml: input }) => {
    const [value] = input.select("default");
    const version = value && versionVariable(key, value, context);
    const match = version ?? (value && imageVariable(key, value));
    if (!match) return void 0;
    const keep2 = (why, remedy) => left(match, (0, import_kept3.kept)(key.text, why, remedy));
    const digestKey = version?.site.variable.digestKey ?? key.text;
    if (key.text !== digestKey)
      return keep2("callers pass it by this name", `declare ${digestKey} and have them use it`);
    const isLimited = input.has("{options,regex}") || (input.text("type") ?? "string") !== "string";
    if (match.state.kind === "floating" && isLimited)
      return keep2("its type, options or regex may refuse a digest", "allow one");
    if (!version) return match;
    if (match.state.kind === "floating" && readAsTag.has(key.text))
      return keep2("it is read after a colon", "read it after an @");
    if (value && version.state.kind === "floating" && !input.withKey("description").has()) {
      const description = { form: "entry", ...nextEntry(value, context.text) };
      return { ...version, site: { ...version.site, role: "default", description } };
    }
    const described = describe(input.select("description")[0], version.name, context.text);
    const state = version.state.kind === "pinned" ? { ...version.state, ref: described?.ref } : version.state;
    return { ...version, state, site: { ...version.site, role: "default", description: described?.description } };
  });
}
function describe(value, name, text) {
  if (!value?.text || value.usedUnder) return void 0;
  const image3 = name.replace(/[.[\]]/g, "\\$&");
  const aside = new RegExp(` \\(${image3}:(${TAG})\\)$`).exec(value.text);
  const mention = aside ?? new RegExp(`(?<=(?:^|[\\s(\`'])${image3})(?::(${TAG}))?(?![\\w/:-]|\\.\\w)`).exec(value.text);
  const start = mention?.index ?? value.text.length;
  const { span } = partOf(value, start, start + (mention?.[0].length ?? 0));
  if (text.slice(span.start, value.span.end) !== value.text.slice(start)) return void 0;
  return { description: { span, form: mention && !aside ? "tag" : "aside" }, ref: mention?.[1] };
}
var import_kept3, TAG;
var init_defaults = __esm({
  "src/scanner/formats/gitlab/defaults.ts"() {
    "use strict";
    import_kept3 = __toESM(require_kept(), 1);
    init_matches();
    init_syntax();
    init_next_entry();
    init_definition();
    TAG = "\\w(?:[\\w.-]{0,126}\\w)?";
  }
});

// src/scanner/formats/gitlab/variables.ts
function needsCare(match, { pinVariables }) {
  const variable = (0, import_rewrite3.variableOf)(match.site);
  return pinVariables === "safe" && variable?.key !== variable?.digestKey;
}
function variables({ yaml, jobs }, context) {
  const ofTriggers = jobs.withKey("trigger").at("variables").entries();
  const forwarded = new Set(ofTriggers.map(({ key }) => key));
  const entries = yaml.at("**", "variables").entries();
  return entries.map(({ key, yaml: entry }) => {
    const match = definition(key, entry.textOr("value")[0], context);
    if (!match || !needsCare(match, context)) return match;
    if (entry.has("options"))
      return left(match, (0, import_kept4.kept)(key.text, "people pick it from its options when they start a pipeline"));
    return forwarded.has(key) ? left(match, (0, import_kept4.kept)(key.text, "it is passed to a downstream pipeline")) : match;
  });
}
function passedInputs({ yaml, jobs, includes }, context) {
  const declared = yaml.at("spec", "inputs").nodes;
  const blocks = yaml.at("**", "inputs").filter(({ nodes }) => !nodes.some((node) => declared.includes(node)));
  const receivers = receiversOf(jobs, includes, context);
  return blocks.entries().map(({ key, yaml: entry }) => {
    const match = definition(key, entry.select()[0], context);
    if (match?.site.kind !== "variable") return match;
    const mustAsk = needsCare(match, context);
    const receiver = mustAsk ? receivers.get(key) : void 0;
    const input = { ...match, site: { ...match.site, role: "input", receiver } };
    return mustAsk && !receiver ? left(input, (0, import_kept4.kept)(key.text, "what receives this input cannot be read")) : input;
  });
}
function receiversOf(jobs, includes, { hosts }) {
  const triggered = (yaml) => {
    const ref = yaml.text("branch") ?? "HEAD";
    const target = projectTarget(hosts.gitlab, yaml.text("project") ?? "", "include", [".gitlab-ci.yml"]);
    return { yaml, receiver: target && !isDynamic(ref) ? { ...target, ref } : void 0 };
  };
  const passing = [...includes, ...jobs.at("trigger").each().map(triggered)];
  const blocks = passing.flatMap(({ yaml, receiver }) => yaml.at("inputs").nodes.map((block2) => ({ block: block2, receiver })));
  const receivers = /* @__PURE__ */ new Map();
  for (const { block: block2, receiver } of blocks) {
    if (block2.kind === "map" && !block2.usedUnder) for (const { key } of block2.entries) receivers.set(key, receiver);
  }
  return receivers;
}
var import_kept4, import_rewrite3, variableReferences, definition;
var init_variables2 = __esm({
  "src/scanner/formats/gitlab/variables.ts"() {
    "use strict";
    import_kept4 = __toESM(require_kept(), 1);
    import_rewrite3 = __toESM(require_rewrite(), 1);
    init_matches();
    init_defaults();
    init_definition();
    init_includes();
    variableReferences = (pipeline, context) => [
      ...variables(pipeline, context),
      ...passedInputs(pipeline, context),
      ...inputDefaults(pipeline.yaml.at("spec", "inputs"), context)
    ];
    definition = (key, value, context) => value && (versionVariable(key, value, context) ?? imageVariable(key, value));
  }
});

// src/scanner/formats/gitlab/index.ts
var gitlab;
var init_gitlab = __esm({
  "src/scanner/formats/gitlab/index.ts"() {
    "use strict";
    init_matches();
    init_select();
    init_images();
    init_includes();
    init_pipelines();
    init_readers();
    init_scopes();
    init_variables2();
    gitlab = {
      name: "gitlab",
      files: [".gitlab-ci-*.{yml,yaml}", "{,*}.gitlab-ci.{yml,yaml}", "**/.gitlab/**/*.{yml,yaml}"],
      // Such a file is part of a pipeline only if it is included, and then it is followed.
      except: ["{action,compose,docker-compose}.{yml,yaml}"],
      recognises: (text) => /^ {2,4}(?:before_|after_)?script:|^include:\s*\n\s*- (?:component|project|local|template):/m.test(text) && !/^(?:apiVersion|language):/m.test(text),
      uses: (files) => pipelineUses(pipelinesOf(files)),
      find(yaml, context) {
        const jobs = new Yaml(jobsIn(yaml).flatMap(({ value }) => value ?? []));
        const triggers = jobs.at("trigger");
        const includes = includeEntries(yaml.and(triggers), context);
        return [
          // Where a variable and an image share an anchor, the variable's care must decide, so it goes first.
          ...context.pinVariables === "off" ? [] : variableReferences({ yaml, jobs, includes }, context),
          ...pipelineImages(yaml, jobs),
          ...includes.flatMap(includeReferences),
          ...triggers.textOr("project").map(({ text }) => link("outside", text))
        ];
      },
      settle(files, tree) {
        settleVariables(pipelinesOf(files), tree);
      }
    };
  }
});

// part:src/model/paths.ts
var require_paths = __commonJS({
  "part:src/model/paths.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/paths.ts"]();
  }
});

// src/scanner/formats/kubernetes.ts
function recognises2(text) {
  return OPENING2.test(text) && /\bkind["']? *:/.test(text);
}
function image(value) {
  if (!value.text.startsWith("ko://")) return imageReference(inline(value));
  return opaque(value, "image", {
    rule: "built-here",
    message: `${value.text} is built by ko, which writes its digest`
  });
}
function embeddedImage(value) {
  const name = /\bimage: +["']?([\w./:-]+)["']?$/m.exec(value.text)?.[1];
  const message = `${name} is inside the text of a manifest, which is not edited; add its digest there yourself`;
  return name ? opaque(value, "image", { rule: "unpinnable", message }, name) : void 0;
}
function operatorImage(value) {
  const match = /[:/]/.test(value.text) ? imageReference(inline(value)) : void 0;
  const message = `${value.text} is read by an operator, which may take its version from the tag; if it allows a digest, add one`;
  return match?.target.kind === "image" ? left(match, { rule: "unpinnable", message }) : void 0;
}
function unlessFlux(match, text) {
  const end = match?.value.span.end ?? 0;
  const isMarked = /^[^\r\n]*"\$imagepolicy"/.test(text.slice(end, end + 300));
  return isMarked ? frozen(match, "Flux updates this line; have its image policy write the digest") : match;
}
var import_node_path6, import_paths, kubernetes, API_VERSION, OPENING2, SEALED, neverPulls, inline;
var init_kubernetes = __esm({
  "src/scanner/formats/kubernetes.ts"() {
    "use strict";
    import_node_path6 = require("node:path");
    import_paths = __toESM(require_paths(), 1);
    init_matches();
    kubernetes = {
      name: "kubernetes",
      optIn: "kubernetes",
      files: [],
      likely: ["*.{yml,yaml}"],
      recognises: recognises2,
      // A chart's files are templates, and a digest in its values may end up in a label.
      skips: (path, has) => ["", ...(0, import_paths.withFolders)(import_node_path6.posix.dirname(path))].some((folder) => has(import_node_path6.posix.join(folder, "Chart.yaml"))),
      find(yaml, { text }) {
        const objects = yaml.withKey("apiVersion").withKey("kind");
        const all = objects.at("**");
        const of = (group) => all.withKey("apiVersion").filter((each) => group.test(each.text("apiVersion") ?? ""));
        const [tekton, argo] = [of(/tekton\.dev\//), of(/argoproj\.io\//).at("**")];
        const containers = all.at("{containers,initContainers,ephemeralContainers}").and(tekton.at("**", "{steps,sidecars,stepTemplate}"), argo.at("{container,script,sidecars}")).items().and(tekton.filter((each) => each.text("kind") === "StepAction").at("spec"));
        const bundles = tekton.at("**").filter((each) => each.text("resolver") === "bundles").at("{params,resource}", "*");
        const volumes = all.at("volumes", "*", "image");
        const unpulledSteps = tekton.at("**").filter((each) => neverPulls(each.at("stepTemplate")));
        const images = [
          ...[
            ...containers.filter(neverPulls).select("image"),
            ...unpulledSteps.select("steps", "*", "image"),
            ...volumes.filter((each) => each.text("pullPolicy") === "Never").select("reference")
          ].map((value) => localImage(inline(value))),
          ...[
            ...containers.select("image"),
            ...volumes.select("reference"),
            ...bundles.filter((each) => each.text("name") === "bundle").select("value"),
            ...tekton.select("**", "{taskRef,pipelineRef}", "bundle")
          ].map(image),
          ...objects.select("spec", "image").map(operatorImage),
          ...argo.select("resource", "manifest").map(embeddedImage)
        ];
        const isSealed = objects.has("sops", "mac");
        return [
          ...images.map((match) => isSealed ? frozen(match, SEALED) : unlessFlux(match, text)),
          // Skaffold replaces each use of an image that it builds, whatever its tag.
          ...of(/^skaffold\//).select("**", "artifacts", "*", "image").map((value) => built({ ...value, text: `${value.text}:*` }))
        ];
      }
    };
    API_VERSION = /["']?apiVersion["']? *: *["']?(?:[\w.-]+\/)?v\d/.source;
    OPENING2 = new RegExp(`(?:^\\s+|(?:^|[\\r\\n])(?:--- +)?(?: *(?=")|\\{[^{}\\n]{0,200}?)?)${API_VERSION}`);
    SEALED = "SOPS covers this file, and any edit breaks that; pin it with sops edit";
    neverPulls = (container) => container.text("imagePullPolicy") === "Never";
    inline = (value) => ({ ...value, inline: true });
  }
});

// src/scanner/repository/numbers.ts
function holdNumbers(file, matters = losesDigits) {
  if (file.outline.syntax !== "yaml") return;
  for (const reference of file.references) {
    const { state, site } = reference;
    const tag = state.kind === "pinned" && site.kind === "image" && site.elsewhere === ":" ? state.ref ?? "" : "";
    const isUnquoted = /[\s[,]/.test(file.text.charAt(site.span.start - 1));
    if (isUnquoted && /^\d+(?:\.\d+)?$/.test(tag) && matters(tag))
      reference.site = { kind: "none", span: site.span, why: `YAML would read ${tag} as a number; put it in quotes` };
  }
}
var losesDigits;
var init_numbers = __esm({
  "src/scanner/repository/numbers.ts"() {
    "use strict";
    losesDigits = (tag) => String(Number(tag)) !== tag;
  }
});

// src/scanner/formats/kustomize/overlays.ts
function settleOverlays(overlays, tree) {
  for (const overlay of overlays) {
    if (tree.isUnpinning) holdNumbers(overlay, () => true);
    const files = [...reachedFrom(overlay).add(overlay)];
    const actors = [overlay, ...overlay.linked.filter(({ yaml }) => yaml.text("kind") === "Component")];
    const rules = actors.flatMap((actor) => [replaced(actor), unpulled(actor, files), takenApart(actor)]);
    for (const file of files) {
      file.references = file.references.map((reference) => {
        if (!(0, import_reference2.isImage)(reference) || reference.state.kind !== "floating") return reference;
        const [remark] = rules.flatMap((rule) => rule(reference, file) ?? []);
        return remark ? unpublished(reference, remark) : reference;
      });
    }
  }
}
function replaced(actor) {
  const entries = actor.yaml.at("images", "*");
  const [all, renamed] = [namesIn2(entries), namesIn2(entries.filter((each) => !each.has("{newTag,digest}")))];
  return (reference, file) => {
    if (file === actor || !(file.reader === actor.reader ? renamed : all).has(reference.name)) return void 0;
    const message = `${(0, import_reference2.spell)(reference)} is replaced by ${actor.path}, so a pin belongs in the newTag there`;
    return { rule: "unpinnable", message };
  };
}
function unpulled(actor, files) {
  const patches = actor.linked.filter(({ reader, references }) => reader !== actor.reader && references.length === 0);
  const isPatched = [actor, ...patches].some(({ text }) => NEVER.test(text));
  const local = new Set(
    files.flatMap(({ references }) => references).filter(({ name, state }) => state.kind === "left" && state.message === neverPulled(name).message).map(({ name }) => name)
  );
  const entries = local.size > 0 ? actor.yaml.at("images", "*").each() : [];
  const names = new Set(
    entries.filter((entry) => [...namesIn2(entry)].some((name) => local.has(name ?? ""))).map((entry) => (0, import_names10.parseImage)(entry.text("newName") ?? entry.text("name") ?? "")?.name)
  );
  return (reference, file) => isPatched || file === actor && names.has(reference.name) ? neverPulled((0, import_reference2.spell)(reference)) : void 0;
}
function takenApart({ yaml, path }) {
  const splits = yaml.at("replacements", "**").filter((each) => each.text("options", "delimiter") === ":").at("{fieldPath,fieldPaths}").items().select().some(({ text }) => text.endsWith("image"));
  return (reference) => {
    const message = `${(0, import_reference2.spell)(reference)} may be split at its colon by a replacement in ${path}; set the tag under images instead`;
    return splits ? { rule: "unpinnable", message } : void 0;
  };
}
var import_names10, import_reference2, namesIn2, NEVER;
var init_overlays = __esm({
  "src/scanner/formats/kustomize/overlays.ts"() {
    "use strict";
    import_names10 = __toESM(require_names(), 1);
    import_reference2 = __toESM(require_reference(), 1);
    init_matches();
    init_links();
    init_numbers();
    namesIn2 = (entries) => new Set(entries.select("name").map(({ text }) => (0, import_names10.parseImage)(text)?.name));
    NEVER = /\bimagePullPolicy["']?(?::|\s+value:) *["']?Never\b/;
  }
});

// src/scanner/formats/kustomize/index.ts
function image2(entry) {
  const [[renamed], [tag], [digest]] = [entry.select("newName"), entry.select("newTag"), entry.select("digest")];
  const last = digest ?? tag ?? (renamed && /[:@][^/]*$/.test(renamed.text) ? renamed : void 0);
  const name = renamed?.text ?? (0, import_names11.parseImage)(entry.text("name") ?? "")?.name ?? entry.text("name");
  if (!last) return void 0;
  const text = `${name}${tag ? `:${tag.text}` : ""}${digest ? `@${digest.text}` : ""}`;
  if (isDynamic(text)) return dynamic({ ...last, text }, "image");
  const parsed = (0, import_names11.parseImage)(text);
  return parsed ? imageEnding(last, parsed) : malformed({ ...last, text }, "image", "name:tag");
}
function resource(value, hosts) {
  const { text } = value;
  if (!/^(?:git::|\w+:\/\/|git@|(?:github|gitlab)\.com[/:]|bitbucket\.org\/)|\?(?:ref|version)=/.test(text))
    return link("manifest", text);
  const [, lead, ref] = /^(.*?[?&](?:ref|version)=)([^&]+)/.exec(text) ?? [];
  const address = REMOTE.exec(text.slice(0, 500))?.[1] ?? "";
  const repository2 = repositoryAt(/^\w+:\/\/|^git@/.test(address) ? address : `https://${address}`, hosts);
  const name = text.replace(/\?.*|(?<=\/\/)[^/@]*@/gs, "");
  if (lead && ref && repository2) {
    const target = { kind: "git", repositories: [repository2], use: "include", paths: [] };
    return gitReference(partOf(value, 0, lead.length + ref.length), name, ref, target);
  }
  if (text.split(/[/=&]/).some(import_names11.isCommit)) return void 0;
  const cause = ref ? "cannot be asked over HTTPS; write a commit as its ref" : "has no ?ref=, so it may change; name a release there, or keep a copy";
  return opaque(value, "git", { rule: "unpinnable", message: `${name} ${cause}` }, name);
}
function patch(value) {
  if (!/\s/.test(value.text)) return link("manifest", value.text);
  const name = /\bimage(?::|\s+value:) +["']?([\w./-]+:[\w./:-]+)["']?$/m.exec(value.text)?.[1];
  const message = `${name} is inside a patch's text, which is not edited; set it under images instead`;
  return name ? opaque(value, "image", { rule: "unpinnable", message }, name) : void 0;
}
var import_names11, kustomize, REMOTE;
var init_kustomize = __esm({
  "src/scanner/formats/kustomize/index.ts"() {
    "use strict";
    import_names11 = __toESM(require_names(), 1);
    init_matches();
    init_syntax();
    init_urls();
    init_kubernetes();
    init_overlays();
    kustomize = {
      name: "kustomize",
      optIn: "kubernetes",
      files: ["kustomization{,.yml,.yaml}"],
      skips: kubernetes.skips,
      find: (yaml, { hosts, text }) => [
        ...yaml.at("images", "*").each().map((entry) => unlessFlux(image2(entry), text)),
        ...yaml.select("{resources,bases,components}", "*").map((value) => resource(value, hosts)),
        ...yaml.at("{patches,patchesStrategicMerge,patchesJson6902}", "*").textOr("{path,patch}").map(patch)
      ],
      settle: settleOverlays
    };
    REMOTE = /^(?:git::)?((?:\w+:\/\/|git@)?[\w.-]+\.\w+(?::\d+)?[/:](?:[^?]+?(?=\/\/|\.git\b)|[^/?]+\/[^/?]+))/;
  }
});

// src/scanner/formats/pre-commit.ts
function hooks(entry, hosts) {
  const [address, [rev]] = [entry.text("repo"), entry.select("rev")];
  if (!address || !rev || address === "local" || address === "meta") return void 0;
  const repository2 = repositoryAt(address, hosts);
  const name = address.replace(/^(?:\w+:\/\/)?(?:[^/@]*@)?(?:github\.com[/:])?|(?:\.git)?\/?$/g, "");
  if (repository2)
    return gitReference(rev, name, rev.text, { kind: "git", repositories: [repository2], use: "hook", paths: [] });
  const message = `${name} cannot be asked over HTTPS; write its https:// address, or run pre-commit autoupdate --freeze`;
  return (0, import_names12.isCommit)(rev.text) ? void 0 : opaque(rev, "git", { rule: "unpinnable", message }, name);
}
var import_names12, preCommit;
var init_pre_commit = __esm({
  "src/scanner/formats/pre-commit.ts"() {
    "use strict";
    import_names12 = __toESM(require_names(), 1);
    init_matches();
    init_urls();
    preCommit = {
      name: "pre-commit",
      optIn: "pre-commit",
      files: [".pre-commit-config{,-*}.{yml,yaml}"],
      recognises: (text) => /^repos:/m.test(text) && /^[ -]+hooks:/m.test(text),
      // `local` and `meta` have no `rev`.
      find: (yaml, { hosts }) => yaml.at("repos", "*").each().map((entry) => hooks(entry, hosts))
    };
  }
});

// src/scanner/formats/woodpecker.ts
var woodpecker, PRIVILEGED_PLUGINS, SECRETS, PRIVILEGED, CLONE, cautioned;
var init_woodpecker = __esm({
  "src/scanner/formats/woodpecker.ts"() {
    "use strict";
    init_matches();
    woodpecker = {
      name: "woodpecker",
      files: [".woodpecker.{yml,yaml}", ".woodpecker/**/*.{yml,yaml}"],
      recognises: (text) => /^(?:steps|pipeline|clone):/m.test(text) && /^[ -]+image:/m.test(text) && !/^kind:/m.test(text),
      find: (yaml) => {
        const sections = yaml.at("{steps,services,clone,pipeline}").and(yaml.at("clone", "steps"));
        const steps = sections.at("*").items();
        const withSecrets = steps.holding("from_secret");
        const takesSecrets = (step) => step.has("secrets") || step.nodes.some((node) => withSecrets.has(node));
        const plugins = steps.filter((step) => !step.has("commands") && takesSecrets(step));
        return [
          ...yaml.at("clone").and(yaml.at("clone", "steps")).at("*").items().select("image").map(cautioned(CLONE)),
          ...steps.select("image").filter(({ text }) => PRIVILEGED_PLUGINS.test(text)).map(cautioned(PRIVILEGED)),
          ...plugins.select("image").map(cautioned(SECRETS)),
          ...steps.select("image").map(imageReference)
        ];
      }
    };
    PRIVILEGED_PLUGINS = /(?:^|\/)(?:plugins\/(?:docker|gcr|ecr|acr|heroku)|[\w-]*docker-buildx)(?:[:@]|$)/;
    SECRETS = "is a plugin that takes secrets; if a secret is limited to it by name and tag, drop the tag from that filter";
    PRIVILEGED = "must run privileged; if WOODPECKER_PLUGINS_PRIVILEGED or a secret's filter lists it with a tag, drop the tag there";
    CLONE = "clones with the forge's login; if it is listed as a trusted clone plugin with a tag, drop the tag there";
    cautioned = (advice2) => (value) => {
      const match = imageReference(value);
      return match && { ...match, caution: { rule: "plugin-filter", message: `${value.text} ${advice2}` } };
    };
  }
});

// src/scanner/formats/index.ts
var formats_exports = {};
__export(formats_exports, {
  FORMATS: () => FORMATS
});
var FORMATS;
var init_formats = __esm({
  "src/scanner/formats/index.ts"() {
    "use strict";
    init_azure();
    init_bitbucket();
    init_circleci();
    init_cloudbuild();
    init_compose();
    init_devcontainer();
    init_dockerfile();
    init_drone();
    init_forgejo();
    init_gitea();
    init_github();
    init_gitlab();
    init_kubernetes();
    init_kustomize();
    init_pre_commit();
    init_woodpecker();
    FORMATS = [
      forgejo,
      gitea,
      drone,
      woodpecker,
      github,
      circleci,
      bitbucket,
      azure,
      cloudbuild,
      kustomize,
      kubernetes,
      preCommit,
      devcontainer,
      gitlab,
      compose,
      dockerfile
    ];
  }
});

// src/scanner/claims.ts
var claims_exports = {};
__export(claims_exports, {
  byContent: () => byContent,
  claims: () => claims,
  formatOf: () => formatOf,
  isByName: () => isByName
});
function claims(extra, files) {
  const configured = Object.entries(files).map(([name, globs]) => {
    const known3 = [...extra, ...FORMATS];
    const format = known3.find((each) => each.name === name);
    if (format) return { ...format, format, files: globs.map((glob) => glob.replace(/^\.?\//, "")), except: [] };
    throw (0, import_errors2.badInput)(
      `the config's files has no format ${name}; use ${(0, import_words3.listed)(known3.map((each) => each.name).sort(), "or")}`
    );
  });
  const own = [...configured, ...extra.map((format) => ({ ...format, format }))].map(
    ({ format, files: files2, except }) => test({ format, strength: "own" }, files2, except)
  );
  const builtIn = [
    ...FORMATS.map((format) => test({ format, strength: "usual" }, format.files.filter(hasFolder), format.except)),
    ...FORMATS.map((format) => test({ format, strength: "usual" }, format.files.filter(isName), format.except)),
    ...FORMATS.map((format) => test({ format, strength: "likely" }, format.likely, format.except))
  ];
  return (path) => {
    const chosen = own.flatMap((each) => each(path));
    if (chosen.length > 0 || !MAY_BE_KNOWN.test(path)) return chosen;
    const lower = path.toLowerCase();
    return builtIn.flatMap((each) => each(lower));
  };
}
function formatOf(candidates, text) {
  const named2 = candidates.find(isByName);
  const isSettled = named2 && (named2.strength === "own" || candidates.every(({ format }) => format === named2.format));
  const fits = (each) => each.format.recognises?.(text, each.strength !== "none") ?? isByName(each);
  return (isSettled ? named2 : candidates.find(fits) ?? named2)?.format;
}
function test(candidate, globs = [], except = []) {
  const compile = candidate.strength === "own" ? usersGlobs : builtInGlobs;
  const [matches, excepts] = [compile(globs), compile(except)];
  return (path) => matches(path) && !excepts(path) ? [candidate] : [];
}
function usersGlobs(globs) {
  const [paths, names] = [(0, import_glob2.matcher)(globs.filter(hasFolder)), (0, import_glob2.matcher)(globs.filter(isName))];
  return (path) => paths(path) || names(path.slice(path.lastIndexOf("/") + 1));
}
function builtInGlobs(globs) {
  const sources = globs.map(
    (glob) => (hasFolder(glob) ? "^" : "(?:^|/)") + glob.replace(/\*\*\/|[*.{,}]/g, (mark2) => MEANINGS[mark2] ?? mark2)
  );
  const pattern = new RegExp(`(?:${sources.join("|")})$`, "s");
  return (path) => globs.length > 0 && pattern.test(path);
}
var import_errors2, import_glob2, import_words3, MAY_BE_KNOWN, byContent, isByName, hasFolder, isName, MEANINGS;
var init_claims = __esm({
  "src/scanner/claims.ts"() {
    "use strict";
    import_errors2 = __toESM(require_errors(), 1);
    import_glob2 = __toESM(require_glob(), 1);
    import_words3 = __toESM(require_words(), 1);
    init_formats();
    MAY_BE_KNOWN = /(?:\.ya?ml|devcontainer\.json|kustomization|(?:docker|container)file[^/]*)$/i;
    byContent = () => FORMATS.map((format) => ({ format, strength: "none" }));
    isByName = ({ strength }) => strength === "own" || strength === "usual";
    hasFolder = (glob) => glob.includes("/");
    isName = (glob) => !hasFolder(glob);
    MEANINGS = {
      "**/": "(?:.*/)?",
      "*": "[^/]*",
      ".": "\\.",
      "{": "(?:",
      ",": "|",
      "}": ")"
    };
  }
});

// part:src/source/source.ts
var require_source = __commonJS({
  "part:src/source/source.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/source/source.ts"]();
  }
});

// src/scanner/formats/dotenv.ts
var dotenv;
var init_dotenv = __esm({
  "src/scanner/formats/dotenv.ts"() {
    "use strict";
    dotenv = { name: "env", syntax: "env", files: [], find: () => [] };
  }
});

// part:src/model/target.ts
var require_target = __commonJS({
  "part:src/model/target.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/target.ts"]();
  }
});

// src/scanner/comments.ts
var import_text3, IGNORE, FOR_NEXT_LINE, WHOLE, Comments;
var init_comments = __esm({
  "src/scanner/comments.ts"() {
    "use strict";
    import_text3 = __toESM(require_text(), 1);
    IGNORE = /(?:^|[#\s/])(?:pinfold:\s?ignore|ratchet:exclude)(?![\w-])/;
    FOR_NEXT_LINE = /^#\s*(?:hadolint\s+ignore|yamllint\s+disable-line|nosemgrep|trivy:ignore|kics-scan\s+ignore-line|renovate:\s*datasource|dockerfile-utils:)/;
    WHOLE = /^#\s*yamllint\s/;
    Comments = class {
      #text;
      #lines;
      #options;
      #trailing;
      /** The comments that stand alone, by line. */
      #alone = /* @__PURE__ */ new Map();
      #ignored = /* @__PURE__ */ new Set();
      #isWide;
      constructor(text, lines, { comments, commentPlace }, options) {
        this.#text = text;
        this.#lines = lines;
        this.#options = options;
        this.#trailing = commentPlace;
        let [wide, narrow] = [0, 0];
        for (const span of comments) {
          const { line } = lines.position(span.start);
          const blanks = (0, import_text3.beforeBlanks)(text, span.start);
          const isAlone = blanks === lines.span(line).start;
          if (isAlone) this.#alone.set(line, span);
          else if (span.start - blanks > 1) wide++;
          else narrow++;
          if (!options.foreign && IGNORE.test(this.#textOf(span))) this.#ignored.add(line).add(isAlone ? line + 1 : line);
        }
        this.#isWide = Boolean(options.neighbours?.hasYamllint) || wide > narrow;
      }
      placeFor({ commentFrom, keyAt }) {
        if (commentFrom === void 0) return void 0;
        const place = this.#trailing?.(commentFrom);
        if (place?.kind !== "trailing") return this.#above(commentFrom);
        if (this.#options.hasPlainComments) return place;
        if (place.span && WHOLE.test(this.#textOf(place.span))) return this.#above(keyAt);
        return { ...place, isWide: this.#isWide, isLast: this.#options.neighbours?.updater === "Dependabot" };
      }
      /** The comment alone above a value's line, where people also record a version. */
      lineAbove({ keyAt }) {
        const place = this.#options.hasPlainComments ? void 0 : this.#above(keyAt);
        return place?.span && place;
      }
      /** Whether an ignore comment covers one of these offsets. */
      ignores(offsets) {
        return this.#ignored.size > 0 && offsets.some((at) => this.#ignored.has(this.#lines.position(at).line));
      }
      #above(offset) {
        const own = this.#lines.position(offset).line;
        let line = own;
        while (!this.#options.hasPlainComments && FOR_NEXT_LINE.test(this.#textOf(this.#alone.get(line - 1)))) line--;
        const indent = /^[ \t]*/.exec(this.#lines.text(own))?.[0] ?? "";
        return {
          kind: "above",
          at: this.#lines.span(line).start,
          indent,
          ending: this.#lines.ending(own),
          span: this.#alone.get(line - 1)
        };
      }
      #textOf(span) {
        return span ? this.#text.slice(span.start, span.end) : "";
      }
    };
  }
});

// src/scanner/labels.ts
function readLabels(text, place, owners) {
  if (!place.span) return [];
  const parts = partsOf2(text, place.span);
  const [first] = parts;
  const named2 = first && owners.length > 1 ? sharedLabels(text, first, owners) : [];
  const pinned = owners.filter(({ state }) => state.kind === "pinned");
  const [owner, ...others] = owners.length === 1 ? owners : pinned;
  if (named2.length > 0 || !owner || others.length > 0) return named2;
  const labels = parts.map((part) => soleLabel(text, part, owner, place.kind === "above"));
  const certain = labels.find((label3) => label3?.certain);
  const label2 = place.kind === "trailing" && place.isLast ? certain ?? labels[0] : labels[0] ?? certain;
  return label2 ? [label2] : [];
}
function partsOf2(text, { start, end }) {
  return [...text.slice(start, end).matchAll(/[^#\s][^#]*/g)].map(({ 0: part, index }) => ({
    start: start + index,
    end: start + index + part.trimEnd().length
  }));
}
function label(owner, start, end, ref, certain) {
  return { owner: owner.span.start, ref, refSpan: { start: end - ref.length, end }, span: { start, end }, certain };
}
function soleLabel(text, part, owner, isAbove4) {
  const body = text.slice(part.start, part.end);
  const dialect = DIALECT.exec(body)?.[0] ?? "";
  const word = (WORD.exec(body.slice(dialect.length))?.[0] ?? "").replace(/[,;:.]$/, "");
  const end = part.start + dialect.length + word.length;
  const named2 = refAfterName(word, owner);
  const isImage2 = owner.target.kind === "image";
  if (named2) return { ...label(owner, part.start, end, named2, true), ...isImage2 && { image: word } };
  const apart = /^[ \t]+(\S+)$/.exec(text.slice(end, part.end))?.[1] ?? "";
  if ((0, import_version2.looksLikeVersion)(apart) && (0, import_reference3.namesOf)(owner).includes(word.toLowerCase()))
    return label(owner, part.start, part.end, apart, true);
  if (!(isImage2 ? (0, import_names13.isTag)(word) : (0, import_names13.isRef)(word)) || /^[^@]+\/.*@/.test(word)) return void 0;
  const alone = end === part.end;
  const isStated = /[=@]|ratchet:|frozen:/.test(dialect) || dialect.includes("tag") && alone;
  const isNumber = /^\d+$/.test(word) && (text[part.start - 1] === "#" || word.length > 3);
  const outweighsProse = /\d\.\d+\.\d/.test(word) || !isImage2 && /^[vV]\d|[-_/@]v\d/.test(word);
  const isVersion = (0, import_version2.looksLikeVersion)(word) && !isNumber && (alone || outweighsProse);
  const hasAside = (isImage2 ? TAG_ASIDE : BRANCH_ASIDE).test(text.slice(end, part.end));
  const isUsual = (alone || hasAside) && (isImage2 ? word === "latest" : (0, import_version2.isUsualBranch)(word));
  const certain = isStated || isVersion || isUsual;
  if (isAbove4 && !(certain && alone)) return void 0;
  const mayBeRef = alone || (isImage2 ? hasAside && (0, import_version2.looksLikeVersion)(word) : /^\d+\.\d+$/.test(word));
  return certain || mayBeRef ? label(owner, part.start, end, word, certain) : void 0;
}
function splitLabel(word, isImage2) {
  if (!isImage2) {
    const [name, ref] = splitAt(word);
    return (0, import_names13.isRef)(ref) ? [name.toLowerCase(), ref] : void 0;
  }
  const parsed = (0, import_names13.parseImage)(word.replace(/^\$\{?\w+\}?\//, ""));
  return parsed?.tag && !parsed.digest ? [lastPart(parsed.image.repository), parsed.tag] : void 0;
}
function refAfterName(word, owner) {
  const [name = "", ref] = splitLabel(word, owner.target.kind === "image") ?? [];
  return labelNames(owner).includes(name) ? ref : void 0;
}
function sharedLabels(text, part, owners) {
  const waiting = /* @__PURE__ */ new Map();
  for (const owner of owners.toReversed()) {
    const [name = ""] = labelNames(owner);
    if (owner.state.kind !== "pinned") continue;
    if (!waiting.get(name)?.push(owner)) waiting.set(name, [owner]);
  }
  const labels = [];
  for (const { 0: word, index } of text.slice(part.start, part.end).matchAll(/\S+/g)) {
    const [name = "", ref] = splitLabel(word, !word.includes("@")) ?? [];
    const owner = waiting.get(name)?.pop();
    if (!owner || !ref) break;
    labels.push(label(owner, part.start + index, part.start + index + word.length, ref, true));
  }
  return labels;
}
var import_names13, import_reference3, import_version2, DIALECT, WORD, BRANCH_ASIDE, TAG_ASIDE, lastPart, labelNames;
var init_labels = __esm({
  "src/scanner/labels.ts"() {
    "use strict";
    import_names13 = __toESM(require_names(), 1);
    import_reference3 = __toESM(require_reference(), 1);
    import_version2 = __toESM(require_version(), 1);
    init_matches();
    DIALECT = /^(?:renovate:[ \t]*)?(?:tag[ \t]?[=:][ \t]*|pin[ \t]?@|ratchet:(?:docker:\/\/)?|frozen:[ \t]*|@(?=v?\d))?/;
    WORD = /^[^\s#]+/;
    BRANCH_ASIDE = /^(?:[,;:]|\s+(?:[([@\d\u2013\u2014-]|(?:branch|as of|at|on|from|for|HEAD)\b))/;
    TAG_ASIDE = /^\s+(?:\(|for\b)/;
    lastPart = (path) => path.slice(path.lastIndexOf("/") + 1);
    labelNames = (owner) => owner.target.kind === "image" ? [lastPart(owner.target.image.repository)] : (0, import_reference3.namesOf)(owner);
  }
});

// src/scanner/place.ts
function asOne([first, ...others]) {
  if (!first) return [];
  const key = NEEDS_A_NAME.find((each) => first.value.usedUnder?.has(each));
  const rival = others.find(
    ({ name, target }) => target.kind === "git" && name.toLowerCase() !== first.name.toLowerCase()
  );
  if (!key && !rival) return [first];
  const message = `${first.value.text} is shared with ${rival?.name ?? `a key ${key}`}, where this pin would not do; write it out in each place`;
  return [left(first, { rule: "unpinnable", message })];
}
function editableState(text, { state, site, written, name }) {
  if (state.kind === "left" || text.slice(site.span.start, site.span.end) === written) return state;
  const message = `${name} is written with escapes or over several lines; write it plainly on one line`;
  return { kind: "left", rule: "unpinnable", message };
}
function takesLabel({ reference: { site, state }, place }) {
  if (!place || state.kind === "left") return false;
  if (site.kind === "image") return !site.inline || state.kind === "pinned" && !site.tagged;
  return site.kind === "ref" || site.kind === "variable";
}
function shareComment(text, line, comments) {
  const [first] = line;
  if (!first?.place) return;
  const references = line.map(({ reference }) => reference);
  let [place, read2] = [first.place, readLabels(text, first.place, references)];
  const { state } = first.reference;
  const isBare = line.length === 1 && state.kind === "pinned" && state.ref === void 0 && read2.length === 0;
  const above = isBare ? comments.lineAbove(first.match.value) : void 0;
  const readAbove = above ? readLabels(text, above, references) : [];
  if (above && readAbove.length > 0) [place, read2] = [above, readAbove];
  if (place.kind === "trailing") {
    const isLast = place.isLast && !read2.some(({ certain }) => certain);
    place = { ...place, isLast, isWide: place.isWide || (0, import_target.isHook)(first.reference) };
  }
  const labels = new Map(read2.map((label2) => [label2.owner, label2]));
  const comment = { place, shared: references.length > 1, labels: [] };
  for (const reference of references) {
    reference.site.comment = comment;
    const label2 = labels.get(reference.span.start);
    if (!label2 || !belongs(text, label2, reference, place)) continue;
    comment.labels.push(reference.state.kind === "pinned" ? label2 : { ...label2, certain: true });
    if (reference.state.kind !== "pinned" || reference.state.ref !== void 0) continue;
    reference.state = { ...reference.state, [label2.certain ? "ref" : "guess"]: label2.ref };
    const recorded = reference.site.kind === "variable" ? (0, import_names14.parseImage)(label2.image ?? "") : void 0;
    if (recorded) Object.assign(reference, { name: recorded.name, target: { kind: "image", image: recorded.image } });
  }
}
function belongs(text, label2, { state, site }, { span }) {
  if (state.kind === "pinned") return state.ref === void 0 || state.ref === label2.ref;
  const isTypedOver = site.kind === "variable" && site.variable.key === site.variable.digestKey;
  if (isTypedOver && label2.image) return true;
  const around = span && text.slice(span.start, label2.span.start) + text.slice(label2.span.end, span.end);
  return label2.ref === state.ref && /^#+\s*$/.test(around ?? "");
}
var import_collections11, import_names14, import_target, import_text4, Placer, NEEDS_A_NAME;
var init_place = __esm({
  "src/scanner/place.ts"() {
    "use strict";
    import_collections11 = __toESM(require_collections(), 1);
    import_names14 = __toESM(require_names(), 1);
    import_target = __toESM(require_target(), 1);
    import_text4 = __toESM(require_text(), 1);
    init_comments();
    init_labels();
    init_matches();
    Placer = class {
      /** How many matches a comment has left out. */
      ignored = 0;
      #path;
      #text;
      #survey;
      #kept;
      #rounds = 0;
      constructor(path, text, { comments, commentPlace }, options) {
        this.#path = path;
        this.#text = text;
        this.#survey = () => {
          const lines = new import_text4.Lines(text);
          return { lines, comments: new Comments(text, lines, { comments, commentPlace }, options) };
        };
      }
      place = (matches) => {
        if (matches.length === 0) return [];
        const [path, text] = [this.#path, this.#text];
        const survey = this.#kept ?? this.#survey();
        if (this.#rounds++ > 0) this.#kept = survey;
        const { lines, comments } = survey;
        const placed = [...(0, import_collections11.groupBy)(matches, ({ value }) => value.span.start).values()].flatMap(asOne).sort((a, b) => a.value.span.start - b.value.span.start).map((match) => {
          const { value, name, target, site, caution } = match;
          const position = lines.position(value.span.start);
          const state = editableState(text, match);
          const reference = {
            path,
            ...position,
            span: value.span,
            name,
            target,
            state,
            site,
            ...caution && { caution }
          };
          return { reference, match, place: site.comment?.place ?? comments.placeFor(value) };
        });
        for (const line of (0, import_collections11.groupBy)(placed.filter(takesLabel), ({ place }) => place?.at).values()) {
          shareComment(text, line, comments);
        }
        const kept5 = placed.filter(
          ({ match: { value }, place }) => !comments.ignores([value.keyAt, value.span.start, place?.span?.start ?? value.keyAt])
        );
        this.ignored += placed.length - kept5.length;
        return kept5.map(({ reference }) => reference);
      };
    };
    NEEDS_A_NAME = ["branch", "tag", "tags", "images"];
  }
});

// src/scanner/syntax/words.ts
var import_text5, EXPRESSION, Words;
var init_words = __esm({
  "src/scanner/syntax/words.ts"() {
    "use strict";
    import_text5 = __toESM(require_text(), 1);
    EXPRESSION = /\{\{[^{}]{0,200}\}\}|\{%[^%]{0,200}%\}|<%[^%]{0,200}%>/y;
    Words = class {
      #pieces;
      #escape;
      /** The pieces as one text, and where each starts in it. */
      #joined;
      #starts = [];
      #at = 0;
      /** `pieces` are the instruction's lines, without the escapes that continue them. */
      constructor(text, pieces, escapeMark) {
        this.#pieces = pieces;
        this.#escape = escapeMark;
        let joined = "";
        for (const { start, end } of pieces) {
          this.#starts.push(joined.length);
          joined += text.slice(start, end);
        }
        this.#joined = joined;
      }
      /** Whether the next word does. */
      startsWith(text) {
        while (this.#isBlank()) this.#at++;
        return this.#at < this.#joined.length && this.#joined.startsWith(text, this.#at);
      }
      rest() {
        return this.#joined.slice(this.#at);
      }
      /** A word that spans two pieces has a span longer than its text. */
      next() {
        if (!this.startsWith("")) return void 0;
        const [joined, from] = [this.#joined, this.#at];
        for (let quote = ""; this.#at < joined.length && (quote || !this.#isBlank()); this.#at++) {
          const character = joined.charAt(this.#at);
          EXPRESSION.lastIndex = this.#at;
          if ((character === "{" || character === "<") && EXPRESSION.test(joined)) this.#at = EXPRESSION.lastIndex - 1;
          else if (character === this.#escape && quote !== "'" && this.#at + 1 < joined.length) this.#at++;
          else if (character === quote) quote = "";
          else if (!quote && (character === '"' || character === "'")) quote = character;
        }
        const span = { start: this.#offsetOf(from), end: this.#offsetOf(this.#at - 1) + 1 };
        return { text: joined.slice(from, this.#at), span, keyAt: this.#offsetOf(0), inline: true };
      }
      #isBlank() {
        return this.#joined[this.#at] === " " || this.#joined[this.#at] === "	";
      }
      #offsetOf(index) {
        const piece = (0, import_text5.countBelow)(this.#starts, index + 1) - 1;
        return (this.#pieces[piece]?.start ?? 0) + index - (this.#starts[piece] ?? 0);
      }
    };
  }
});

// src/scanner/syntax/dockerfile.ts
var import_text6, DIRECTIVE, HEREDOC, isComment, isBlank, parseDockerfile, Reader2;
var init_dockerfile2 = __esm({
  "src/scanner/syntax/dockerfile.ts"() {
    "use strict";
    import_text6 = __toESM(require_text(), 1);
    init_heap();
    init_syntax();
    init_words();
    DIRECTIVE = /^([ \t]*(?:#|\/\/)[ \t]*(syntax|escape|check)[ \t]*=[ \t]*)(\S+)/i;
    HEREDOC = /^\d?<<(-?)([^<]*)$/;
    isComment = (line) => /^[ \t]*#/.test(line);
    isBlank = (line) => /^[ \t]*$/.test(line);
    parseDockerfile = (text) => new Reader2(text).read();
    Reader2 = class {
      #text;
      #lines;
      #outline = { syntax: "dockerfile", marks: [], starts: [], ends: [] };
      #comments = [];
      #tick = watchMemory();
      #line = 1;
      #escape = "\\";
      #lastLineOf;
      constructor(text) {
        this.#text = text;
        this.#lines = new import_text6.Lines(text);
      }
      read() {
        const frontend = this.#directives();
        const instructions = [];
        while (this.#skipToContent()) instructions.push(this.#instruction());
        return { frontend, instructions, outline: this.#outline, comments: this.#comments };
      }
      #directives() {
        let frontend;
        if (this.#text.startsWith("#!")) this.#line++;
        for (; ; this.#line++) {
          const [, lead = "", key, text] = DIRECTIVE.exec(this.#lines.text(this.#line)) ?? [];
          if (!key || !text) return frontend;
          const start = this.#lines.span(this.#line).start + lead.length;
          const span = { start, end: start + text.length };
          mark(this.#outline, text, span);
          if (key.toLowerCase() === "escape" && text === "`") this.#escape = text;
          if (key.toLowerCase() === "syntax") frontend ??= { text, span, keyAt: start, inline: true };
        }
      }
      /** Moves past blank lines and comments, and says whether anything is left. */
      #skipToContent() {
        for (; this.#line <= this.#lines.count; this.#line++) {
          const text = this.#lines.text(this.#line);
          const { start, end } = this.#lines.span(this.#line);
          if (isComment(text)) this.#comments.push({ start: start + text.indexOf("#"), end });
          else if (!isBlank(text)) return true;
        }
        return false;
      }
      /** The pieces of one instruction, without the escapes that continue its lines. */
      #pieces() {
        const pieces = [];
        for (let continues = true; continues && this.#skipToContent(); this.#line++) {
          const { start, end } = this.#lines.span(this.#line);
          const last = (0, import_text6.beforeBlanks)(this.#text, end) - 1;
          continues = this.#text[last] === this.#escape && this.#text[last - 1] !== this.#escape;
          pieces.push({ start, end: continues ? last : end });
        }
        return pieces;
      }
      #instruction() {
        const words = new Words(this.#text, this.#pieces(), this.#escape);
        const take = () => {
          this.#tick();
          const word = words.next();
          if (word) mark(this.#outline, word.text, word.span);
          return word;
        };
        let first = take();
        if (first?.text.toUpperCase() === "ONBUILD") first = take();
        const name = first?.text.toUpperCase() ?? "";
        if (first && name !== "FROM" && /FROM(?![A-Z_:=])/.test(name.slice(0, 20)) && /[^!-~]/.test(name)) {
          throw new Unreadable(
            "a no-break space or a control character stands next to FROM; type the line again",
            first.span.start
          );
        }
        const instruction = { name, flags: [], words: [] };
        const takeWhile = (list, isWanted) => {
          for (let word = isWanted() && take(); word; word = isWanted() && take()) list.push(word);
        };
        takeWhile(instruction.flags, () => words.startsWith("--"));
        const wanted = name === "ARG" ? Number.POSITIVE_INFINITY : name === "FROM" ? 3 : 0;
        takeWhile(instruction.words, () => instruction.words.length < wanted);
        const rest = words.rest();
        mark(this.#outline, `\0${rest}`);
        if (/^(?:RUN|COPY|ADD)$/.test(name) && rest.includes("<<")) this.#skipHeredocs(words);
        return instruction;
      }
      #skipHeredocs(words) {
        for (let word = words.next(), next = words.next(); word; word = next, next = words.next()) {
          const [, dash, attached] = HEREDOC.exec(word.text) ?? [];
          if (attached === void 0) continue;
          const end = (attached || (next?.text ?? "")).replace(/["'\\]/g, "");
          this.#lastLineOf ??= new Map(Array.from({ length: this.#lines.count }, (_, i) => [this.#bare(i + 1), i + 1]));
          const last = end ? this.#lastLineOf.get(end) ?? 0 : 0;
          if (last < this.#line && !attached) continue;
          const ends = (line) => (dash ? this.#bare(line) : this.#lines.text(line)) === end;
          while (this.#line <= last && !ends(this.#line)) this.#line++;
          if (this.#line++ > last) {
            throw new Unreadable(
              `the heredoc ${end.slice(0, 40)} never ends; close it on a line of its own`,
              word.span.start
            );
          }
        }
      }
      #bare(line) {
        return this.#lines.text(line).replace(/^\t+/, "");
      }
    };
  }
});

// src/scanner/syntax/env.ts
function parseEnv(text) {
  const outline = { syntax: "env", marks: [], starts: [], ends: [] };
  const map = { kind: "map", entries: [], merges: [], mergeDepth: 0 };
  const comments = [];
  const tick = watchMemory();
  const take = (pattern, at) => {
    pattern.lastIndex = at;
    return pattern.exec(text);
  };
  const scalar = (span, keyAt, outer = span) => {
    const content = text.slice(span.start, span.end);
    mark(outline, content, span);
    return { kind: "scalar", text: content, span, outer, keyAt, inline: true };
  };
  for (let at = 0; at < text.length; at++) {
    tick();
    const [head, lead = "", name] = take(KEY, at) ?? [];
    if (head && name) {
      const keyAt = at + lead.length;
      const key = scalar({ start: keyAt, end: keyAt + name.length }, keyAt);
      const start = at + head.length;
      const closing = closingQuote(text, start);
      at = closing ? closing + 1 : start + unquoted2(take(REST_OF_LINE, start)?.[0] ?? "").length;
      const outer = { start, end: at };
      map.entries.push({ key, value: scalar(closing ? { start: start + 1, end: closing } : outer, keyAt, outer) });
    }
    const rest = take(REST_OF_LINE, at)?.[0] ?? "";
    if (rest.trimStart().startsWith("#")) comments.push({ start: at + rest.indexOf("#"), end: at + rest.length });
    at += rest.length;
  }
  return { yaml: new Yaml([map]), outline, comments };
}
function closingQuote(text, start) {
  const quote = text[start];
  if (quote !== '"' && quote !== "'") return void 0;
  let at = text.indexOf(quote, start + 1);
  while (at > 0 && text[at - 1] === "\\") at = text.indexOf(quote, at + 1);
  return at > 0 ? at : void 0;
}
var KEY, REST_OF_LINE, unquoted2;
var init_env = __esm({
  "src/scanner/syntax/env.ts"() {
    "use strict";
    init_heap();
    init_syntax();
    init_select();
    KEY = /([ \t]*(?:export[ \t]+)?)([\w.-]+)[ \t]*[=:][ \t]*/y;
    REST_OF_LINE = /[^\r\n]*/y;
    unquoted2 = (line) => (line.split(/(?:^|[ \t])#/, 1)[0] ?? "").trimEnd();
  }
});

// part:node_modules/jsonc-parser/lib/esm/main.js
var require_main = __commonJS({
  "part:node_modules/jsonc-parser/lib/esm/main.js"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./jsonc-parser.js")["node_modules/jsonc-parser/lib/esm/main.js"]();
    module2.exports = { get createScanner() {
      return load().createScanner;
    }, get ScanError() {
      return load().ScanError;
    }, get SyntaxKind() {
      return load().SyntaxKind;
    }, get getLocation() {
      return load().getLocation;
    }, get parse() {
      return load().parse;
    }, get parseTree() {
      return load().parseTree;
    }, get findNodeAtLocation() {
      return load().findNodeAtLocation;
    }, get findNodeAtOffset() {
      return load().findNodeAtOffset;
    }, get getNodePath() {
      return load().getNodePath;
    }, get getNodeValue() {
      return load().getNodeValue;
    }, get visit() {
      return load().visit;
    }, get stripComments() {
      return load().stripComments;
    }, get ParseErrorCode() {
      return load().ParseErrorCode;
    }, get printParseErrorCode() {
      return load().printParseErrorCode;
    }, get format() {
      return load().format;
    }, get modify() {
      return load().modify;
    }, get applyEdits() {
      return load().applyEdits;
    } };
  }
});

// src/scanner/syntax/jsonc.ts
function parseJsonc(text) {
  const outline = { syntax: "json", marks: [], starts: [], ends: [] };
  const comments = [];
  const roots = { kind: "list", items: [] };
  const open = [roots];
  const tick = watchMemory();
  function scalar(value, start, length, keyAt = start) {
    const outer = { start, end: start + length };
    const span = typeof value === "string" ? { start: start + 1, end: outer.end - 1 } : outer;
    mark(outline, String(value), span);
    return { kind: "scalar", text: String(value), span, outer, keyAt, inline: true };
  }
  function add(make) {
    tick();
    const parent = open.at(-1);
    const entry = parent?.kind === "map" ? parent.entries.at(-1) : void 0;
    if (entry) entry.value = make(entry.key.outer.start);
    else if (parent?.kind === "list") parent.items.push(make());
  }
  function begin(node, offset) {
    if (open.length > MAX_DEPTH) throw tooDeep(offset);
    add(() => node);
    open.push(node);
    mark(outline, `\0${node.kind}`);
  }
  function end() {
    open.pop();
    mark(outline, "\0");
  }
  (0, import_jsonc_parser.visit)(
    text,
    {
      onObjectBegin: (offset) => begin({ kind: "map", entries: [], merges: [], mergeDepth: 0 }, offset),
      onArrayBegin: (offset) => begin({ kind: "list", items: [] }, offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name, offset, length) {
        const parent = open.at(-1);
        if (parent?.kind === "map") parent.entries.push({ key: scalar(name, offset, length) });
      },
      onLiteralValue: (value, offset, length) => add((keyAt) => scalar(value, offset, length, keyAt)),
      onComment: (start, length) => void comments.push({ start, end: start + length }),
      onError(code, offset) {
        const cause = (0, import_jsonc_parser.printParseErrorCode)(code).replace(/\B[A-Z]/g, " $&").toLowerCase();
        throw new Excludable(`it is not valid JSON (${cause}); repair it`, offset);
      }
    },
    { allowTrailingComma: true, allowEmptyContent: true }
  );
  return { yaml: new Yaml(roots.items), outline, comments };
}
var import_jsonc_parser;
var init_jsonc = __esm({
  "src/scanner/syntax/jsonc.ts"() {
    "use strict";
    import_jsonc_parser = __toESM(require_main(), 1);
    init_heap();
    init_syntax();
    init_select();
  }
});

// src/scanner/parse.ts
var parse_exports = {};
__export(parse_exports, {
  outlineOf: () => outlineOf,
  parseFile: () => parseFile
});
function parseFile(path, decoded, format, settings) {
  const { text } = decoded;
  if (text.includes("\0")) {
    throw new Unreadable("it holds NUL bytes, so it is binary, or UTF-16 with no byte-order mark; save it as UTF-8");
  }
  const { syntax, found, yaml, dockerfile: dockerfile2 } = look(format, { ...settings, text });
  const matches = found.filter((each) => each?.kind === "reference");
  needRoomFor(matches.length);
  const placer = new Placer(path, text, syntax, settings);
  const isNeededAgain = format.settle !== void 0 || format.syntax === "env" || matches.some(({ value }) => isDynamic(value.text));
  return {
    ...decoded,
    path,
    format: format.name,
    outline: syntax.outline,
    references: placer.place(matches),
    links: found.filter((each) => each?.kind === "link"),
    builds: found.filter((each) => each?.kind === "build"),
    ignored: placer.ignored,
    yaml: isNeededAgain && yaml || NOTHING,
    dockerfile: dockerfile2,
    place: placer.place
  };
}
function look(format, context) {
  if (format.syntax === "dockerfile") {
    const syntax2 = parseDockerfile(context.text);
    return { syntax: syntax2, found: format.find(syntax2, context), dockerfile: syntax2 };
  }
  const syntax = PARSERS[format.syntax ?? "yaml"](context.text);
  return { syntax, found: format.find(syntax.yaml, context), yaml: syntax.yaml };
}
var PARSERS, NOTHING, outlineOf;
var init_parse2 = __esm({
  "src/scanner/parse.ts"() {
    "use strict";
    init_matches();
    init_place();
    init_dockerfile2();
    init_env();
    init_heap();
    init_jsonc();
    init_syntax();
    init_parse();
    init_select();
    PARSERS = { yaml: parseYaml, json: parseJsonc, env: parseEnv, dockerfile: parseDockerfile };
    NOTHING = new Yaml([]);
    outlineOf = (text, syntax) => PARSERS[syntax](text).outline;
  }
});

// part:src/model/stored.ts
var require_stored = __commonJS({
  "part:src/model/stored.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/stored.ts"]();
  }
});

// src/scanner/repository/neighbours.ts
var neighbours_exports = {};
__export(neighbours_exports, {
  MANIFEST: () => MANIFEST,
  neighboursIn: () => neighboursIn
});
function neighboursIn(source, folders) {
  const found = (names) => folders.flatMap((folder) => names.flatMap((name) => source.realPath(import_node_path7.posix.join(folder, name)) ?? []));
  const has = (names) => found(names).length > 0;
  const configuresRenovate = (path) => {
    const manifest = (0, import_stored.parseJson)(glance(source, path) ?? "");
    return typeof manifest === "object" && manifest !== null && "renovate" in manifest;
  };
  const hasRenovate = () => has(RENOVATE) || found([MANIFEST]).some(configuresRenovate);
  return {
    updater: has(DEPENDABOT) ? "Dependabot" : hasRenovate() ? "Renovate" : void 0,
    hasYamllint: has(YAMLLINT),
    hasShapin: has([".shapin.json"])
  };
}
var import_node_path7, import_stored, DEPENDABOT, YAMLLINT, RENOVATE, MANIFEST;
var init_neighbours = __esm({
  "src/scanner/repository/neighbours.ts"() {
    "use strict";
    import_node_path7 = require("node:path");
    import_stored = __toESM(require_stored(), 1);
    init_read();
    DEPENDABOT = [".github/dependabot.yml", ".github/dependabot.yaml"];
    YAMLLINT = [".yamllint", ".yamllint.yml", ".yamllint.yaml"];
    RENOVATE = [
      "renovate",
      ".github/renovate",
      ".gitlab/renovate",
      ".forgejo/renovate",
      ".gitea/renovate",
      ".renovaterc"
    ].flatMap((stem) => [`${stem}.json`, `${stem}.json5`, `${stem}.jsonc`]).concat(".renovaterc");
    MANIFEST = "package.json";
  }
});

// src/scanner/files.ts
var files_exports = {};
__export(files_exports, {
  Files: () => Files,
  isFinal: () => isFinal
});
function failureOf({ candidates }, failure, start) {
  if (start === void 0 || candidates.some(isByName)) return failure;
  const format = formatOf(candidates, start);
  if (!format?.optIn || !/\{[{%]/.test(start)) return format && failure;
  return (0, import_finding2.finding)(failure, "dynamic-ref", "it is a template, so its images are not checked; check what it renders");
}
var import_promises, import_collections12, import_finding2, import_source, MAX_LINK_DEPTH, ENOUGH_TO_RECOGNISE, LINKED_FORMATS, Files, IN_SUBMODULE, TOO_FAR, isFinal;
var init_files = __esm({
  "src/scanner/files.ts"() {
    "use strict";
    import_promises = require("node:timers/promises");
    import_collections12 = __toESM(require_collections(), 1);
    import_finding2 = __toESM(require_finding(), 1);
    import_source = __toESM(require_source(), 1);
    init_claims();
    init_compose();
    init_dockerfile();
    init_dotenv();
    init_parse2();
    init_read();
    init_links();
    init_neighbours();
    init_syntax();
    MAX_LINK_DEPTH = 150;
    ENOUGH_TO_RECOGNISE = 64 * 1024;
    LINKED_FORMATS = { dockerfile, compose, env: dotenv };
    Files = class {
      paths;
      /** The files that a format which is off may have. */
      passedOver = [];
      #options;
      #files = /* @__PURE__ */ new Map();
      #failures = /* @__PURE__ */ new Map();
      /** A link says what a file is better than its name does, and the first link has the last word. */
      #linked = /* @__PURE__ */ new Set();
      #followed = /* @__PURE__ */ new Set();
      #neighbours = /* @__PURE__ */ new Map();
      #entries;
      constructor(options) {
        this.#options = options;
        this.paths = options.source.list().entries.map(({ path }) => path);
      }
      get all() {
        return [...this.#files.values()];
      }
      get findings() {
        return [...this.#failures.values()].filter((each) => each !== void 0);
      }
      at(realPath) {
        return this.#files.get(realPath);
      }
      neighboursOf(base) {
        const folders = base === "" || !(0, import_source.isAbove)(base) ? [base] : ["", base];
        return (0, import_collections12.remember)(this.#neighbours, base, () => neighboursIn(this.#options.source, folders));
      }
      /** Formats name paths from a repository's root, which may be the tree's own, above it or below it. */
      basesOf({ repository: repository2 }) {
        const { source } = this.#options;
        if (!source.folder) return repository2 ? [repository2, ""] : [""];
        const ciFolder = import_source.CI_FOLDER.exec(source.folder)?.[0].replace(/^\//, "") ?? "";
        return [.../* @__PURE__ */ new Set([repository2 ?? (0, import_source.wayUp)(source), "", (0, import_source.wayUp)({ folder: ciFolder })])];
      }
      claim(entries) {
        const { source, claims: claims2 } = this.#options;
        return entries.flatMap((entry) => {
          const paths = this.basesOf(entry).map((base) => base ? pathIn(source, base, entry.path) ?? "" : entry.path);
          return this.claimAs(entry, paths.flatMap(claims2));
        });
      }
      /** Keeps the formats that are on, and notes in `passedOver` those that are not. */
      claimAs(entry, all) {
        if (all.length === 0) return [];
        const has = (path) => this.#entryAt(path) !== void 0;
        const isOff = ({ format: { optIn }, strength }) => optIn !== void 0 && strength !== "own" && !this.#options.optedIn.includes(optIn);
        const isTaken = all.some((each) => isByName(each) && !isOff(each));
        const fitting = all.filter((each) => !(isTaken && isOff(each))).filter(({ format, strength }) => strength === "own" || !format.skips?.(entry.path, has));
        const [candidates, selected] = [fitting.filter((each) => !isOff(each)), this.selects(entry)];
        if (selected && fitting.some(isOff))
          this.passedOver.push({ ...entry, selected, candidates: fitting.filter(isOff) });
        return candidates.length > 0 ? [{ ...entry, candidates, selected }] : [];
      }
      #entryAt(realPath) {
        this.#entries ??= new Map(this.#options.source.list().entries.map((entry) => [entry.realPath, entry]));
        return this.#entries.get(realPath);
      }
      selects({ path, realPath }) {
        const { excludes, selects } = this.#options;
        return !(0, import_source.isAbove)(realPath) && !excludes(path) && !excludes(realPath) && (selects(path) || selects(realPath));
      }
      async read(claimed) {
        for (const each of claimed) {
          if (this.#files.has(each.realPath) || this.#failures.has(each.realPath)) continue;
          this.#add(each);
          await (0, import_promises.setImmediate)();
          this.#options.signal?.throwIfAborted();
        }
      }
      /** Reads what the files so far lead to, a level at a time. */
      async follow() {
        const { source } = this.#options;
        const edges = /* @__PURE__ */ new Map();
        for (let depth = 0, level = this.#unfollowed(); level.length > 0; depth++, level = this.#unfollowed()) {
          const links = level.flatMap(
            (from) => from.links.flatMap(
              (link2) => [...targetsOf(from, link2, { source, paths: this.paths }), ...this.#unlistedAction(from, link2)].map(
                (path) => ({ from, link: link2, path })
              )
            )
          );
          await source.load?.(links.map(({ path }) => path).filter((path) => !this.#files.has(path)));
          for (const { from, link: link2, path } of links) {
            (0, import_collections12.remember)(edges, from, () => []).push(path);
            if (depth < MAX_LINK_DEPTH) this.#addLinked(from, link2, path);
            else if (!this.#files.has(path)) this.#failures.set(path, unreadable(path, TOO_FAR));
          }
        }
        for (const [from, paths] of edges) from.linked = [...new Set(paths)].flatMap((path) => this.#files.get(path) ?? []);
      }
      /** The file of a local action that the listing lacks. One that is out of reach is a finding. */
      #unlistedAction(from, link2) {
        const { source, followsActions } = this.#options;
        const paths = followsActions && from.selected ? actionFiles(from, link2) : [];
        const [path] = paths;
        if (path && source.isInSubmodule?.(path) && this.selects({ path, realPath: path }))
          this.#failures.set(path, unreadable(path, IN_SUBMODULE));
        return paths.flatMap((each) => source.realPath(each) ?? []).filter((each) => !this.#entryAt(each));
      }
      #unfollowed() {
        const files = this.all.filter((file) => file.links.length > 0 && !this.#followed.has(file));
        for (const file of files) this.#followed.add(file);
        return files;
      }
      #addLinked(from, { via }, path) {
        if (via === "manifest") return;
        const format = LINKED_FORMATS[via] ?? from.reader;
        const isKnown = this.#linked.has(path) || this.#files.get(path)?.reader === format;
        this.#linked.add(path);
        if (isKnown) return;
        const entry = this.#entryAt(path);
        const isRun = via === "include" || via === "workspace" || via === "repository";
        const selected = (entry !== void 0 || isRun) && this.selects({ path, realPath: path });
        this.#add({ ...entry, path, realPath: path, selected, candidates: [{ format, strength: "own" }] });
      }
      #add(claimed) {
        const { realPath: path, candidates, selected } = claimed;
        const { source, onFile } = this.#options;
        const [base = ""] = this.basesOf(claimed);
        const options = { ...this.#options, neighbours: this.neighboursOf(base) };
        const read2 = readFile(source, path, (decoded) => {
          const reader = formatOf(candidates, decoded.text);
          return reader && { ...parseFile(path, decoded, reader, options), reader, base, selected, linked: [] };
        });
        this.#files.delete(path);
        this.#failures.delete(path);
        if (read2.kind === "unreadable") {
          this.#failures.set(
            path,
            selected ? failureOf(claimed, read2.finding, glance(source, path, ENOUGH_TO_RECOGNISE)) : void 0
          );
        } else if (read2.value) {
          this.#files.set(path, read2.value);
          if (selected) onFile?.(path, read2.value.references);
        }
      }
    };
    IN_SUBMODULE = new Unreadable("it is in a submodule; search a clone that has its submodules");
    TOO_FAR = new Unreadable(`it is over ${MAX_LINK_DEPTH} links away; name it under the config's files`);
    isFinal = ({ target, state, site }) => target.kind === "git" || state.kind === "pinned" && site.kind === "image" && state.ref !== void 0;
  }
});

// src/scanner/formats/github/lock-file.ts
function entryKey(text) {
  const [name, ref] = splitKey(text);
  return `${name.toLowerCase().split("/").slice(0, 2).join("/")}@${ref}`;
}
function parseLock(text, path, hosts) {
  const { yaml } = parseYaml(text);
  const refusal = (what, offset = 0) => new Unreadable(`${what}; run gh actions-lock`, offset);
  const isMap = yaml.withKey("version", "workflows").has() && yaml.at("workflows").nodes.every(({ kind }) => kind === "map");
  if (!isMap) throw refusal("it has no map of workflows");
  const lock = { workflows: /* @__PURE__ */ new Map(), dependencies: /* @__PURE__ */ new Map() };
  for (const { key, yaml: list } of yaml.at("workflows").entries()) {
    lock.workflows.set(key.text, new Set(list.select("*").map((each) => entryKey(each.text))));
  }
  const lines = new import_text7.Lines(text);
  for (const { key, yaml: entry } of yaml.at("dependencies").entries()) {
    const [name, ref] = splitKey(key.text);
    const pin = (entry.text("commit") ?? key.text.split(":")[1] ?? "").replace(/^sha\d+-/, "").toLowerCase();
    const target = actionTarget(name, "action", githubServers(hosts), hosts);
    if (!target || !(0, import_names15.isCommit)(pin)) throw refusal("an entry has no action or no commit", key.span.start);
    const place = { path, ...lines.position(key.span.start), span: key.span };
    const [state, site] = [
      { kind: "locked", pin, ref },
      { kind: "none", span: key.span }
    ];
    lock.dependencies.set(entryKey(key.text), { ...place, name, target, state, site });
  }
  return lock;
}
var import_names15, import_text7, splitKey;
var init_lock_file = __esm({
  "src/scanner/formats/github/lock-file.ts"() {
    "use strict";
    import_names15 = __toESM(require_names(), 1);
    import_text7 = __toESM(require_text(), 1);
    init_matches();
    init_syntax();
    init_parse();
    init_workflow();
    splitKey = (key) => splitAt(key.replace(/:sha\d+-[0-9a-f]+$/i, ""));
  }
});

// src/scanner/formats/github/lock.ts
var lock_exports = {};
__export(lock_exports, {
  LOCK: () => LOCK,
  applyLock: () => applyLock
});
function applyLock(source, base, scanned, settings) {
  const realPath = (...path) => source.realPath(import_node_path8.posix.join(base, ...path));
  const lockPath = realPath(LOCK) ?? LOCK;
  const read2 = readFile(source, lockPath, ({ text }) => parseLock(text, lockPath, settings.hosts));
  const files = new Map(scanned.map((file) => [file.path, file]));
  const inRepository = (path) => pathIn(source, base, path) ?? "..";
  const linksOf = (path) => {
    if (files.has(path)) return files.get(path)?.links;
    const other = readFile(source, path, (decoded) => parseFile(path, decoded, github, settings));
    return other.kind === "read" ? other.value.links : void 0;
  };
  function reach(workflows) {
    const paths2 = new Set(workflows);
    let isComplete2 = true;
    for (const from of paths2) {
      const links = linksOf(from);
      isComplete2 &&= links !== void 0;
      for (const { path } of links?.filter(({ via }) => via === "repository") ?? []) {
        const action = realPath(path, "action.yml") ?? realPath(path, "action.yaml");
        if (action) paths2.add(action);
      }
    }
    return { paths: paths2, isComplete: isComplete2 };
  }
  if (read2.kind === "unreadable") {
    const { paths: paths2 } = reach([...files.keys()].filter((path) => inRepository(path).startsWith(WORKFLOWS)));
    for (const [path, file] of files)
      if (paths2.has(path)) file.references = file.references.filter((each) => !isStep(each));
    const message = `${read2.finding.message}. Until then no step is checked or edited`;
    return { entries: [], findings: [{ ...read2.finding, message }] };
  }
  const lock = read2.value;
  const lists = new Map([...lock.workflows].map(([path, list]) => [realPath(path) ?? "", list]));
  const { paths, isComplete } = reach([...lists.keys()].filter(Boolean));
  for (const [path, file] of files) {
    const mayBeReached = !isComplete && ![WORKFLOWS, ".."].some((start) => inRepository(path).startsWith(start));
    for (const step of paths.has(path) || mayBeReached ? file.references.filter(isStep) : []) {
      const state = lockedState(step, file, lock, lists.get(path));
      if (paths.has(path) || state.kind === "locked") step.state = state;
    }
  }
  return { entries: [...lock.dependencies.values()], findings: [] };
}
function lockedState(step, file, lock, list) {
  const ref = file.text.slice(step.site.span.start, step.site.span.end);
  const key = entryKey(`${step.name}@${ref}`);
  const entry = lock.dependencies.get(key);
  const pin = entry && (0, import_reference4.pinOf)(entry);
  if (pin && (list?.has(key) ?? true)) return { kind: "locked", pin, ref };
  const message = `${step.name}@${ref} is not in actions.lock, so GitHub will refuse to run it; run gh actions-lock`;
  return { ...step.state, kind: "left", rule: "lock-missing", message };
}
var import_node_path8, import_reference4, WORKFLOWS, LOCK, isStep;
var init_lock = __esm({
  "src/scanner/formats/github/lock.ts"() {
    "use strict";
    import_node_path8 = require("node:path");
    import_reference4 = __toESM(require_reference(), 1);
    init_parse2();
    init_read();
    init_links();
    init_github();
    init_lock_file();
    WORKFLOWS = ".github/workflows/";
    LOCK = `${WORKFLOWS}actions.lock`;
    isStep = (reference) => (0, import_reference4.isGit)(reference) && reference.target.use === "action";
  }
});

// src/scanner/repository/variables/expand.ts
function expand(use, scope) {
  const readings = [];
  function piecesOf(template2, through) {
    const { file, value, dialect } = template2;
    return partsOf(value, dialect).flatMap(
      (part) => "name" in part ? resolve(part, template2, through) : { file, value: part, through }
    );
  }
  function resolve({ name, nameAt, text: text2, operator = "", word }, template2, outer) {
    const { file, value } = template2;
    const asText = (content) => [{ file, value: { ...value, text: content }, through: outer }];
    if (readings.length >= MAX_READINGS) return asText(text2);
    const definition2 = template2.scope(name);
    const reading = { file, nameAt, name, definition: definition2 };
    readings.push(reading);
    const own = definition2 && piecesOf(definition2, [...outer, reading]);
    const isSet = own !== void 0 && (!operator.startsWith(":") || textOf2(own) !== "");
    const instead = () => word ? piecesOf({ ...template2, value: word }, [...outer, { ...reading, definition: void 0 }]) : [];
    if (operator.endsWith("+")) return isSet ? instead() : asText("");
    return operator.endsWith("-") && !isSet ? instead() : own ?? asText(text2);
  }
  const pieces = piecesOf({ ...use, scope }, []);
  const text = textOf2(pieces).replace(use.prefix ?? /^/, "");
  return { text, parsed: use.isStage?.(text) ? void 0 : (0, import_names16.parseImage)(text), pieces, readings };
}
var import_names16, MAX_READINGS, expandUses, textOf2, lastPiece, keyOf2;
var init_expand = __esm({
  "src/scanner/repository/variables/expand.ts"() {
    "use strict";
    import_names16 = __toESM(require_names(), 1);
    init_matches();
    init_template();
    MAX_READINGS = 100;
    expandUses = (uses2) => uses2.map((use) => {
      const expansions = use.scopes.map((scope) => expand(use, scope));
      const usual = use.defaults && expand(use, use.defaults);
      const counts = usual && (usual.parsed || use.isStage?.(usual.text) || expansions.length === 0);
      return { use, expansions: counts ? [usual, ...expansions] : expansions };
    });
    textOf2 = (pieces) => pieces.reduce((text, { value }) => text + value.text.slice(0, MAX_NAME), "");
    lastPiece = ({ pieces, parsed }) => parsed?.digest ? pieces.findLast(({ value }) => value.text !== "") : pieces.at(-1);
    keyOf2 = (file, offset) => `${file.path}:${offset}`;
  }
});

// src/scanner/repository/variables/readers.ts
function isBuildArgument(mention) {
  const { path, before, after } = mention;
  const isLine = /\.ya?ml$/.test(path) && /^\s*(?:build-args: *)?["']?$/.test(before) && after.startsWith("=");
  const isKey = /(?:docker-bake[^/]*|devcontainer\.json)$/.test(path) && /^"? *[:=]/.test(after);
  return !isIdle(mention) && (/build-arg[= ]+["']?$/.test(before) || isLine || isKey);
}
function readsArgument({ dockerfile: dockerfile2 }) {
  let bare;
  return ({ before, offset }) => {
    if (/\$\{?#?$/.test(before.slice(-3))) return !/^\s*#/.test(before);
    const instructions = dockerfile2?.instructions ?? [];
    bare ??= new Set(
      instructions.slice(instructions.findIndex(({ name }) => name === "FROM")).flatMap(({ name, words }) => name === "ARG" ? words : []).flatMap(({ text, span }) => text.includes("=") ? [] : span.start)
    );
    return bare.has(offset);
  };
}
function namesFile(fileName, { before, after }) {
  const line = `${before} ${after}`;
  return line.includes(fileName) && line.split(/[^\w.-]+/).some((word) => word.replace(/\.$/, "") === fileName);
}
var import_node_path9, import_collections13, import_text8, Readers, isAssignment;
var init_readers2 = __esm({
  "src/scanner/repository/variables/readers.ts"() {
    "use strict";
    import_node_path9 = require("node:path");
    import_collections13 = __toESM(require_collections(), 1);
    import_text8 = __toESM(require_text(), 1);
    init_mentions();
    Readers = class {
      #tree;
      #known;
      #answers = /* @__PURE__ */ new Map();
      /** `known` has each `path:offset` at which a name is defined, or read by an image. */
      constructor(tree, known3) {
        this.#tree = tree;
        this.#known = known3;
      }
      /** The first `path:line` that may read a variable. */
      of({ name, visibleIn }) {
        if (visibleIn === "repository")
          return this.#placeOf(this.#everywhere(name, "read", (each) => !isIdle(each) && !isAssignment(each))[0]);
        const inside = visibleIn.flatMap((file) => this.#everywhere(name, file.path, readsArgument(file), [file.path]));
        return this.#placeOf(inside[0] ?? this.#naming(name, visibleIn));
      }
      /** The first `path:line` that may pass an argument to a build. */
      passing({ name, visibleIn }) {
        if (visibleIn === "repository" || visibleIn.length === 0) return void 0;
        return this.#placeOf(this.#naming(name, visibleIn) ?? this.#everywhere(name, "passed", isBuildArgument)[0]);
      }
      /** A line of another file that has both the name and that of one of these files. */
      #naming(name, files) {
        const mentions = files.flatMap(({ path }) => {
          const fileName = import_node_path9.posix.basename(path);
          return this.#everywhere(name, `names ${fileName}`, (each) => namesFile(fileName, each));
        });
        return mentions.find((each) => files.every(({ path }) => path !== each.path));
      }
      /** Each file's first mention that passes a test. `key` stands for the test, whose answers are kept. */
      #everywhere(name, key, test2, paths) {
        const { mentions } = this.#tree;
        const counts = (each) => test2(each) && !this.#known.has(`${each.path}:${each.offset}`);
        return (0, import_collections13.remember)(
          this.#answers,
          `${name}\0${key}\0${paths}`,
          () => (paths ?? mentions.filesWith(name)).flatMap((path) => mentions.find(name, counts, [path]) ?? [])
        );
      }
      #placeOf(mention) {
        const file = mention && this.#tree.fileAt(mention.path);
        return file ? `${mention.path}:${new import_text8.Lines(file.text).position(mention.offset).line}` : mention?.path;
      }
    };
    isAssignment = ({ path, before, after }) => /(?:^|\/)\.env\b[^/]*$|\.env$/.test(path) && /^\s*(?:export\s+)?$/.test(before) && /^\s*=/.test(after);
  }
});

// src/scanner/repository/variables/obstacles.ts
function holdsTag({ parsed }, { value, through }) {
  return through.length > 0 && value.text !== "" && value.text.length >= (parsed?.tag?.length ?? 0);
}
var import_collections14, import_names17, import_words5, definitionsIn, namesToSearch, Obstacles;
var init_obstacles = __esm({
  "src/scanner/repository/variables/obstacles.ts"() {
    "use strict";
    import_collections14 = __toESM(require_collections(), 1);
    import_names17 = __toESM(require_names(), 1);
    import_words5 = __toESM(require_words(), 1);
    init_expand();
    init_readers2();
    definitionsIn = (readings) => readings.flatMap(({ definition: definition2 }) => definition2 ?? []);
    namesToSearch = (expanded) => expanded.flatMap(({ expansions }) => expansions).filter(({ parsed }) => parsed && !parsed.digest).flatMap(({ readings }) => definitionsIn(readings).map(({ name }) => name));
    Obstacles = class {
      #tree;
      /** For a definition that an image reads where a digest does not fit, that image's name. */
      #misread = /* @__PURE__ */ new Map();
      /** For each value that ends a name, the images that it ends. */
      #images = /* @__PURE__ */ new Map();
      #readers;
      constructor(expanded, tree) {
        this.#tree = tree;
        const known3 = /* @__PURE__ */ new Set();
        this.#readers = new Readers(tree, known3);
        for (const expansion of expanded.flatMap(({ expansions }) => expansions)) {
          const { parsed, text, readings } = expansion;
          const last = lastPiece(expansion);
          const ending = parsed && last && holdsTag(expansion, last) ? last.through : [];
          for (const reading of readings) {
            const { file, nameAt, definition: definition2 } = reading;
            known3.add(keyOf2(file, nameAt));
            const key = definition2 && keyOf2(definition2.file, definition2.nameAt);
            if (key) known3.add(key);
            if (key && !ending.includes(reading)) this.#misread.set(key, text);
          }
          if (!parsed || !last || ending.length === 0) continue;
          const images = (0, import_collections14.remember)(this.#images, keyOf2(last.file, last.value.span.start), () => /* @__PURE__ */ new Map());
          images.set(`${(0, import_names17.imageKey)(parsed.image)}:${parsed.tag}`, text);
        }
      }
      /** `last` holds the whole tag. */
      to({ readings, text }, last) {
        const name = last.through.at(-1)?.name;
        const images = [...this.#images.get(keyOf2(last.file, last.value.span.start))?.values() ?? []];
        if (images.length > 1) return `${name} also ends ${images.find((each) => each !== text)}, which has another digest`;
        if (last.value.usedUnder && last.through.at(-1)?.definition) return `an alias shares the value of ${name}`;
        const changing = definitionsIn(last.through);
        for (const definition2 of changing) {
          const { name: name2, file, nameAt, obstacle } = definition2;
          if (obstacle) return obstacle;
          const other = this.#misread.get(keyOf2(file, nameAt));
          if (other !== void 0) return `${name2} is also a part of ${(0, import_words5.clipped)(other)}`;
          if (!this.#tree.mentions.areKnown) return `a remote tree cannot be searched for what else reads ${name2}`;
          const reader = this.#readers.of(definition2);
          if (reader) return `${reader} reads ${name2} too`;
        }
        for (const definition2 of definitionsIn(readings).filter((each) => !changing.includes(each))) {
          const reader = this.#readers.passing(definition2);
          if (reader) return `${reader} may give ${definition2.name} another value`;
        }
        return void 0;
      }
    };
  }
});

// src/scanner/repository/variables/references.ts
var import_collections15, import_finding3, References;
var init_references = __esm({
  "src/scanner/repository/variables/references.ts"() {
    "use strict";
    import_collections15 = __toESM(require_collections(), 1);
    import_finding3 = __toESM(require_finding(), 1);
    init_expand();
    References = class {
      #files;
      #at = /* @__PURE__ */ new Map();
      #lifted = /* @__PURE__ */ new Map();
      #dropped = /* @__PURE__ */ new Set();
      #added = /* @__PURE__ */ new Map();
      constructor(files) {
        this.#files = files;
        for (const file of files) for (const each of file.references) this.#at.set(keyOf2(file, each.span.start), each);
      }
      at(file, { span }) {
        return this.#at.get(keyOf2(file, span.start));
      }
      /** Takes out the reference that stands for a name that is not known. */
      lift(file, { span }) {
        const key = keyOf2(file, span.start);
        const reference = this.#at.get(key);
        if (!reference) return;
        this.#at.delete(key);
        this.#lifted.set(key, reference);
        this.#dropped.add(reference);
      }
      restore(file, { span }) {
        const reference = this.#lifted.get(keyOf2(file, span.start));
        if (reference) this.#dropped.delete(reference);
      }
      /** Adds it unless it is there. False if another image has that place. */
      add(file, match) {
        const other = this.at(file, match.value);
        if (other) return other.name === match.name && (match.state.ref ?? other.state.ref) === other.state.ref;
        for (const each of this.addBeside(file, match)) this.#at.set(keyOf2(file, each.span.start), each);
        return true;
      }
      addBeside(file, match) {
        const references = file.place([match]);
        (0, import_collections15.remember)(this.#added, file, () => []).push(...references);
        return references;
      }
      finish() {
        for (const file of this.#files) {
          const kept5 = file.references.filter((each) => !this.#dropped.has(each));
          file.references = kept5.concat(this.#added.get(file) ?? []).sort(import_finding3.byPlace);
        }
      }
    };
  }
});

// src/scanner/repository/variables/place.ts
function placeVariables(all, tree, isDecided) {
  if (all.length === 0) return;
  const references = new References(tree.files);
  const expanded = all.filter(({ use }) => references.at(use.file, use.value));
  const obstacles = new Obstacles(expanded, tree);
  for (const { use } of expanded) references.lift(use.file, use.value);
  for (const { use, expansions } of expanded) {
    const known3 = expansions.filter((each) => each.parsed !== void 0);
    const isWhole = expansions.every(({ parsed, text }) => parsed || text === "" || use.isStage?.(text));
    const isOnly = isWhole && new Set(expansions.map(({ text }) => text)).size === 1;
    const atImage = /* @__PURE__ */ new Map();
    for (const expansion of known3) {
      const { parsed, text } = expansion;
      const last = lastPiece(expansion);
      if (!last) continue;
      const inValue = imageEnding(last.value, parsed);
      const after = imageEnding(use.value, parsed, "");
      if (use.file.selected && !last.file.selected && after && !isDecided && !use.refusal) {
        if (inValue) references.add(last.file, inValue);
        atImage.set(text, frozen(after, `its version is in ${last.file.path}; include that file in the run`) ?? after);
        continue;
      }
      if (parsed.digest) {
        const isElsewhere = !inValue || !references.add(last.file, inValue);
        const fixed = isElsewhere && frozen(after, "its digest is put together from variables; write it out");
        if (fixed) atImage.set(text, fixed);
        continue;
      }
      if (use.refusal && after) {
        atImage.set(text, left(after, use.refusal));
        continue;
      }
      const obstacle = obstacleTo(expansion, last, use);
      if (!obstacle && inValue) references.add(last.file, inValue);
      if (!after || !(obstacle || isDecided)) continue;
      const isForced = isOnly && tree.pinVariables === "all";
      atImage.set(
        text,
        isForced ? after : left(after, { rule: "unpinnable", message: advice(expansion, use, obstacle, isOnly) })
      );
    }
    if (!isWhole) references.restore(use.file, use.value);
    for (const match of atImage.values()) references.addBeside(use.file, match);
  }
  references.finish();
  function obstacleTo(expansion, last, use) {
    const name = last.through.at(-1)?.name;
    if (!holdsTag(expansion, last))
      return `no one variable holds all of its tag, and a digest would beat another value for ${expansion.readings[0]?.name}`;
    const other = references.at(last.file, last.value);
    if (other && other.name !== expansion.parsed.name) return `${name} is taken for a version of ${other.name}`;
    if (other?.state.kind === "left" && other.state.rule === "variable-kept") return `${name} is kept`;
    if (isDecided) return void 0;
    const isDefault = last.file === use.file && use.dialect === "shell" && last.value.text === expansion.text;
    if (tree.pinVariables === "off" && !isDefault) return "--pin-variables is off";
    return obstacles.to(expansion, last);
  }
}
function advice({ text }, { value }, obstacle, isOnly) {
  const force = isOnly ? ", or pass --pin-variables all to put a digest after it" : "";
  return `${text} (from ${value.text}) is not pinned: ${obstacle}; give the whole tag a variable that nothing else reads${force}`;
}
var init_place2 = __esm({
  "src/scanner/repository/variables/place.ts"() {
    "use strict";
    init_matches();
    init_expand();
    init_obstacles();
    init_references();
  }
});

// src/scanner/repository/settle.ts
var settle_exports = {};
__export(settle_exports, {
  referencesAlone: () => referencesAlone,
  settleFormats: () => settleFormats
});
function settleFormats(tree, isDecided) {
  const formats = [...(0, import_collections16.groupBy)(tree.files, ({ reader }) => reader)];
  const expanded = expandUses(formats.flatMap(([format, files]) => format.uses?.(files, tree) ?? []));
  tree.mentions.expect(namesToSearch(expanded));
  for (const [format, files] of formats) format.settle?.(files, tree);
  placeVariables(expanded, tree, isDecided);
  if (tree.isUnpinning) for (const file of tree.files) holdNumbers(file);
}
function referencesAlone(parsed, reader) {
  const file = { ...parsed, reader, base: "", selected: true, linked: [] };
  const tree = {
    source: NO_FILES,
    paths: [],
    files: [file],
    fileAt: () => void 0,
    mentions: new Mentions(NO_FILES),
    pinVariables: "off",
    isUnpinning: false,
    ownPaths: () => []
  };
  placeVariables(expandUses(reader.uses?.([file], tree) ?? []), tree, false);
  return file.references;
}
var import_collections16, NO_FILES;
var init_settle = __esm({
  "src/scanner/repository/settle.ts"() {
    "use strict";
    import_collections16 = __toESM(require_collections(), 1);
    init_mentions();
    init_numbers();
    init_expand();
    init_obstacles();
    init_place2();
    NO_FILES = {
      folder: "",
      list: () => ({ entries: [], unreadable: [] }),
      read: () => Buffer.alloc(0),
      realPath: () => void 0,
      isTracked: () => false
    };
  }
});

// src/scanner/passed-over.ts
function formatsPassedOver(files, source) {
  const unread = files.passedOver.filter(({ realPath }) => !files.at(realPath));
  const names = new Set(
    unread.flatMap(({ candidates }) => candidates.filter(isByName).flatMap(({ format }) => format.optIn ?? []))
  );
  const doubtful = source.load ? [] : unread.toSorted((a, b) => isPromising(b) - isPromising(a)).slice(0, MAX_GLANCES);
  for (const { realPath, candidates } of doubtful) {
    const open = candidates.filter(({ format }) => format.optIn && !names.has(format.optIn));
    const name = open.length > 0 ? formatOf(open, glance(source, realPath, ENOUGH) ?? "")?.optIn : void 0;
    if (name) names.add(name);
  }
  return [...names].sort();
}
var MAX_GLANCES, ENOUGH, isPromising;
var init_passed_over = __esm({
  "src/scanner/passed-over.ts"() {
    "use strict";
    init_claims();
    init_read();
    MAX_GLANCES = 100;
    ENOUGH = 8192;
    isPromising = ({ path }) => Number(/k8s|kube|deploy|manifest|tekton|argo/i.test(path));
  }
});

// src/scanner/repository/shell.ts
function wordsIn(script, start = 0) {
  const words = [];
  const inner = [];
  for (const { 1: token, index } of `${script}
`.matchAll(TOKEN)) {
    if (token === void 0) continue;
    const offset = start + index;
    words.push({ text: token.replace(/["']/g, ""), offset });
    if (token === "\n") for (const word of inner.splice(0)) words.push(word);
    for (const { 0: part, index: at } of token.includes(" ") ? token.matchAll(ENCLOSED) : []) {
      const [mark2 = ""] = /^(?:["']|\$\()/.exec(part) ?? [];
      if (mark2) inner.push(...wordsIn(part.slice(mark2.length, -1), offset + at + mark2.length));
    }
  }
  return words;
}
function wordsOf({ outline, text }, telling) {
  if (!outline) return wordsIn(text);
  return (outline.syntax === "yaml" ? outline.marks : []).flatMap((mark2, n) => {
    const offset = outline.starts[n] ?? -1;
    if (offset < 0) return mark2 === "\0[" ? [] : { text: "\n", offset };
    if (!/\s/.test(mark2) || !telling.test(mark2)) return { text: mark2, offset };
    let [at, last] = [offset, -1];
    return wordsIn(mark2).map(({ text: word, offset: inMark }) => {
      const found = word === "\n" || inMark < last ? -1 : text.slice(at, at + 1e3).indexOf(word);
      last = Math.max(last, inMark);
      if (found >= 0) at += found;
      return { text: word, offset: at };
    });
  });
}
var ENCLOSED, TOKEN;
var init_shell = __esm({
  "src/scanner/repository/shell.ts"() {
    "use strict";
    ENCLOSED = /\$\{\{.{0,300}?\}\}|\$\((?:[^()\n]|\([^()\n]{0,100}\)){0,300}\)|"[^"\n]{0,1000}"|'[^'\n]{0,1000}'/g;
    TOKEN = new RegExp(
      `[\\\\\`]\\r?\\n|#.*|((?:${ENCLOSED.source}|(?![\\\\\`]\\r?\\n)[^\\s;&|()]){1,1000}|[\\n;&|])`,
      "g"
    );
  }
});

// src/scanner/repository/commands.ts
function namesGiven(script) {
  const words = MAY_NAME.test(script.text) ? wordsOf(script, MAY_NAME) : [];
  const builds2 = [];
  let command = [];
  for (const word of [...words, { text: "\n", offset: 0 }]) {
    if (!/^[\n;&|]$/.test(word.text)) command.push(word);
    else {
      for (const { text, offset } of outputsOf(command)) builds2.push({ kind: "build", name: text, offset });
      for (const { text, offset } of contextsOf(command))
        builds2.push({ kind: "build", name: text, offset, isContext: true });
      command = [];
    }
  }
  return builds2;
}
function outputsOf(command) {
  const outputs = [];
  let flags = ["--destination"];
  for (const [n, word] of command.entries()) {
    const { text } = word;
    if (/^(?:build|bud|submit|create)$/.test(text) && (text !== "create" || command[n - 1]?.text === "imagetools"))
      flags = ["--destination", "-t", "-qt", "--tag", "--manifest"];
    else if (text.endsWith("kaniko/executor")) flags = ["--destination", "-d"];
    else if (text === "run" && command[n - 1]?.text !== "--target") flags = ["--destination"];
    const [flag = "", attached] = text.split(/(?:=|(?<=^-t)(?=.*[:/]))(.*)/s);
    const value = attached ? { ...word, text: attached } : command[n + 1];
    if (value && flags.includes(flag)) outputs.push(value);
    const named2 = /^(?:--output=)?type=(?:image|docker|registry|oci),(?:.*,)?name=([^,]+)/.exec(text)?.[1];
    if (named2) outputs.push({ ...word, text: named2 });
    const isVerb = /^(?:tag|commit|push)$/.test(text) && (TOOL.test(command[n - 1]?.text ?? "") || command[n - 1]?.text === "args");
    const operands = isVerb ? command.slice(n + 1, n + 8).filter((each) => !each.text.startsWith("-")) : [];
    const output = operands[text === "push" ? 0 : 1];
    if (output) outputs.push(output);
  }
  return outputs;
}
var TOOL, MAY_NAME, contextsOf;
var init_commands = __esm({
  "src/scanner/repository/commands.ts"() {
    "use strict";
    init_shell();
    TOOL = /(?:^|\/)(?:docker|podman|buildah|nerdctl|image)$/;
    MAY_NAME = /(?<![\w-])-(?:q?t|-tag|-manifest|-destination|-build-context)|executor|,name=|(?:docker|podman|buildah|nerdctl|image|args)\W+(?:tag|commit|push)\b/;
    contextsOf = (command) => command.flatMap(({ text, offset }, n) => {
      const given = command[n - 1]?.text === "--build-context" ? text : /^--build-context=(.*)/.exec(text)?.[1];
      return given ? { text: given.replace(/=.*/s, ""), offset } : [];
    });
  }
});

// src/scanner/repository/scripts.ts
async function scriptsRunBy(pipelines, tree) {
  const { source } = tree;
  const find = finderIn(tree);
  const scripts = /* @__PURE__ */ new Map();
  let level = pipelines;
  for (let depth = 0; depth < MAX_DEPTH3 && level.length > 0; depth++) {
    const called = new Map(level.flatMap((caller) => find(caller).map((path) => [path, caller.base])));
    const paths = [...called.keys()].filter((path) => !scripts.has(path));
    await source.load?.(paths);
    level = paths.map((path) => ({ path, base: called.get(path) ?? "", text: glance(source, path) ?? "" })).filter(({ path, text }) => path.endsWith(".sh") || /^#!.*sh\b/.test(text));
    for (const script of level) scripts.set(script.path, script);
  }
  return [...scripts.values(), ...await makefilesRunBy(pipelines, source)];
}
function finderIn({ source, paths }) {
  let listed2;
  const endingIn = (name) => {
    listed2 ??= (0, import_collections17.groupBy)(
      paths.filter((path) => /(?:\.sh|\/[^./]+)$/.test(path)),
      (path) => path.slice(path.lastIndexOf("/") + 1)
    );
    return (listed2.get(import_node_path10.posix.basename(name)) ?? []).filter((path) => `/${path}`.endsWith(`/${name}`));
  };
  return ({ base, text }) => {
    const names = new Set(text.match(/(?<![\w./-])[\w./-]{1,200}(?:\.sh|\/[\w-]+)(?![\w./@:-])/g));
    return [...names].flatMap((written) => {
      const name = written.replace(/^(?:[A-Z_]+\/|\.*\/)+/, "");
      const path = import_node_path10.posix.join(base, name);
      const isPossible = name.endsWith(".sh") || (0, import_source2.isAbove)(base) || endingIn(name).includes(path);
      return isPossible && source.realPath(path) || (name.endsWith(".sh") ? endingIn(name) : []);
    });
  };
}
async function makefilesRunBy(pipelines, source) {
  const callers = (0, import_collections17.groupBy)(
    pipelines.filter(({ text }) => /\bmake(?:\s|$)/.test(text)),
    ({ base }) => import_node_path10.posix.join(base, "Makefile")
  );
  const found = [...callers].flatMap(([name, files]) => {
    const path = source.realPath(name);
    return path ? { path, words: files.flatMap(({ text }) => namesIn3(text)) } : [];
  });
  await source.load?.(found.map(({ path }) => path));
  return found.map(({ path, words }) => ({ path, text: withRecipesFor(words, glance(source, path) ?? "") }));
}
function withRecipesFor(words, makefile) {
  const rules = [];
  const lines = makefile.split(/(?<=\n)/).map((line) => {
    const targets = /^([^\s:=#][^:=#]*)::?(?!=)/.exec(line)?.[1];
    if (targets && !targets.startsWith(".")) rules.push({ targets: namesIn3(targets), lines: [] });
    const rule = rules.at(-1);
    if (targets ? !targets.startsWith(".") : line.startsWith("	")) rule?.lines.push(line);
    return { line, rule: line.startsWith("	") ? rule : void 0 };
  });
  const named2 = (0, import_collections17.groupBy)(
    rules.flatMap((rule) => rule.targets.map((target) => ({ target, rule }))),
    ({ target }) => target
  );
  const rulesOf = (names) => names.flatMap((name) => named2.get(name) ?? []).map(({ rule }) => rule);
  const reached = /* @__PURE__ */ new Set([...rules.slice(0, 1), ...rulesOf([...new Set(words)])]);
  for (const rule of reached) {
    const calls = rule.lines.filter((line) => !line.startsWith("	") || /\bmake\b/i.test(line));
    for (const next of rulesOf(calls.flatMap(namesIn3))) reached.add(next);
  }
  return lines.map(({ line, rule }) => rule && !reached.has(rule) ? line.replace(/./g, " ") : line).join("");
}
var import_node_path10, import_collections17, import_source2, namesIn3, MAX_DEPTH3;
var init_scripts = __esm({
  "src/scanner/repository/scripts.ts"() {
    "use strict";
    import_node_path10 = require("node:path");
    import_collections17 = __toESM(require_collections(), 1);
    import_source2 = __toESM(require_source(), 1);
    init_read();
    namesIn3 = (text) => text.split(/[^\w./-]+/);
    MAX_DEPTH3 = 3;
  }
});

// src/scanner/repository/spellings.ts
function speller(files, ownPaths) {
  const assignments = /* @__PURE__ */ new Map();
  const known3 = /* @__PURE__ */ new Map();
  const setIn = (file, name) => (0, import_collections18.remember)(assignments, file, () => (0, import_collections18.groupBy)(assignmentsIn(file), ([each]) => each)).get(name) ?? [];
  function valuesOf2(name) {
    const lead = OWN_PATH.get(name);
    if (lead !== void 0) return ownPaths().map((path) => lead + path);
    return files.flatMap((file) => file.text.includes(name) ? setIn(file, name) : []).flatMap(([, value = ""]) => /^[\w$][^\0\n]{0,300}$/.test(value) ? value : []);
  }
  return (name) => {
    const names = /* @__PURE__ */ new Set([name]);
    for (const text of names) {
      for (const [whole, ...forms] of text.length <= MAX_NAME ? text.matchAll(VARIABLE) : []) {
        const variable = forms.find(Boolean) ?? "";
        for (const value of (0, import_collections18.remember)(known3, variable, () => new Set(valuesOf2(variable)))) {
          if (names.size >= MAX_SPELLINGS) return [...names];
          names.add(text.replaceAll(whole, () => value));
        }
      }
    }
    return [...names];
  };
}
function assignmentsIn(file) {
  const { marks = [], ends = [] } = file.outline ?? {};
  const keys = marks.flatMap((mark2, n) => {
    if (mark2 === "name" && marks[n + 2] === "value") return [[marks[n + 1], marks[n + 3]]];
    return /[:=]/.test(file.text.charAt(ends[n] ?? -1)) ? [[mark2, marks[n + 1]]] : [];
  });
  const words = wordsOf(file, /=/).flatMap(({ text }, n, all) => {
    if (/^[:?]?=$/.test(text)) return [[all[n - 1]?.text, all[n + 1]?.text]];
    const [name, value] = text.includes("=") ? text.split(/=(.*)/s) : [];
    return name ? [[name, value || all[n + 1]?.text]] : [];
  });
  return keys.concat(words);
}
var import_collections18, MAX_SPELLINGS, VARIABLE, OWN_PATH;
var init_spellings = __esm({
  "src/scanner/repository/spellings.ts"() {
    "use strict";
    import_collections18 = __toESM(require_collections(), 1);
    init_matches();
    init_shell();
    MAX_SPELLINGS = 64;
    VARIABLE = /\$\{\{ *(?:(?:env|matrix|inputs)\.(\w+)|(github\.repository)) *\}\}|\$\{(\w+)(?::?[-?][^${}]*)?\}|\$\((\w+)\)|\$(\w+)/g;
    OWN_PATH = /* @__PURE__ */ new Map([
      ["github.repository", ""],
      ["GITHUB_REPOSITORY", ""],
      ["CI_PROJECT_PATH", ""],
      ["CI_REGISTRY_IMAGE", "$CI_REGISTRY/"]
    ]);
  }
});

// src/scanner/repository/built.ts
async function leaveBuilt(tree) {
  const users = tree.files.filter(({ selected, references }) => selected && references.some(mayBeBuilt));
  if (users.length === 0) return;
  const builders = (0, import_collections19.groupBy)(await buildersIn(tree), ({ name }) => identity(name));
  const lines = /* @__PURE__ */ new Map();
  for (const file of builders.size > 0 ? users : []) {
    file.references = file.references.map((reference) => {
      if (!mayBeBuilt(reference)) return reference;
      const key = identity((0, import_reference5.spell)(reference));
      const elsewhere = key.includes("/library/") ? [] : [key.replace(/^.*\//, ANY_REGISTRY)];
      const builder = [key, ...elsewhere, key.replace(/:[^:]*$/, ANY_TAG)].flatMap((each) => builders.get(each) ?? []).find((each) => bearsOn(each, file));
      if (!builder) return reference;
      const { line } = (0, import_collections19.remember)(lines, builder.file, () => new import_text9.Lines(builder.file.text)).position(builder.offset);
      return unpublished(reference, remarkOn((0, import_reference5.spell)(reference), builder, `${builder.file.path}:${line}`));
    });
  }
}
function remarkOn(image3, { isContext }, place) {
  if (isContext)
    return {
      rule: "unpinnable",
      message: `${image3} names a build context at ${place}, which a pin would no longer match; pin it there`
    };
  return {
    rule: "built-here",
    message: `${image3} is built by ${place}, so it is left: a pin would run an older, published image`
  };
}
function mayBeBuilt({ target, state }) {
  const isImage2 = (target.kind === "opaque" ? target.like : target.kind) === "image";
  return isImage2 && (state.kind === "floating" || state.kind === "left" && state.rule !== "variable-kept" && !state.pin);
}
function identity(text) {
  if (text.endsWith(ANY_TAG)) return identity(text.slice(0, -ANY_TAG.length)).replace(/:[^:]*$/, ANY_TAG);
  const name = atDefaults(text.slice(0, MAX_NAME));
  const parsed = (0, import_names18.parseImage)(name);
  if (parsed) return `${(0, import_names18.imageKey)(parsed.image)}:${parsed.tag ?? parsed.digest ?? "latest"}`;
  const end = (0, import_names18.parseImage)(name.slice(name.lastIndexOf("/") + 1));
  if (end && isDynamic(name)) return `${ANY_REGISTRY}${end.name}:${end.tag ?? "latest"}`;
  return name.replace(/\$\{(\w+)\}/g, "$$$1");
}
async function buildersIn(tree) {
  const pipelines = tree.files.filter(({ outline }) => outline.syntax === "yaml");
  const scripts = await scriptsRunBy(pipelines, tree);
  const builds2 = [
    ...tree.files.flatMap((file) => file.builds.map((build) => ({ ...build, file }))),
    ...[...pipelines, ...scripts].flatMap((file) => namesGiven(file).map((build) => ({ ...build, file })))
  ];
  const spellings = speller([...tree.files, ...scripts], tree.ownPaths);
  return builds2.flatMap((build) => spellings(build.name).map((name) => ({ ...build, name })));
}
var import_collections19, import_names18, import_reference5, import_text9, bearsOn, ANY_REGISTRY, ANY_TAG;
var init_built = __esm({
  "src/scanner/repository/built.ts"() {
    "use strict";
    import_collections19 = __toESM(require_collections(), 1);
    import_names18 = __toESM(require_names(), 1);
    import_reference5 = __toESM(require_reference(), 1);
    import_text9 = __toESM(require_text(), 1);
    init_matches();
    init_commands();
    init_scripts();
    init_spellings();
    init_template();
    bearsOn = ({ dockerfile: dockerfile2, isContext }, { path, format }) => isContext ? format === "dockerfile" && (dockerfile2 ?? path) === path : dockerfile2 !== path;
    ANY_REGISTRY = "*/";
    ANY_TAG = ":*";
  }
});

// src/scanner/scan.ts
var scan_exports = {};
__export(scan_exports, {
  scanTree: () => scanTree
});
async function scanTree(options) {
  const { source, excludes, selects, pinVariables, isUnpinning, ownPaths, isDecided = false } = options;
  const files = await readTree(options);
  const tree = {
    source,
    pinVariables,
    isUnpinning,
    ownPaths,
    paths: files.paths,
    files: files.all.sort((a, b) => (0, import_collections20.byText)(a.path, b.path)),
    fileAt: (path) => files.at(source.realPath(path) ?? ""),
    mentions: new Mentions(source)
  };
  settleFormats(tree, isDecided);
  if (!isDecided && options.pinImages) await leaveBuilt(tree);
  const locks = applyLocks(files, options);
  const selected = tree.files.filter(
    (file) => file.selected && (file.reader.syntax !== "env" || file.references.length > 0)
  );
  const folders = source.list().unreadable.filter(({ path }) => !excludes(path) && selects(path));
  return {
    root: options.root,
    files: selected.map(({ path, format, text, encoding, outline }) => ({ path, format, text, encoding, outline })),
    references: selected.flatMap(({ references }) => references),
    findings: [
      ...folders.map(({ path, error }) => unreadable(path, error)),
      ...files.findings,
      ...locks.flatMap(({ findings }) => findings)
    ],
    inUse: tree.files.flatMap(({ path, references }) => (0, import_source3.isAbove)(path) || excludes(path) ? [] : references),
    lockEntries: locks.flatMap(({ entries }) => entries),
    neighbours: new Map(selected.map(({ path, base }) => [path, files.neighboursOf(base)])),
    passedOver: formatsPassedOver(files, source),
    ignored: selected.reduce((sum, { ignored }) => sum + ignored, 0)
  };
}
async function readTree(options) {
  const { source, named: named2, thorough } = options;
  const files = new Files(options);
  const { entries } = source.list();
  const claimed = files.claim(entries);
  const asides = files.basesOf({}).flatMap((base) => [LOCK, MANIFEST].map((name) => import_node_path11.posix.join(base, name)));
  await source.load?.([
    ...claimed.map(({ realPath }) => realPath),
    ...asides.flatMap((path) => source.realPath(path) ?? [])
  ]);
  await files.read(claimed.filter(({ selected }) => selected));
  const names = new Set(named2);
  const unknown = entries.filter(
    (entry) => names.has(entry.realPath) && !files.at(entry.realPath) && files.selects(entry)
  );
  const needsOthers = () => thorough || unknown.length > 0 || !files.all.every(standsAlone);
  if (needsOthers())
    await files.read([...claimed.filter(({ selected }) => !selected), ...files.claim(entriesAbove(source))]);
  await files.follow();
  await files.read(unknown.flatMap((entry) => files.claimAs(entry, byContent())));
  await files.follow();
  return files;
}
function entriesAbove(source) {
  const isOurs = (path) => !path.split("/").some((name) => import_source3.SKIPPED_FOLDERS.includes(name));
  const paths = source.folder && source.everyFile?.() || [];
  return paths.filter((path) => (0, import_source3.isAbove)(path) && isOurs(path)).map((path) => ({ path, realPath: path }));
}
function applyLocks(files, options) {
  const workflows = files.all.filter(({ reader }) => reader === github);
  const selected = workflows.filter(({ selected: selected2 }) => selected2);
  const repositories = new Set(selected.map(({ base }) => (0, import_source3.isAbove)(base) ? void 0 : base));
  const bases = new Set([...repositories].flatMap((repository2) => files.basesOf({ repository: repository2 })));
  return [...bases].filter((base) => options.source.realPath(import_node_path11.posix.join(base, LOCK))).map((base) => applyLock(options.source, base, workflows, options));
}
var import_node_path11, import_collections20, import_source3, standsAlone;
var init_scan = __esm({
  "src/scanner/scan.ts"() {
    "use strict";
    import_node_path11 = require("node:path");
    import_collections20 = __toESM(require_collections(), 1);
    import_source3 = __toESM(require_source(), 1);
    init_claims();
    init_files();
    init_github();
    init_lock();
    init_passed_over();
    init_read();
    init_built();
    init_mentions();
    init_neighbours();
    init_settle();
    standsAlone = ({ reader, references }) => !reader.settle && references.every(({ target }) => target.kind === "git");
  }
});

// <stdin>
exports["src/scanner/claims.ts"] = () => (init_claims(), __toCommonJS(claims_exports));
exports["src/scanner/files.ts"] = () => (init_files(), __toCommonJS(files_exports));
exports["src/scanner/formats/dockerfile/index.ts"] = () => (init_dockerfile(), __toCommonJS(dockerfile_exports));
exports["src/scanner/formats/github/index.ts"] = () => (init_github(), __toCommonJS(github_exports));
exports["src/scanner/formats/github/lock.ts"] = () => (init_lock(), __toCommonJS(lock_exports));
exports["src/scanner/formats/gitlab/inputs.ts"] = () => (init_inputs(), __toCommonJS(inputs_exports));
exports["src/scanner/formats/index.ts"] = () => (init_formats(), __toCommonJS(formats_exports));
exports["src/scanner/matches.ts"] = () => (init_matches(), __toCommonJS(matches_exports));
exports["src/scanner/parse.ts"] = () => (init_parse2(), __toCommonJS(parse_exports));
exports["src/scanner/read.ts"] = () => (init_read(), __toCommonJS(read_exports));
exports["src/scanner/repository/neighbours.ts"] = () => (init_neighbours(), __toCommonJS(neighbours_exports));
exports["src/scanner/repository/settle.ts"] = () => (init_settle(), __toCommonJS(settle_exports));
exports["src/scanner/scan.ts"] = () => (init_scan(), __toCommonJS(scan_exports));
exports["src/scanner/syntax/heap.ts"] = () => (init_heap(), __toCommonJS(heap_exports));
exports["src/scanner/syntax/syntax.ts"] = () => (init_syntax(), __toCommonJS(syntax_exports));
exports["src/scanner/syntax/yaml/tokens.ts"] = () => (init_tokens(), __toCommonJS(tokens_exports));
