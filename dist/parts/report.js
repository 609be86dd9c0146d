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

// part:src/model/about.ts
var require_about = __commonJS({
  "part:src/model/about.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/about.ts"]();
  }
});

// part:src/model/collections.ts
var require_collections = __commonJS({
  "part:src/model/collections.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/collections.ts"]();
  }
});

// part:src/model/finding.ts
var require_finding = __commonJS({
  "part:src/model/finding.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/finding.ts"]();
  }
});

// part:src/model/names.ts
var require_names = __commonJS({
  "part:src/model/names.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/names.ts"]();
  }
});

// part:src/model/reference.ts
var require_reference = __commonJS({
  "part:src/model/reference.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/reference.ts"]();
  }
});

// part:src/model/stored.ts
var require_stored = __commonJS({
  "part:src/model/stored.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/stored.ts"]();
  }
});

// part:src/model/target.ts
var require_target = __commonJS({
  "part:src/model/target.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/target.ts"]();
  }
});

// part:src/model/resolver.ts
var require_resolver = __commonJS({
  "part:src/model/resolver.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/resolver.ts"]();
  }
});

// part:src/model/words.ts
var require_words = __commonJS({
  "part:src/model/words.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/words.ts"]();
  }
});

// src/report/names.ts
var names_exports = {};
__export(names_exports, {
  sourceName: () => sourceName,
  subjectOf: () => subjectOf
});
function sourceName({ name, target }) {
  if (target.kind === "git") return (0, import_names.withoutScheme)((0, import_resolver.repositoryKey)(target.repositories[0])).replace(/^github\.com\//, "");
  if (target.kind === "image") return (0, import_names.imageKey)(target.image).replace(/^docker\.io\/(?:library\/)?/, "");
  return target.kind === "url" ? target.url.replace(/\/\/[^/]*@/, "//").replace(/[?#].*/s, "") : name;
}
var import_node_path, import_names, import_resolver, import_words, subjectOf;
var init_names = __esm({
  "src/report/names.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_names = __toESM(require_names(), 1);
    import_resolver = __toESM(require_resolver(), 1);
    import_words = __toESM(require_words(), 1);
    subjectOf = ({ root, settings: { org, repo } }) => (0, import_words.listed)([...org, ...repo].map(import_names.withoutScheme), "and", 3) || (0, import_node_path.basename)(root);
  }
});

// src/report/purl.ts
function purl(path, version, qualifiers = {}) {
  const query = Object.entries(qualifiers).flatMap(([key, value]) => value ? `${key}=${encoded(value)}` : []);
  return `pkg:${segments(path)}${version ? `@${encoded(version)}` : ""}${query.length > 0 ? `?${query.join("&")}` : ""}`;
}
function purlOf(target, ref, pin) {
  if (target.kind === "git") {
    const [{ host, path }] = target.repositories;
    const name = host === import_resolver2.USUAL_HOSTS.github ? `github/${path}` : `git/${(0, import_names2.withoutScheme)(host)}/${path}`;
    const subpath = segments(subpathOf(target));
    return purl(name, pin ?? ref) + (subpath && `#${subpath}`);
  }
  if (target.kind !== "image") return void 0;
  const { registry, repository } = target.image;
  if (pin)
    return purl(`oci/${repository.split("/").at(-1)}`, pin, { repository_url: (0, import_names2.imageKey)(target.image), tag: ref });
  return purl(`docker/${repository}`, ref, { repository_url: registry === "docker.io" ? void 0 : registry });
}
var import_names2, import_resolver2, encoded, segments, subpathOf;
var init_purl = __esm({
  "src/report/purl.ts"() {
    "use strict";
    import_names2 = __toESM(require_names(), 1);
    import_resolver2 = __toESM(require_resolver(), 1);
    encoded = (text2) => encodeURIComponent(Buffer.from(text2).toString()).replace(/[!'()*]/g, (each) => `%${each.charCodeAt(0).toString(16).toUpperCase()}`).replaceAll("%3A", ":");
    segments = (path) => path.split("/").filter((part) => !["", ".", ".."].includes(part)).map(encoded).join("/");
    subpathOf = ({ use, paths: [path = ""] }) => use === "action" || use === "workflow" ? path.replace(/^\.$/, "") : "";
  }
});

// src/report/cyclonedx.ts
var cyclonedx_exports = {};
__export(cyclonedx_exports, {
  bom: () => bom,
  listBom: () => listBom
});
function bom(uses, findings, subject, view) {
  const components = /* @__PURE__ */ new Map();
  const edges = /* @__PURE__ */ new Map([[SUBJECT, /* @__PURE__ */ new Set()]]);
  const usedBy = (user) => (0, import_collections.remember)(edges, user, () => /* @__PURE__ */ new Set());
  const add = (user, made) => {
    usedBy(user).add(made["bom-ref"]);
    return (0, import_collections.remember)(components, made["bom-ref"], () => made);
  };
  const descend = (user, use) => {
    const component = add(user, componentOf(use));
    if (use.dependencies && use.target.kind === "git" && !use.problem) usedBy(component["bom-ref"]);
    for (const each of use.dependencies ?? []) descend(component["bom-ref"], each);
    return component;
  };
  for (const use of uses) {
    const name = view.origin(use.path)?.repository;
    const owner = name && add(SUBJECT, { type: "application", "bom-ref": `repository:${name}`, name });
    const component = descend(owner ? owner["bom-ref"] : SUBJECT, use);
    component.evidence ??= { occurrences: [] };
    component.evidence.occurrences.push({ location: name ? use.path : view.rooted(use.path), line: use.line });
  }
  const listed3 = new Set(uses.map(import_finding.placeKey));
  const hasUnknown = (use) => use.target.kind === "opaque" || (use.dependencies ?? []).some(hasUnknown);
  const isPartOfOwner = Boolean(subject.settings.shard || subject.publicOnly?.size);
  const isIncomplete = isPartOfOwner || uses.some(hasUnknown) || findings.some((each) => each.incomplete || !listed3.has((0, import_finding.placeKey)(each)));
  const sorted = (map) => [...map].sort(([a], [b]) => (0, import_collections.byText)(a, b));
  return (0, import_stored.toJson)({
    $schema: "http://cyclonedx.org/schema/bom-1.6.schema.json",
    bomFormat: "CycloneDX",
    specVersion: "1.6",
    version: 1,
    metadata: {
      tools: { components: [{ type: "application", name: "pinfold", version: import_about.VERSION }] },
      component: { type: "application", "bom-ref": SUBJECT, name: subjectOf(subject) }
    },
    components: sorted(components).map(([, component]) => component),
    dependencies: sorted(edges).map(([ref, used]) => ({ ref, dependsOn: [...used].sort(import_collections.byText) })),
    ...isIncomplete && { compositions: [{ aggregate: "incomplete", dependencies: [SUBJECT] }] }
  });
}
function componentOf(use) {
  const { name: written, target, ref, pin } = use;
  const source = sourceName({ name: written, target });
  const name = [source, target.kind === "git" && subpathOf(target)].filter(Boolean).join("/");
  const version = versionOf(use);
  const purl2 = purlOf(target, ref, pin);
  const isImage = target.kind === "image" || target.kind === "opaque" && target.like === "image";
  return {
    type: isImage ? "container" : target.kind === "url" ? "file" : "application",
    "bom-ref": purl2 ?? [name, pin ?? version].filter(Boolean).join("@"),
    name,
    version,
    hashes: pin === void 0 ? void 0 : hashesOf(pin),
    purl: purl2,
    properties: [{ name: "pinfold:pinned", value: String(pin !== void 0) }]
  };
}
function versionOf({ name, target, ref, pin, label }) {
  if (target.kind === "url") return void 0;
  const known = label && pin && target.kind === "git" ? label.slice(name.length + 1) : ref;
  return !known || pin && known === (0, import_names3.shortPin)(pin) ? pin : known;
}
function hashesOf(pin) {
  const [, bits, separator, value = ""] = /^sha(256|512)([:-])(.+)$/.exec(pin) ?? [];
  const content = separator === "-" ? Buffer.from(value, "base64").toString("hex") : value;
  return bits ? [{ alg: `SHA-${bits}`, content }] : void 0;
}
var import_about, import_collections, import_finding, import_names3, import_reference, import_stored, import_target, SUBJECT, listBom;
var init_cyclonedx = __esm({
  "src/report/cyclonedx.ts"() {
    "use strict";
    import_about = __toESM(require_about(), 1);
    import_collections = __toESM(require_collections(), 1);
    import_finding = __toESM(require_finding(), 1);
    import_names3 = __toESM(require_names(), 1);
    import_reference = __toESM(require_reference(), 1);
    import_stored = __toESM(require_stored(), 1);
    import_target = __toESM(require_target(), 1);
    init_names();
    init_purl();
    SUBJECT = "subject";
    listBom = (rows, findings, subject, view) => bom(
      rows.map(({ reference, ref, repository }) => ({
        ...reference,
        target: (0, import_target.foundIn)(reference.target, repository),
        ref,
        pin: (0, import_reference.pinOf)(reference)
      })),
      findings,
      subject,
      view
    );
  }
});

// part:src/report/view.ts
var require_view = __commonJS({
  "part:src/report/view.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/report/view.ts"]();
  }
});

// part:src/report/wrap.ts
var require_wrap = __commonJS({
  "part:src/report/wrap.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/report/wrap.ts"]();
  }
});

// src/report/history.ts
var history_exports = {};
__export(history_exports, {
  historyText: () => historyText
});
function historyText(entries, { colours, isTerminal, width }, most) {
  const fitted = (...parts) => isTerminal ? (0, import_wrap.wrap)(`  ${parts.map(import_wrap.glued).join(`${(0, import_wrap.glued)(" ")} `)}`, width, 4, 0).map((line) => line.trimEnd()) : [`  ${parts.join("  ")}`];
  const lines = entries.flatMap(({ id, command, status, createdAt, undoes, changes, files }) => {
    const what = `${(0, import_view.printable)(undoes ? `undo ${undoes}` : command)}, ${(0, import_words2.count)(changes.length, "reference")} in ${(0, import_words2.count)(files.length, "file")}`;
    const start = `${colours.bold(id)}  ${createdAt.slice(0, 16).replace("T", " ")} UTC`;
    const end = (status === "applied" ? colours.green : colours.yellow)(status);
    return [
      ...isTerminal ? [`${start}  ${end}`, `  ${colours.bold(what)}`] : [`${start}  ${what}  ${end}`],
      ...changes.slice(0, most).flatMap(
        ({ path, line, name, from, to }) => fitted(...[`${path}:${line}`, name, `${side(from)} -> ${side(to)}`].map(import_view.printable))
      ),
      ...changes.length > most ? [`  and ${changes.length - most} more: name a file or a reference, or pass --verbose`] : [],
      ...isTerminal ? [""] : []
    ];
  });
  return (0, import_view.joinLines)(lines);
}
var import_names5, import_words2, import_view, import_wrap, side;
var init_history = __esm({
  "src/report/history.ts"() {
    "use strict";
    import_names5 = __toESM(require_names(), 1);
    import_words2 = __toESM(require_words(), 1);
    import_view = __toESM(require_view(), 1);
    import_wrap = __toESM(require_wrap(), 1);
    side = ({ ref, pin }) => [ref, pin && (0, import_names5.shortPin)(pin)].filter(Boolean).join(" ") || "nothing";
  }
});

// src/report/markdown.ts
var markdown_exports = {};
__export(markdown_exports, {
  blocks: () => blocks,
  code: () => code,
  fenced: () => fenced,
  findingsMarkdown: () => findingsMarkdown,
  fitting: () => fitting,
  folded: () => folded,
  isInert: () => isInert,
  link: () => link,
  table: () => table,
  text: () => text
});
function span(word) {
  const [fence, gap] = [fenceFor(word, 1), word.includes("`") ? " " : ""];
  return fence + gap + word + gap + fence;
}
function link(label, url) {
  const escaped = (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return `[${label}](${url.replace(/[\s()<>|\\`]/g, escaped)})`;
}
function fenced(language, content) {
  const fence = fenceFor(content, 3);
  return `${fence}${language}
${content.replace(/\n?$/, "\n")}${fence}
`;
}
function table(head, rows, most = rows.length) {
  const lines = [head, head.map(() => "---"), ...rows.slice(0, most)].map(
    (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`
  );
  return (0, import_view2.joinLines)(rows.length > most ? [...lines, "", `${(0, import_words3.count)(rows.length - most, "more row")} left out.`] : lines);
}
function findingsMarkdown(findings, { local }, most) {
  const rows = findings.toSorted(import_finding2.byLevel).map(({ level, path, line, message, rule }) => [level, code(`${local(path)}:${line}`), text(message), code(rule)]);
  return rows.length > 0 ? table(["Level", "Where", "What", "Rule"], rows, most) : "";
}
function fitting(size, render) {
  for (let rows = 512; ; rows >>= 1) {
    const markdown = render(rows);
    if (Buffer.byteLength(markdown) <= size || rows === 0) return markdown;
  }
}
var import_finding2, import_words3, import_view2, isInert, visible, fenceFor, code, text, blocks, folded;
var init_markdown = __esm({
  "src/report/markdown.ts"() {
    "use strict";
    import_finding2 = __toESM(require_finding(), 1);
    import_words3 = __toESM(require_words(), 1);
    import_view2 = __toESM(require_view(), 1);
    isInert = (word) => /^(?:[\p{L}\p{N}][\p{L}\p{N}./,;'"()+=?-]*|-)$/u.test(word) && !/www\.|\bg[hl]-\d/i.test(word) && !/[A-Z][A-Z\d]*-\d/.test(word);
    visible = (raw) => (0, import_view2.printable)(raw).replace(
      new RegExp("\\p{Cf}|\\\\(?=\\|)", "gu"),
      (character) => `\\u${character.codePointAt(0)?.toString(16).padStart(4, "0")}`
    );
    fenceFor = (content, least) => "`".repeat((content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
    code = (raw) => visible(raw).replace(/\S+/g, span);
    text = (raw) => visible(raw).replace(/\S+/g, (word) => {
      const [start = ""] = /^["(]{0,2}/.exec(word) ?? [];
      const rest = word.slice(start.length);
      const [end = ""] = (/["(]/.test(rest.slice(0, -3)) ? /[.,;:]$/ : /[")]{0,2}[.,;:]?$/).exec(rest) ?? [];
      const core = rest.slice(0, rest.length - end.length);
      return core && !isInert(core) ? start + span(core) + end : word;
    });
    blocks = (...parts) => parts.flatMap((part) => part ? part.replace(/\n?$/, "\n") : []).join("\n");
    folded = (title, content) => `<details><summary>${title}</summary>

${content}
</details>`;
  }
});

// src/report/table.ts
function tableLines(rows, width) {
  const [head = [], ...body] = rows.map(({ cells }) => cells.map(import_view3.printable));
  const widths = columnWidths(head, body, width);
  const aligned = (cells) => cells.map((cell, n) => " ".repeat(GAP) + cell.padEnd(widths[n] ?? 0)).join("").trimEnd();
  const linesOf = ([name = "", ...rest]) => {
    if (rest.some((cell, n) => cell.length > (widths[n + 1] ?? 0))) return stacked([name, ...rest], head);
    return name.length > (widths[0] ?? 0) ? [aligned([name]), aligned(["", ...rest])] : [aligned([name, ...rest])];
  };
  return rows.flatMap(({ paint = String, note }, n) => [
    ...linesOf(body[n - 1] ?? head).flatMap((line) => folded2(line, width)).map((line) => paint(line)),
    ...note ? (0, import_wrap2.wrap)(INDENT + (0, import_view3.printable)(note), width, INDENT.length, 0) : []
  ]);
}
function columnWidths(head, body, width) {
  const longest = (rows2, n, below = Number.POSITIVE_INFINITY) => rows2.reduce(
    (most, { [n]: { length } = "" }) => length < below ? Math.max(most, length) : most,
    head[n]?.length ?? 0
  );
  let [rows, nameLimit] = [body, Number.POSITIVE_INFINITY];
  for (; ; ) {
    const widths = head.map((_, n) => longest(rows, n, n === 0 ? nameLimit : void 0));
    const excess = widths.reduce((sum, each) => sum + GAP + each, -width);
    const cuts = widths.flatMap((size, n) => {
      const gain = Math.min(excess, size - longest(rows, n, size));
      const displaced = rows.filter((cells) => cells[n]?.length === size).length;
      const cost = displaced * (n === 0 ? 1 : head.length);
      return gain > 0 && head[n] ? { n, size, worth: gain / cost } : [];
    });
    const [cut] = cuts.sort((a, b) => b.worth - a.worth);
    if (!cut) return widths;
    if (cut.n === 0) nameLimit = cut.size;
    else rows = rows.filter((cells) => cells[cut.n]?.length !== cut.size);
  }
}
function stacked(cells, head) {
  const titles = head.map((title, n) => n > 0 ? title : "");
  const column = Math.max(...titles.map(({ length }) => length)) + GAP;
  return [
    ["", ...cells.filter((cell, n) => cell && !titles[n])].join(" ".repeat(GAP)),
    ...cells.flatMap((cell, n) => titles[n] ? INDENT + titles[n].padEnd(column) + cell : [])
  ];
}
var import_view3, import_wrap2, GAP, INDENT, folded2;
var init_table = __esm({
  "src/report/table.ts"() {
    "use strict";
    import_view3 = __toESM(require_view(), 1);
    import_wrap2 = __toESM(require_wrap(), 1);
    GAP = 2;
    INDENT = " ".repeat(2 * GAP);
    folded2 = (line, width) => line.length <= width ? [line] : [line.slice(0, width), ...folded2(INDENT + line.slice(width), width)];
  }
});

// src/report/list-rows.ts
var list_rows_exports = {};
__export(list_rows_exports, {
  listJson: () => listJson,
  listing: () => listing,
  listingMarkdown: () => listingMarkdown,
  listingText: () => listingText,
  updateListing: () => updateListing
});
function lastCells({ latest, newer, status }) {
  if (newer) return [`${newer}?`, status];
  return [status === "failed" ? "?" : `${latest ?? NONE}${status === "unconfirmed" ? "?" : ""}`, status];
}
function updateListing(before, rows) {
  const lines = rows.map((row, n) => {
    const [old, now] = [before[n] ?? row.reference, row.reference];
    const showsPin = old.state.ref === now.state.ref && (0, import_reference2.pinOf)(old) !== (0, import_reference2.pinOf)(now);
    const side2 = (each, ref = each.state.ref) => [ref, (showsPin || !ref) && short((0, import_reference2.pinOf)(each))].filter(Boolean).join(" ");
    return {
      row,
      cells: [now.name, side2(old, old === now ? row.ref : void 0), side2(now, row.ref), ...lastCells(row)]
    };
  });
  return { head: ["reference", "before", "after", "latest", ""], rows: lines };
}
function listingText(content, { colours, local, width }, withCauses) {
  const head = { cells: content.head, paint: colours.dim };
  const paints = {
    unsure: colours.yellow,
    failed: colours.yellow,
    unconfirmed: colours.yellow,
    ok: colours.green,
    behind: colours.red
  };
  const line = ({ row, cells }) => ({
    cells,
    paint: paints[row.status],
    note: withCauses ? row.problem ?? row.doubt : void 0
  });
  const tables = byFile(content).map(([path, rows]) => {
    return [colours.bold((0, import_view4.printable)(local(path))), ...tableLines([head, ...rows.map(line)], width), ""];
  });
  return (0, import_view4.joinLines)(tables.flat());
}
var import_collections2, import_names6, import_reference2, import_stored2, import_view4, NONE, short, listing, byFile, listingMarkdown, listJson;
var init_list_rows = __esm({
  "src/report/list-rows.ts"() {
    "use strict";
    import_collections2 = __toESM(require_collections(), 1);
    import_names6 = __toESM(require_names(), 1);
    import_reference2 = __toESM(require_reference(), 1);
    import_stored2 = __toESM(require_stored(), 1);
    init_markdown();
    init_table();
    import_view4 = __toESM(require_view(), 1);
    NONE = "-";
    short = (pin) => pin && (0, import_names6.shortPin)(pin.replace(/^sha\d+:/, ""));
    listing = (rows) => ({
      head: ["reference", "current", "pin", "latest", ""],
      rows: rows.map((row) => ({
        row,
        cells: [row.reference.name, row.ref ?? NONE, short((0, import_reference2.pinOf)(row.reference)) ?? NONE, ...lastCells(row)]
      }))
    });
    byFile = ({ rows }) => [...(0, import_collections2.groupBy)(rows, ({ row }) => row.reference.path)];
    listingMarkdown = (content, { local }) => blocks(
      ...byFile(content).flatMap(([path, rows]) => [
        `### ${text(local(path))}`,
        table(
          content.head.map((name) => name || "status"),
          rows.map(({ cells }) => cells.map(text))
        )
      ])
    );
    listJson = (rows, view) => (0, import_stored2.toJson)(
      rows.map(({ reference, status, ref = null, resolved = null, latest = null, newer, problem, doubt }) => {
        const { path, line, column, target, name } = reference;
        return {
          ...(0, import_view4.located)(path, view),
          line,
          column,
          kind: target.kind,
          name,
          ref,
          pin: (0, import_reference2.pinOf)(reference) ?? null,
          resolved,
          latest,
          status,
          newer,
          problem: problem ?? doubt
        };
      })
    );
  }
});

// part:src/report/dependencies.ts
var require_dependencies = __commonJS({
  "part:src/report/dependencies.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/report/dependencies.ts"]();
    module2.exports = { get bumpOf() {
      return load().bumpOf;
    }, get byDependency() {
      return load().byDependency;
    }, get largestBump() {
      return load().largestBump;
    }, get versionsOf() {
      return load().versionsOf;
    } };
  }
});

// part:src/versions/version.ts
var require_version = __commonJS({
  "part:src/versions/version.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/versions/version.ts"]();
  }
});

// src/report/links.ts
function pageOf(repository, page, subject = "") {
  const segments2 = repository.forge === "gitlab" ? [subject] : subject.split("/");
  return [
    (0, import_resolver3.repositoryKey)(repository),
    PAGES[repository.forge][page],
    ...segments2.filter(Boolean).map(encodeURIComponent)
  ].join("/");
}
function repositoryOf({ repository, reference: { target } }) {
  return repository ?? (target.kind === "git" && target.repositories.length === 1 ? target.repositories[0] : void 0);
}
function imagePage({ registry, repository }) {
  if (registry === "quay.io") return `https://quay.io/repository/${repository}`;
  if (registry !== "docker.io") return void 0;
  return `https://hub.docker.com/${repository.startsWith("library/") ? repository.replace("library", "_") : `r/${repository}`}`;
}
var import_resolver3, PAGES;
var init_links = __esm({
  "src/report/links.ts"() {
    "use strict";
    import_resolver3 = __toESM(require_resolver(), 1);
    PAGES = {
      github: { files: "tree", compare: "compare", releases: "releases", release: "releases/tag", tag: "releases/tag" },
      gitlab: { files: "-/tree", compare: "-/compare", releases: "-/releases", release: "-/releases", tag: "-/tags" },
      forgejo: {
        files: "src/commit",
        compare: "compare",
        releases: "releases",
        release: "releases/tag",
        tag: "releases/tag"
      }
    };
  }
});

// src/report/dependency-table.ts
function dependencyTable(command, all, known, most) {
  const { head, cells } = TABLES[command];
  const rows = all.map(({ name, changes, destinations }) => {
    const lines = destinations.map((moves) => cells(moves, known.get(moves[0]) ?? {}));
    const columns = head.map((_, n) => lines.map((line) => line[n] || "-").join("<br>"));
    return [code(name), ...columns, String(changes.length)];
  });
  return table(["Dependency", ...head, "Uses"], rows, most);
}
function sizeOf(changes) {
  if (changes.every(({ reference, pin }) => (0, import_reference3.pinOf)(reference) === pin)) return "comment";
  const bump = (0, import_dependencies.largestBump)(changes);
  return bump === "major" && !changes.some((each) => (0, import_dependencies.versionsOf)(each).from && (0, import_dependencies.bumpOf)(each) === bump) ? "major?" : bump;
}
function oldestFirst(a, b) {
  const [first, second] = [a, b].map((change) => (0, import_version.parseVersion)((0, import_dependencies.versionsOf)(change).from ?? ""));
  if (first && second) return (0, import_version.compareVersions)(first, second);
  return Number(!first) - Number(!second) || (0, import_collections3.byText)(a.from ?? "", b.from ?? "");
}
function pinLink(change) {
  const [repository, { pin = "" }] = [repositoryOf(change), change];
  return repository ? link(code((0, import_names7.shortPin)(pin)), pageOf(repository, "files", pin)) : code((0, import_names7.shortPin)(pin));
}
function links(change, { version, hasRelease }, isMajor) {
  const { reference, pin, ref } = change;
  const page = reference.target.kind === "image" && imagePage(reference.target.image);
  if (page) return link("image", page);
  const [repository, old, tag] = [repositoryOf(change), (0, import_reference3.pinOf)(reference), version ?? ref];
  if (!repository) return "";
  const hasNotes = hasRelease ?? (0, import_dependencies.bumpOf)(change) !== "digest";
  return [
    tag && hasNotes && link("notes", pageOf(repository, hasRelease ? "release" : "tag", tag)),
    isMajor && hasNotes && link("earlier", pageOf(repository, "releases")),
    old && pin && old !== pin && link("compare", pageOf(repository, "compare", `${old}...${pin}`))
  ].filter(Boolean).join(", ");
}
var import_collections3, import_names7, import_reference3, import_version, import_dependencies, withVersion, TABLES;
var init_dependency_table = __esm({
  "src/report/dependency-table.ts"() {
    "use strict";
    import_collections3 = __toESM(require_collections(), 1);
    import_names7 = __toESM(require_names(), 1);
    import_reference3 = __toESM(require_reference(), 1);
    import_version = __toESM(require_version(), 1);
    import_dependencies = __toESM(require_dependencies(), 1);
    init_links();
    init_markdown();
    withVersion = (cell, version) => version ? `${cell} (${code(version)})` : cell;
    TABLES = {
      pin: {
        head: ["Ref", "Pinned to"],
        cells: ([change], { version }) => [code(change.ref ?? ""), withVersion(pinLink(change), version)]
      },
      update: {
        head: ["Update", "From", "To", "Released", "Links"],
        cells(moves, known) {
          const [{ ref, pin }] = moves;
          const size = sizeOf(moves);
          const sorted = moves.toSorted(oldestFirst);
          const side2 = (name, id) => code([name, (size === "digest" || !name) && id && (0, import_names7.shortPin)(id)].filter(Boolean).join(" "));
          const before = sorted.map(
            (move) => side2(size === "comment" ? move.from : (0, import_dependencies.versionsOf)(move).from, (0, import_reference3.pinOf)(move.reference))
          );
          return [
            size.startsWith("major") ? `**${size}**` : size,
            [...new Set(before)].join(", "),
            withVersion(side2(ref, pin), known.version),
            known.date === void 0 ? "" : new Date(known.date).toISOString().slice(0, 10),
            links(sorted[0] ?? moves[0], known, size.startsWith("major"))
          ];
        }
      },
      unpin: { head: ["Back to"], cells: ([{ ref }]) => [code(ref ?? "")] }
    };
  }
});

// src/report/pull-request.ts
var pull_request_exports = {};
__export(pull_request_exports, {
  pullRequestText: () => pullRequestText,
  pullRequestTitle: () => pullRequestTitle
});
function pullRequestTitle({ command, changes }) {
  if (command !== "update") return `${VERBS[command]} ${(0, import_words4.count)(changes.length, "reference")}`;
  const all = (0, import_dependencies2.byDependency)(changes);
  const [only] = all;
  if (only && all.length === 1 && only.name.length < 100 && isInert(only.name)) {
    const ref = only.destinations.length === 1 && only.changes[0]?.ref;
    const isNamed = ref && only.changes.some(({ from }) => from !== ref) && ref.length < 50 && isInert(ref);
    return isNamed ? `Update ${only.name} to ${ref}` : `Update ${only.name}`;
  }
  const majors = all.filter(({ bump }) => bump === "major").length;
  return `Update ${dependencies(all.length)}${majors > 0 ? ` (${majors} major)` : ""}`;
}
function pullRequestText(plan, known, paths, most) {
  const { command, changes, findings } = plan;
  const all = (0, import_dependencies2.byDependency)(changes);
  const where = all.slice(0, most).map(
    ({ name, changes: own }) => `- ${code(name)}: ${places(
      own.map(({ reference }) => reference),
      paths
    )}`
  );
  return blocks(
    all.length > 0 && opening(plan, all),
    all.length > 0 && dependencyTable(command, all, known, most),
    where.length > 0 && folded("Where they are used", (0, import_view5.joinLines)(where)),
    findings.length > 0 && findingsSection(findings, paths, most)
  );
}
function opening({ command, changes }, all) {
  const files = new Set(changes.map(({ reference }) => reference.path)).size;
  const what = `${dependencies(all.length)} (${(0, import_words4.count)(changes.length, "reference")} in ${(0, import_words4.count)(files, "file")})`;
  if (command === "unpin") return `This unpins ${what}. Each will run whatever its tag or branch names at the time.`;
  if (command === "pin")
    return `This pins ${what}. No version changes: each stays on what it names today, even if its tag is moved later.`;
  const sizes = (0, import_collections4.groupBy)(all, (each) => sizeOf(each.changes).replace("?", ""));
  const tally = (0, import_words4.listed)(Array.from(sizes, ([size, { length }]) => `${length} ${size}`));
  return [
    `This updates ${what}: ${tally}.`,
    sizes.has("major") && "**A major update can break what uses it**, so read its notes first.",
    all.some((each) => sizeOf(each.changes) === "major?") && "Where the old version is not known, it is marked `major?`."
  ].filter(Boolean).join(" ");
}
function findingsSection(findings, paths, most) {
  const alike = (0, import_collections4.groupBy)(findings.toSorted(import_finding3.byLevel), ({ level, rule, message }) => `${level} ${rule} ${message}`);
  const rows = [...alike.values()].flatMap(
    (group) => group.slice(0, 1).map(({ level, message, rule }) => [level, text(message), places(group, paths, 2), code(rule)])
  );
  const errors = findings.filter(({ level }) => level === "error").length;
  return blocks(
    errors > 0 && `**pinfold reported ${(0, import_words4.count)(errors, "error")}**: see the findings.`,
    folded((0, import_words4.count)(findings.length, "finding"), table(["Level", "What", "Where", "Rule"], rows, most))
  );
}
var import_collections4, import_finding3, import_words4, import_dependencies2, import_view5, VERBS, PLACES_SHOWN, dependencies, places;
var init_pull_request = __esm({
  "src/report/pull-request.ts"() {
    "use strict";
    import_collections4 = __toESM(require_collections(), 1);
    import_finding3 = __toESM(require_finding(), 1);
    import_words4 = __toESM(require_words(), 1);
    import_dependencies2 = __toESM(require_dependencies(), 1);
    init_dependency_table();
    init_markdown();
    import_view5 = __toESM(require_view(), 1);
    VERBS = { pin: "Pin", update: "Update", unpin: "Unpin" };
    PLACES_SHOWN = 8;
    dependencies = (number) => number === 1 ? "1 dependency" : `${number} dependencies`;
    places = (all, { local }, most = PLACES_SHOWN) => (0, import_words4.listed)(
      all.map(({ path, line }, n) => n < most ? code(`${local(path)}:${line}`) : ""),
      "and",
      most
    );
  }
});

// part:src/model/rewrite.ts
var require_rewrite = __commonJS({
  "part:src/model/rewrite.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/rewrite.ts"]();
  }
});

// part:src/model/rules.ts
var require_rules = __commonJS({
  "part:src/model/rules.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/rules.ts"]();
  }
});

// part:src/model/encoding.ts
var require_encoding = __commonJS({
  "part:src/model/encoding.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/encoding.ts"]();
  }
});

// src/report/fingerprint.ts
function fingerprinter(findings, read) {
  const hashers = /* @__PURE__ */ new Map();
  const lineOf = ({ path, line, rule }) => `${path}:${line}:${rule}`;
  const lines = (0, import_collections5.groupBy)(findings, lineOf);
  const subjects = /* @__PURE__ */ new Map();
  for (const alike of lines.values()) {
    if (alike.length === 1 && alike[0]?.rule !== "advisory") continue;
    for (const [subject, twins] of (0, import_collections5.groupBy)(alike, subjectOf2))
      for (const [n, twin] of twins.entries()) subjects.set(twin, `${subject} ${n}`);
  }
  return (finding) => {
    const hash = (0, import_collections5.remember)(hashers, finding.path, () => lineHasher(read(finding.path) ?? ""))(finding.line);
    const subject = subjects.get(finding);
    return hash && subject ? `${(0, import_encoding.checksum)(`${hash} ${subject}`).slice(0, 16)}:1` : hash;
  };
}
function lineHasher(content) {
  const text2 = content.replace(/\r\n?/g, "\n").replace(/[ \t]/g, "") + END_OF_FILE;
  const seen = /* @__PURE__ */ new Map();
  const windows = [];
  let next = 0;
  return (line) => {
    while (windows.length < line && next >= 0) {
      const window = text2.slice(next, next + WINDOW);
      const count4 = (seen.get(window) ?? 0) + 1;
      seen.set(window, count4);
      windows.push({ window, count: count4 });
      next = text2.indexOf("\n", next) + 1 || -1;
    }
    const found = windows[line - 1];
    if (!found) return void 0;
    let hash = 0n;
    for (let n = 0; n < WINDOW; n++) hash = BigInt.asUintN(64, hash * BASE + BigInt(found.window.charCodeAt(n) || 0));
    return `${hash.toString(16)}:${found.count}`;
  };
}
var import_collections5, import_encoding, WINDOW, BASE, END_OF_FILE, subjectOf2;
var init_fingerprint = __esm({
  "src/report/fingerprint.ts"() {
    "use strict";
    import_collections5 = __toESM(require_collections(), 1);
    import_encoding = __toESM(require_encoding(), 1);
    WINDOW = 100;
    BASE = 37n;
    END_OF_FILE = "\uFFFF";
    subjectOf2 = ({ message }) => /GHSA(?:-\w{4}){3}/.exec(message)?.[0] ?? message.split(";")[0] ?? "";
  }
});

// part:src/report/fixes.ts
var require_fixes = __commonJS({
  "part:src/report/fixes.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/report/fixes.ts"]();
  }
});

// src/report/sarif.ts
var sarif_exports = {};
__export(sarif_exports, {
  categoryOf: () => categoryOf,
  failedSarif: () => failedSarif,
  sarif: () => sarif
});
function categoryOf({ rooted }, named = "") {
  return named.replace(/\/$/, "") || rooted("") && `pinfold/${rooted("")}`;
}
function sarif(results, view, { category, hasOutage, limits = SARIF_LIMITS } = {}) {
  const { findings } = results;
  const describe = describer(results, view);
  for (let most = limits.results; ; most = Math.floor(Math.min(most, findings.length) * 0.7)) {
    const kept = findings.length > most ? findings.toSorted(import_finding4.byLevel).slice(0, most).sort(import_finding4.byPlace) : findings;
    const omitted = `${findings.length - kept.length} findings of the lowest levels are left out, to fit the limits of code scanning.`;
    const notes = [...hasOutage ? [OUTAGE] : [], ...kept === findings ? [] : [omitted]];
    const text2 = (0, import_stored3.toJson)(log(kept.map(describe), !hasOutage, notes, categoryOf(view, category)));
    if (most === 0 || Buffer.byteLength(text2) < limits.gzipped || (0, import_node_zlib.gzipSync)(text2).length < limits.gzipped) return text2;
  }
}
function log(results, executionSuccessful, notes, category) {
  const notifications = notes.map(
    (text2) => ({ level: executionSuccessful ? "warning" : "error", message: { text: plain(text2) } })
  );
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "pinfold", version: import_about2.VERSION, semanticVersion: import_about2.VERSION, rules: DESCRIPTORS } },
        ...category && { automationDetails: { id: `${category}/` } },
        columnKind: "utf16CodeUnits",
        invocations: [{ executionSuccessful, ...notes.length > 0 && { toolExecutionNotifications: notifications } }],
        results
      }
    ]
  };
}
function region(lines, { start, end }) {
  const [from, to] = [lines.position(start), lines.position(end)];
  return { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column };
}
function describer(results, { rooted, read }) {
  const texts = (0, import_rewrite.indexFiles)(results.files);
  const fixes = new import_fixes.Fixes(results);
  const fingerprintOf = fingerprinter(results.findings, (path) => read(path) ?? texts.get(path)?.text);
  const artifact = (path) => ({
    uri: rooted(path).split("/").map(encodeURIComponent).join("/")
  });
  return (finding) => {
    const { path, line, column, span: span2, rule, level, message } = finding;
    const lines = fixes.linesAt(finding);
    const length = Math.max(1, span2.end - span2.start);
    const place = lines ? region(lines, span2) : { startLine: line, startColumn: column, endLine: line, endColumn: column + length };
    const hash = fingerprintOf(finding);
    const artifactChanges = fixes.fixFor(finding).map(({ file, edits }) => ({
      artifactLocation: artifact(file.path),
      replacements: edits.map((edit) => ({
        deletedRegion: region(fixes.linesOf(file), edit),
        insertedContent: { text: edit.text }
      }))
    }));
    return {
      ruleId: rule,
      ruleIndex: import_rules.RULE_NAMES.indexOf(rule),
      level,
      message: { text: plain(message) },
      locations: [{ physicalLocation: { artifactLocation: artifact(path), region: place } }],
      ...hash && { partialFingerprints: { primaryLocationLineHash: hash } },
      ...artifactChanges.length > 0 && { fixes: [{ description: { text: "Write the pin." }, artifactChanges }] }
    };
  };
}
var import_node_zlib, import_about2, import_finding4, import_rewrite, import_rules, import_stored3, import_fixes, import_view6, SARIF_LIMITS, DESCRIPTORS, OUTAGE, failedSarif, plain;
var init_sarif = __esm({
  "src/report/sarif.ts"() {
    "use strict";
    import_node_zlib = require("node:zlib");
    import_about2 = __toESM(require_about(), 1);
    import_finding4 = __toESM(require_finding(), 1);
    import_rewrite = __toESM(require_rewrite(), 1);
    import_rules = __toESM(require_rules(), 1);
    import_stored3 = __toESM(require_stored(), 1);
    init_fingerprint();
    import_fixes = __toESM(require_fixes(), 1);
    import_view6 = __toESM(require_view(), 1);
    SARIF_LIMITS = { results: 25e3, gzipped: 1e7 };
    DESCRIPTORS = import_rules.RULE_NAMES.map((id) => {
      const { title, cause, fix, level, severity } = import_rules.RULES[id];
      return {
        id,
        name: id.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase()),
        shortDescription: { text: title },
        fullDescription: { text: cause },
        help: { text: `${cause} ${fix}`, markdown: `${cause}

**Fix:** ${fix}` },
        defaultConfiguration: { level },
        properties: { tags: ["security", "supply-chain"], "security-severity": severity.toFixed(1) }
      };
    });
    OUTAGE = "Some look-ups failed, so findings may be missing. This run is marked as failed, and closes no alert.";
    failedSarif = (cause, category = "") => (0, import_stored3.toJson)(log([], false, [cause], category.replace(/\/$/, "")));
    plain = (text2) => (0, import_view6.printable)(text2).replace(/[\\[\]]/g, "\\$&").replace(/[{}]/g, "$&$&");
  }
});

// src/report/tree.ts
var tree_exports = {};
__export(tree_exports, {
  graphJson: () => graphJson,
  graphMermaid: () => graphMermaid,
  graphText: () => graphText
});
function graphText(roots, { colours, local }) {
  const branches = (dependencies2, indent) => dependencies2.flatMap((each, n) => {
    const isLast = n === dependencies2.length - 1;
    const marks = [
      each.state === "floating" && colours.red("(floating)"),
      each.state === "dynamic" && colours.yellow("(dynamic)"),
      each.problem && colours.yellow("(not read)"),
      each.repeated && colours.dim("(see above)")
    ];
    const line = [colours.dim(indent + (isLast ? "\u2514\u2500\u2500" : "\u251C\u2500\u2500")), (0, import_view7.printable)(each.label), ...marks].filter(Boolean).join(" ");
    return [line, ...branches(each.dependencies, indent + (isLast ? "    " : "\u2502   "))];
  });
  const files = [...(0, import_collections6.groupBy)(roots, ({ path }) => path)];
  return (0, import_view7.joinLines)(files.flatMap(([path, own]) => [colours.bold((0, import_view7.printable)(local(path))), ...branches(own, ""), ""]));
}
function graphJson(roots, view) {
  const plain2 = ({ name, ref, pin, label, state, problem, repeated, dependencies: dependencies2 }) => ({
    name,
    ref: ref ?? null,
    pin: pin ?? null,
    label,
    state,
    problem,
    repeated,
    dependencies: dependencies2.map(plain2)
  });
  return (0, import_stored4.toJson)(
    roots.map((root) => ({ ...(0, import_view7.located)(root.path, view), line: root.line, column: root.column, ...plain2(root) }))
  );
}
function graphMermaid(roots, { local }) {
  const ids = /* @__PURE__ */ new Map();
  const boxes = [];
  const arrows = /* @__PURE__ */ new Set();
  const box = (label, isFloating) => (0, import_collections6.remember)(ids, label, () => {
    const safe = (0, import_view7.printable)(label).replace(/[^\w ./@:()+-]/gu, (character) => `#${character.codePointAt(0)};`);
    boxes.push(`n${ids.size}["${safe}"]${isFloating ? ":::floating" : ""}`);
    return `n${ids.size}`;
  });
  let isCut = false;
  const draw = (from, { label, state, dependencies: dependencies2 }) => {
    isCut ||= arrows.size >= MAX_ARROWS;
    if (isCut) return;
    const id = box(state === "floating" ? `${label} (floating)` : label, state === "floating");
    arrows.add(`${from} --> ${id}`);
    for (const each of dependencies2) draw(id, each);
  };
  for (const root of roots) if (!isCut) draw(box(local(root.path), false), root);
  const lines = [...boxes, ...arrows, "classDef floating stroke:#d1242f,stroke-width:2px"];
  const chart = fenced("mermaid", (0, import_view7.joinLines)(["flowchart LR", ...lines.map((line) => `  ${line}`)]));
  return isCut ? `${chart}
The chart stops at ${MAX_ARROWS} arrows. \`pinfold tree\` shows the rest.
` : chart;
}
var import_collections6, import_stored4, import_view7, MAX_ARROWS;
var init_tree = __esm({
  "src/report/tree.ts"() {
    "use strict";
    import_collections6 = __toESM(require_collections(), 1);
    import_stored4 = __toESM(require_stored(), 1);
    init_markdown();
    import_view7 = __toESM(require_view(), 1);
    MAX_ARROWS = 450;
  }
});

// <stdin>
exports["src/report/cyclonedx.ts"] = () => (init_cyclonedx(), __toCommonJS(cyclonedx_exports));
exports["src/report/history.ts"] = () => (init_history(), __toCommonJS(history_exports));
exports["src/report/list-rows.ts"] = () => (init_list_rows(), __toCommonJS(list_rows_exports));
exports["src/report/markdown.ts"] = () => (init_markdown(), __toCommonJS(markdown_exports));
exports["src/report/names.ts"] = () => (init_names(), __toCommonJS(names_exports));
exports["src/report/pull-request.ts"] = () => (init_pull_request(), __toCommonJS(pull_request_exports));
exports["src/report/sarif.ts"] = () => (init_sarif(), __toCommonJS(sarif_exports));
exports["src/report/tree.ts"] = () => (init_tree(), __toCommonJS(tree_exports));
