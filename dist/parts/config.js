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

// node_modules/valibot/dist/index.mjs
// @__NO_SIDE_EFFECTS__
function getGlobalConfig(config$1) {
  if (!config$1 && !store$4) return DEFAULT_CONFIG;
  return {
    lang: config$1?.lang ?? store$4?.lang,
    message: config$1?.message,
    abortEarly: config$1?.abortEarly ?? store$4?.abortEarly,
    abortPipeEarly: config$1?.abortPipeEarly ?? store$4?.abortPipeEarly
  };
}
// @__NO_SIDE_EFFECTS__
function getGlobalMessage(lang) {
  return store$3?.get(lang);
}
// @__NO_SIDE_EFFECTS__
function getSchemaMessage(lang) {
  return store$2?.get(lang);
}
// @__NO_SIDE_EFFECTS__
function getSpecificMessage(reference, lang) {
  return store$1?.get(reference)?.get(lang);
}
// @__NO_SIDE_EFFECTS__
function _stringify(input) {
  const type = typeof input;
  if (type === "string") return `"${input}"`;
  if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
  if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
  return type;
}
function _addIssue(context, label, dataset, config$1, other) {
  const input = other && "input" in other ? other.input : dataset.value;
  const expected = other?.expected ?? context.expects ?? null;
  const received = other?.received ?? /* @__PURE__ */ _stringify(input);
  const issue = {
    kind: context.kind,
    type: context.type,
    input,
    expected,
    received,
    message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
    requirement: context.requirement,
    path: other?.path,
    issues: other?.issues,
    lang: config$1.lang,
    abortEarly: config$1.abortEarly,
    abortPipeEarly: config$1.abortPipeEarly
  };
  const isSchema = context.kind === "schema";
  const message$1 = other?.message ?? context.message ?? /* @__PURE__ */ getSpecificMessage(context.reference, issue.lang) ?? (isSchema ? /* @__PURE__ */ getSchemaMessage(issue.lang) : null) ?? config$1.message ?? /* @__PURE__ */ getGlobalMessage(issue.lang);
  if (message$1 !== void 0) issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
  if (isSchema) dataset.typed = false;
  if (dataset.issues) dataset.issues.push(issue);
  else dataset.issues = [issue];
}
function _standardSchema(schema) {
  schema["~standard"] = {
    version: 1,
    vendor: "valibot",
    validate: (value$1) => schema["~run"]({ value: value$1 }, /* @__PURE__ */ getGlobalConfig())
  };
  return schema;
}
// @__NO_SIDE_EFFECTS__
function check(requirement, message$1) {
  return {
    kind: "validation",
    type: "check",
    reference: check,
    async: false,
    expects: null,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function getFallback(schema, dataset, config$1) {
  return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}
// @__NO_SIDE_EFFECTS__
function fallback(schema, fallback$1) {
  return _standardSchema({
    ...schema,
    fallback: fallback$1,
    "~run"(dataset, config$1) {
      const outputDataset = schema["~run"](dataset, config$1);
      return outputDataset.issues ? {
        typed: true,
        value: /* @__PURE__ */ getFallback(this, outputDataset, config$1)
      } : outputDataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function getDefault(schema, dataset, config$1) {
  return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}
// @__NO_SIDE_EFFECTS__
function nullish(wrapped, default_) {
  return _standardSchema({
    kind: "schema",
    type: "nullish",
    reference: nullish,
    expects: `(${wrapped.expects} | null | undefined)`,
    async: false,
    wrapped,
    default: default_,
    "~run"(dataset, config$1) {
      if (dataset.value === null || dataset.value === void 0) {
        if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
        if (dataset.value === null || dataset.value === void 0) {
          dataset.typed = true;
          return dataset;
        }
      }
      return this.wrapped["~run"](dataset, config$1);
    }
  });
}
// @__NO_SIDE_EFFECTS__
function object(entries$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "object",
    reference: object,
    expects: "Object",
    async: false,
    entries: entries$1,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (input && typeof input === "object") {
        dataset.typed = true;
        dataset.value = {};
        for (const key in this.entries) {
          const valueSchema = this.entries[key];
          const isKeyPresent = key in input;
          if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
            const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
            const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
            if (valueDataset.issues) {
              const pathItem = {
                type: "object",
                origin: "value",
                input,
                key,
                value: value$1
              };
              for (const issue of valueDataset.issues) {
                if (issue.path) issue.path.unshift(pathItem);
                else issue.path = [pathItem];
                dataset.issues?.push(issue);
              }
              if (!dataset.issues) dataset.issues = valueDataset.issues;
              if (config$1.abortEarly) {
                dataset.typed = false;
                break;
              }
            }
            if (!valueDataset.typed) dataset.typed = false;
            dataset.value[key] = valueDataset.value;
          } else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
          else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
            _addIssue(this, "key", dataset, config$1, {
              input: void 0,
              expected: `"${key}"`,
              path: [{
                type: "object",
                origin: "key",
                input,
                key,
                value: input[key]
              }]
            });
            if (config$1.abortEarly) break;
          }
        }
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function optional(wrapped, default_) {
  return _standardSchema({
    kind: "schema",
    type: "optional",
    reference: optional,
    expects: `(${wrapped.expects} | undefined)`,
    async: false,
    wrapped,
    default: default_,
    "~run"(dataset, config$1) {
      if (dataset.value === void 0) {
        if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
        if (dataset.value === void 0) {
          dataset.typed = true;
          return dataset;
        }
      }
      return this.wrapped["~run"](dataset, config$1);
    }
  });
}
// @__NO_SIDE_EFFECTS__
function string(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "string",
    reference: string,
    expects: "string",
    async: false,
    message: message$1,
    "~run"(dataset, config$1) {
      if (typeof dataset.value === "string") dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
function parse(schema, input, config$1) {
  const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
  if (dataset.issues) throw new ValiError(dataset.issues);
  return dataset.value;
}
// @__NO_SIDE_EFFECTS__
function pipe(...pipe$1) {
  return _standardSchema({
    ...pipe$1[0],
    pipe: pipe$1,
    "~run"(dataset, config$1) {
      for (const item of pipe$1) if (item.kind !== "metadata") {
        if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
          dataset.typed = false;
          break;
        }
        if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
      }
      return dataset;
    }
  });
}
var store$4, DEFAULT_CONFIG, store$3, store$2, store$1, ValiError, EMOJI_REGEX;
var init_dist = __esm({
  "node_modules/valibot/dist/index.mjs"() {
    DEFAULT_CONFIG = {
      lang: void 0,
      message: void 0,
      abortEarly: void 0,
      abortPipeEarly: void 0
    };
    ValiError = class extends Error {
      /**
      * Creates a Valibot error with useful information.
      *
      * @param issues The error issues.
      */
      constructor(issues) {
        super(issues[0].message);
        this.name = "ValiError";
        this.issues = issues;
      }
    };
    EMOJI_REGEX = new RegExp("^(?:[\\u{1F1E6}-\\u{1F1FF}]{2}|\\u{1F3F4}[\\u{E0061}-\\u{E007A}]{2}[\\u{E0030}-\\u{E0039}\\u{E0061}-\\u{E007A}]{1,3}\\u{E007F}|(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation})(?:\\u200D(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation}))*)+$", "u");
  }
});

// part:src/model/errors.ts
var require_errors = __commonJS({
  "part:src/model/errors.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/errors.ts"]();
  }
});

// part:src/model/names.ts
var require_names = __commonJS({
  "part:src/model/names.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/names.ts"]();
  }
});

// part:src/model/stored.ts
var require_stored = __commonJS({
  "part:src/model/stored.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/stored.ts"]();
  }
});

// src/config/event.ts
var event_exports = {};
__export(event_exports, {
  changeOf: () => changeOf
});
function changeOf(env) {
  const read = (name) => env[`FORGEJO_${name}`] || env[`GITHUB_${name}`];
  const change = onGitLab(env) ?? fromPayload(read);
  const event = env.CI_PIPELINE_SOURCE || read("EVENT_NAME") || "";
  if (!change && ABOUT_A_CHANGE.test(event))
    throw (0, import_errors.badInput)(`this job runs for a ${event}, but does not name its base; give --base a branch or a commit`);
  return change;
}
function onGitLab(env) {
  const base = env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA || env.CI_MERGE_REQUEST_DIFF_BASE_SHA || env.CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_SHA || onBranch(env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME);
  return base ? { base } : void 0;
}
function fromPayload(read) {
  const { pull_request: pull, merge_group: group } = payloadAt(read("EVENT_PATH"));
  const base = group?.base_sha ?? pull?.merge_base ?? pull?.base.sha ?? onBranch(pull?.base.ref || read("BASE_REF"));
  const [commit, head] = [read("SHA"), pull?.head.sha];
  const isMerged = commit && head && /^refs\/pull\/\d+\/merge$/.test(read("REF") ?? "");
  return base ? { base, ...isMerged && { merge: { commit, head } } } : void 0;
}
function payloadAt(path) {
  try {
    return parse(Payload, (0, import_stored.parseJson)((0, import_node_fs.readFileSync)(path ?? "", "utf8")));
  } catch {
    return {};
  }
}
var import_node_fs, import_errors, import_names, import_stored, Id, Side, Payload, ABOUT_A_CHANGE, onBranch;
var init_event = __esm({
  "src/config/event.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    init_dist();
    import_errors = __toESM(require_errors(), 1);
    import_names = __toESM(require_names(), 1);
    import_stored = __toESM(require_stored(), 1);
    Id = fallback(optional(pipe(string(), check(import_names.isCommit))), void 0);
    Side = nullish(object({ sha: Id, ref: optional(string()) }), {});
    Payload = object({
      pull_request: nullish(object({ base: Side, head: Side, merge_base: Id })),
      merge_group: nullish(object({ base_sha: Id }))
    });
    ABOUT_A_CHANGE = /^(?:pull_request|merge_group|merge_request_event|external_pull_request_event)/;
    onBranch = (name) => name && `refs/heads/${name}`;
  }
});

// part:node:child_process
var require_node_child_process = __commonJS({
  "part:node:child_process"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("node:child_process");
    module2.exports = { get _forkChild() {
      return load()._forkChild;
    }, get ChildProcess() {
      return load().ChildProcess;
    }, get exec() {
      return load().exec;
    }, get execFile() {
      return load().execFile;
    }, get execFileSync() {
      return load().execFileSync;
    }, get execSync() {
      return load().execSync;
    }, get fork() {
      return load().fork;
    }, get spawn() {
      return load().spawn;
    }, get spawnSync() {
      return load().spawnSync;
    } };
  }
});

// part:src/source/git.ts
var require_git = __commonJS({
  "part:src/source/git.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/source/git.ts"]();
  }
});

// src/config/gh.ts
var gh_exports = {};
__export(gh_exports, {
  askGh: () => askGh
});
function askGh(host, root, env, signal) {
  const tree = (0, import_git.gitRoot)(root) ?? root;
  const folders = (env.PATH ?? env.Path ?? "").split(import_node_path.delimiter).filter((each) => isOutside(tree, each));
  const folder = folders.find((each) => isOutside(tree, (0, import_node_path.join)(each, PROGRAM)));
  if (!folder) return Promise.resolve(void 0);
  const options = { env: { ...env, PATH: folders.join(import_node_path.delimiter) }, cwd: folder, signal, timeout: TIME_LIMIT };
  return new Promise((resolve2) => {
    const args = ["auth", "token", "--hostname", new URL(host).host];
    const child = (0, import_node_child_process.execFile)((0, import_node_path.join)(folder, PROGRAM), args, options, (error, stdout) => {
      const token = stdout.trim();
      resolve2(!error && import_names2.TOKEN_SHAPE.test(token) ? { host, token, isJobToken: false } : void 0);
    });
    child.stdin?.on("error", () => {
    }).end();
  });
}
function isOutside(tree, path) {
  try {
    return (0, import_node_path.isAbsolute)(path) && !(import_node_fs2.realpathSync.native(path) + import_node_path.sep).startsWith((0, import_node_path.join)(tree, import_node_path.sep));
  } catch {
    return false;
  }
}
var import_node_child_process, import_node_fs2, import_node_path, import_names2, import_git, PROGRAM, TIME_LIMIT;
var init_gh = __esm({
  "src/config/gh.ts"() {
    "use strict";
    import_node_child_process = __toESM(require_node_child_process(), 1);
    import_node_fs2 = require("node:fs");
    import_node_path = require("node:path");
    import_names2 = __toESM(require_names(), 1);
    import_git = __toESM(require_git(), 1);
    PROGRAM = process.platform === "win32" ? "gh.exe" : "gh";
    TIME_LIMIT = 2e4;
  }
});

// part:src/source/walk.ts
var require_walk = __commonJS({
  "part:src/source/walk.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/source/walk.ts"]();
  }
});

// part:src/config/file.ts
var require_file = __commonJS({
  "part:src/config/file.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/config/file.ts"]();
  }
});

// part:src/config/hosts.ts
var require_hosts = __commonJS({
  "part:src/config/hosts.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/config/hosts.ts"]();
  }
});

// part:src/config/options.ts
var require_options = __commonJS({
  "part:src/config/options.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/config/options.ts"]();
  }
});

// part:src/config/values.ts
var require_values = __commonJS({
  "part:src/config/values.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/config/values.ts"]();
  }
});

// src/config/remote-config.ts
var remote_config_exports = {};
__export(remote_config_exports, {
  configureRemote: () => configureRemote
});
function configureRemote(run, repository, commit, hidesNothing) {
  const under = (config) => {
    const { given, settings, env } = run;
    const isOwn = (key) => (hidesNothing ? WIDENING : OWN).includes(key) && !(key in given) && !(key === "deep" && settings.offline);
    const { path, ...own } = Object.fromEntries(
      Object.entries(config?.layer ?? {}).filter(([key]) => isOwn(key))
    );
    const folder = (0, import_walk.inside)(ROOT, path ?? ROOT);
    if (folder === void 0 || commit.source().realPath(folder) !== folder)
      throw (0, import_errors2.badInput)(`${config?.name} sets a path that is no folder of the repository; correct it`);
    const merged = { ...settings, ...own };
    return {
      folder,
      settings: merged,
      claims: config ? run.claimsUnder(merged) : run.claims,
      hosts: hostsFor(repository, settings, hidesNothing ? void 0 : config, env)
    };
  };
  try {
    const isRead = !run.settings.noConfig && !run.settings.config;
    return under(isRead ? (0, import_file.configInCommit)(commit, "", ROOT, "") : void 0);
  } catch (error) {
    if (!hidesNothing || !(error instanceof import_errors2.PinfoldError)) throw error;
    return { ...under(void 0), problem: `it is scanned without its config: ${error.message}` };
  }
}
function hostsFor({ forge, host }, { githubHost, gitlabHost, forgejoHost }, config, env) {
  const named = { githubHost, gitlabHost, forgejoHost };
  if (forge !== "forgejo") return (0, import_hosts.hostsAndCredentials)({ ...named, [`${forge}Host`]: host }, config, env).hosts;
  if ((0, import_values.baseUrl)(forgejoHost ?? "") !== host) named.forgejoHost = void 0;
  return (0, import_hosts.hostsAndCredentials)(named, config, { ...env, FORGEJO_SERVER_URL: host }).hosts;
}
var import_node_path2, import_errors2, import_walk, import_file, import_hosts, import_options, import_values, OWN_GROUPS, OWN, WIDENING, ROOT;
var init_remote_config = __esm({
  "src/config/remote-config.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
    import_errors2 = __toESM(require_errors(), 1);
    import_walk = __toESM(require_walk(), 1);
    import_file = __toESM(require_file(), 1);
    import_hosts = __toESM(require_hosts(), 1);
    import_options = __toESM(require_options(), 1);
    import_values = __toESM(require_values(), 1);
    OWN_GROUPS = ["What to scan", "Pinning", "Checking", "Updating"];
    OWN = [
      ...import_options.OPTIONS.filter(({ group, key }) => OWN_GROUPS.includes(group) && key !== "offline").map(({ key }) => key),
      "separateMajors"
    ];
    WIDENING = ["files", "with", "tagMappings"];
    ROOT = (0, import_node_path2.resolve)("/repository");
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

// part:src/config/job.ts
var require_job = __commonJS({
  "part:src/config/job.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/config/job.ts"]();
  }
});

// src/config/remotes.ts
var remotes_exports = {};
__export(remotes_exports, {
  parseRemoteName: () => parseRemoteName
});
function serversOf({ settings, hosts, env }) {
  const named = FORGES.flatMap((forge) => {
    const host = (0, import_values2.baseUrl)(settings[`${forge}Host`] ?? "");
    return host ? { forge, host } : [];
  });
  const job = (0, import_job.jobRepository)(env);
  const others = FORGES.flatMap((forge) => [hosts[forge], import_resolver.USUAL_HOSTS[forge]].flat().map((host) => ({ forge, host })));
  return [named[0] ?? job ?? { forge: "github", host: hosts.github }, ...named, ...job ? [job] : [], ...others];
}
function parseRemoteName(text, flag, known) {
  if (/^\w+:\/\/[^/]*@|^[^/@]+@[^/]+:/.test(text))
    throw (0, import_errors3.badInput)(
      `--${flag} takes no login and no SSH address; give it as HOST/PATH, and the token as a flag or a variable`
    );
  const [, address = "", ref] = /^([^@]*)(?:@(.+))?$/s.exec(text) ?? [];
  const bare = (0, import_names3.withoutScheme)(address).replace(/(?:\.git)?\/?$/, "");
  const [first = "", ...rest] = bare.split("/");
  const servers = serversOf(known);
  const server = servers.find(
    ({ host: host2 }) => `${bare.toLowerCase()}/`.startsWith(`${(0, import_names3.withoutScheme)(host2).toLowerCase()}/`)
  );
  if (!server && /[.:]/.test(first) && rest.length >= (flag === "org" ? 1 : 2))
    throw (0, import_errors3.badInput)(`${(0, import_words.clipped)(first)} is no known forge; name it with --github-host, --gitlab-host or --forgejo-host`);
  const { forge, host } = server ?? servers[0];
  const path = server ? bare.slice((0, import_names3.withoutScheme)(host).length + 1) : bare;
  const [depth, usual] = [path.split("/").length, flag === "org" ? 1 : 2];
  const hasShape = forge === "gitlab" ? depth >= usual : depth === usual;
  const isRefFit = ref === void 0 || flag === "repo" && !/[\p{Cc}\s~^:?*[\\]/u.test(ref);
  if (!(0, import_names3.isRepositoryPath)(path) || !hasShape || !isRefFit) {
    const shape = flag === "org" ? "an owner, such as acme or gitlab.com/acme/team" : "such as acme/shop or acme/shop@main";
    throw (0, import_errors3.badInput)(`--${flag} must be ${shape}, not "${(0, import_words.clipped)(text, 60)}"`);
  }
  return { forge, host, path, ref };
}
var import_errors3, import_names3, import_resolver, import_words, import_job, import_values2, FORGES;
var init_remotes = __esm({
  "src/config/remotes.ts"() {
    "use strict";
    import_errors3 = __toESM(require_errors(), 1);
    import_names3 = __toESM(require_names(), 1);
    import_resolver = __toESM(require_resolver(), 1);
    import_words = __toESM(require_words(), 1);
    import_job = __toESM(require_job(), 1);
    import_values2 = __toESM(require_values(), 1);
    FORGES = ["github", "gitlab", "forgejo"];
  }
});

// <stdin>
exports["src/config/event.ts"] = () => (init_event(), __toCommonJS(event_exports));
exports["src/config/gh.ts"] = () => (init_gh(), __toCommonJS(gh_exports));
exports["src/config/remote-config.ts"] = () => (init_remote_config(), __toCommonJS(remote_config_exports));
exports["src/config/remotes.ts"] = () => (init_remotes(), __toCommonJS(remotes_exports));
