// The organisation `shop`, whose repositories are all one real git repository, served by `git http-backend`.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { gunzipSync } from "node:zlib";
import { workflows } from "./trees.mjs";

const hash = (text) => createHash("sha256").update(text).digest("hex");

/** About 8 kB that packs to a quarter of that, as source code does. */
const sourceFile = (n) =>
  Array.from({ length: 110 }, (_, line) => {
    const name = hash(`${n} ${line}`);
    return `  const value_${name.slice(0, 8)} = await service.get("${name.slice(8, 24)}", options);\n`;
  }).join("");

/** Ten workflows among 500 other files in 60 folders: 4 MB checked out. */
export function makeRepository(folder) {
  const sources = Array.from({ length: 500 }, (_, n) => [`src/p${n % 10}/m${n % 50}/file${n}.js`, sourceFile(n)]);
  const changes = [...Object.entries(workflows(10)), ...sources].map(
    ([path, text]) => `M 100644 inline ${path}\ndata ${text.length}\n${text}\n`,
  );
  const git = (args, input) => execFileSync("git", ["--git-dir", folder, ...args], { input });
  git(["init", "-q", "--bare", "-b", "main"]);
  git(["config", "uploadpack.allowFilter", "true"]);
  git(
    ["fast-import", "--quiet"],
    `commit refs/heads/main\ncommitter Shop <shop@example.invalid> 0 +0000\ndata 0\n${changes.join("")}`,
  );
}

/** `shop-N` has N repositories. Each reply is worked out once, so that the clients are measured and the server is not. */
export function organisation(folder) {
  const replies = new Map();
  function backend({ method, headers }, route, query, body) {
    const env = {
      PATH: process.env.PATH,
      GIT_PROJECT_ROOT: folder,
      GIT_HTTP_EXPORT_ALL: "1",
      GIT_PROTOCOL: headers["git-protocol"] ?? "",
      REQUEST_METHOD: method,
      PATH_INFO: route,
      QUERY_STRING: query,
      CONTENT_TYPE: headers["content-type"] ?? "",
    };
    const input = headers["content-encoding"] === "gzip" ? gunzipSync(body) : body;
    const output = execFileSync("git", ["http-backend"], { env, input, maxBuffer: 2 ** 28 });
    const split = output.indexOf("\r\n\r\n");
    return [200, /^Content-Type: (.*)/m.exec(output.toString("latin1", 0, split))[1], output.subarray(split + 4)];
  }

  return (request, body) => {
    const { pathname, searchParams, search } = new URL(request.url, "https://forge");
    const [, owner, count] = /^\/api\/v3\/orgs\/(shop-(\d+))\/repos$/.exec(pathname) ?? [];
    if (owner) {
      const first = (Number(searchParams.get("page") ?? 1) - 1) * 100;
      const rows = Array.from({ length: Math.min(100, count - first) }, (_, n) => ({
        full_name: `${owner}/r${first + n}`,
      }));
      return [200, "application/json", JSON.stringify(rows), { "x-total-count": count }];
    }
    const route = /^\/shop-\d+\/r\d+\.git(\/.*)/.exec(pathname)?.[1];
    if (!route) return undefined;
    const key = `${route} ${body.toString("latin1")}`;
    if (!replies.has(key)) replies.set(key, backend(request, route, search.slice(1), body));
    return replies.get(key);
  };
}
