// Loaded into each measured process: reports its peak memory, and points a tool that knows only github.com at loopback.
const { BENCH_ORIGIN, BENCH_REPORT } = process.env;
const realFetch = globalThis.fetch;

globalThis.fetch = (url, init) => realFetch(BENCH_ORIGIN + new URL(url).pathname, init);
process.on("exit", () => require("node:fs").writeFileSync(BENCH_REPORT, String(process.resourceUsage().maxRSS)));
