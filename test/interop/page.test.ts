// Against Chromium: the HTML report, opened as a file.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { launch } from "../support/browser.ts";
import { companyPage, HIJACKED } from "../support/company.ts";
import { forge } from "../support/forge.ts";
import { before } from "../support/marked.ts";
import { CI, put, sandbox, scratch, uses } from "../support/sandbox.ts";

const browser = await launch();
afterAll(() => browser.close());

/** Any request but the file's own, any message and any error fails the test. */
async function open(html, options = {}, hash = "") {
  const folder = scratch();
  put(folder, { "pins.html": html });
  const url = pathToFileURL(join(folder, "pins.html")).href;
  const page = await browser.newPage(options);
  const surprises = [];
  page.on("request", (request) => request.url().startsWith(url) || surprises.push(request.url()));
  for (const event of ["console", "pageerror", "dialog"])
    page.on(event, (each) => surprises.push(String(each.text?.() ?? each)));
  onTestFinished(async () => {
    await page.close();
    expect(surprises).toEqual([]);
  });
  await page.goto(url + hash);
  return page;
}

const texts = (page, selector) => page.locator(selector).allTextContents();
const number = (value) => value.toLocaleString("en");
const repositoryOf = ({ path }) => path.split("/").slice(0, 2).join("/");
const company = companyPage(48, 24);
const hijacked = company.references.filter(({ state }) => state.pin === HIJACKED);
const exposed = [...new Set(hijacked.map(repositoryOf))].sort();

async function pageOf(files, line, remote = {}) {
  return open((await sandbox(before(files), remote).run(`${line} --format html`)).stdout);
}

test("the chart gives the share pinned, and says what it leaves out", async () => {
  const page = await open(company.html);
  const pins = company.references.filter(({ state }) => state.pin).length;
  const share = Math.floor((100 * pins) / company.references.length);
  expect(await page.getByRole("img").first().getAttribute("aria-label")).toMatch(new RegExp(`^${share}% pinned`));
  expect(await page.locator(".share-card p").textContent()).toMatch(
    new RegExp(`^${pins} of ${number(company.references.length)} .* not in the chart: acme/vault`),
  );
});

test("the worst repositories come first: signs of attack, then what could not be read", async () => {
  const page = await open(company.html);
  const names = await texts(page, "td.name");
  expect(exposed.length).toBeGreaterThan(1);
  expect(names.slice(0, exposed.length).sort()).toEqual(exposed);
  expect(await page.locator("tbody tr").nth(exposed.length).textContent()).toMatch(/^acme\/vaultCould not be read\?\?/);
});

test("a search for a commit finds its repositories, its version, and a link to each line", async () => {
  const page = await open(company.html);
  await page.getByRole("searchbox").fill(HIJACKED.toUpperCase());
  expect((await texts(page, "td.name")).sort()).toEqual(exposed);
  await page.getByRole("navigation").getByText("Dependencies").click();
  await page.locator(".version").waitFor();
  expect(await texts(page, ".version h3")).toEqual(["example/changed-files@v4.2.1"]);
  const { path, line } = hijacked[0];
  expect(await page.locator(".version a").first().getAttribute("href")).toBe(
    `https://git.example.com/${path.replace(/^acme\/[^/]+/, "$&/blob/main")}#L${line}`,
  );
  await page.getByRole("searchbox").fill("no-such-thing");
  expect(await page.locator(".explorer .empty").textContent()).toContain("could not be checked");
});

test("a rule and a repository narrow the findings, and the address and Back keep track", async () => {
  const page = await open(company.html);
  const size = (isWanted) => `Findings: ${company.findings.filter(isWanted).length}`;
  const says = (text) => page.getByRole("status").getByText(text, { exact: true }).waitFor();
  await page.locator(".rules").getByText("Floating reference").click();
  await says(size(({ rule }) => rule === "unpinned"));
  await page.goBack();
  await page.locator("td.name").getByText(exposed[0], { exact: true }).click();
  await says(size((each) => repositoryOf(each) === exposed[0]));
  await page.reload();
  await page.getByLabel(`Remove the filter ${exposed[0]}`).click();
  await says(size(() => true));
});

test("a dependency opens from the keyboard", async () => {
  const page = await open(company.html, {}, "#view=dependencies");
  const toggle = page.getByRole("button", { name: "node", exact: true });
  await toggle.press("Enter");
  expect(await toggle.getAttribute("aria-expanded")).toBe("true");
  expect(new Set(await texts(page, ".version h3"))).toEqual(new Set(["node:20", "node:22"]));
});

test("with 25,000 findings the document stays small, and each can be reached", async () => {
  const { html, findings } = companyPage(1000, 72);
  expect(findings.length).toBeGreaterThan(25_000);
  expect(html.length).toBeLessThan(4e6);
  const page = await open(html);
  for (const view of ["Repositories", "Dependencies", "Findings"]) {
    await page.getByRole("navigation").getByText(view).click();
    await page.locator("[aria-current]").getByText(view).waitFor();
    expect(await page.locator("*").count()).toBeLessThan(1500);
  }
  await page.getByRole("button", { name: "Next" }).click();
  expect(await page.locator(".pager span").textContent()).toBe(`51–100 of ${number(findings.length)}`);
  await page.getByRole("searchbox").fill(findings.at(-1).path);
  expect(await texts(page, "td.where")).toContain(`${findings.at(-1).path}:${findings.at(-1).line}`);
});

test("the page of a real organisation links to each line at the commit that was read", async () => {
  const files = { Dockerfile: "# base\nFROM node:20\n" };
  const { origin, commits } = await forge({ "shop/web": { files }, "shop/old": { files, archived: true } });
  const { resolver } = sandbox().options;
  const line = `check --github-host ${origin} --org shop --repo shop/gone --format html`;
  const { stdout } = await sandbox({}, false).run(line, { resolver: { manifest: resolver.manifest } });
  const page = await open(stdout, {}, "#view=findings");
  expect(await page.locator("header").textContent()).toMatch(/^Pins in shop.*1 archived repository/);
  expect(await texts(page, "td.where")).toEqual(["shop/gone", "shop/web/Dockerfile:2"]);
  expect(await page.locator("td.where a").last().getAttribute("href")).toBe(
    `${origin}/shop/web/blob/${commits["shop/web"]}/Dockerfile#L2`,
  );
});

test("what the user has left out is said at the top", async () => {
  const page = await pageOf(
    { ".pinfold.yml": "rules: { tag-moved: off }", Dockerfile: "FROM node:20\n" },
    "check --ignore node",
  );
  expect(await page.locator("header").textContent()).toMatch(/Ignored: 1 reference .* the rule tag-moved/);
});

test("names stay text", async () => {
  const name = "<img src=x onerror=alert(1)><!--<script>\u202e";
  const page = await pageOf({ [`${name}/Dockerfile`]: "FROM node:20\n" }, "check");
  expect(await texts(page, "td.name")).toEqual([`${name.slice(0, -1)}\\u202e/Dockerfile`]);
  expect(await page.locator("img").count()).toBe(0);
});

test("the policy refuses markup, and any script but the page's own", async () => {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.setContent(company.html.replace("</body>", "<script>document.title = 'ran'</script></body>"));
  expect(await page.title()).toBe("Pins in acme");
  await expect(page.evaluate("document.body.innerHTML = '<b>'")).rejects.toThrow(/TrustedHTML/);
});

test.each([
  ["check", {}, "Pinned1", "0"],
  ["check", { failing: /refs/ }, "Pinned, not verified1", "0"],
  ["check --offline", {}, "Pinned, not verified1", "?"],
  ["list", {}, "Pinned1", "?"],
])("%s with %o never shows as sound what it has not checked", async (line, remote, legend, urgent) => {
  const page = await pageOf({ [CI]: uses("acme/tool@<v1.2.0> # v1.2.0") }, line, remote);
  expect(await texts(page, ".legend li")).toEqual([legend, "Floating0"]);
  expect(await page.locator(".tile b").first().textContent()).toBe(urgent);
  expect(await page.getByRole("note").count()).toBe(1);
});

test("a list shows what is behind, and counts the names that it cannot look up", async () => {
  const page = await pageOf({ [CI]: uses("acme/tool@<v1.2.0> # v1.2.0"), Dockerfile: "ARG A\nFROM $A\n" }, "list");
  expect(await page.locator(".figure").textContent()).toBe("50%");
  await page.getByRole("navigation").getByText("Dependencies").click();
  expect(await page.locator(".version p").textContent()).toContain("Behind; the newest is v2.0.0");
});

test("an empty tree is not called pinned", async () => {
  const page = await pageOf({}, "check");
  expect(await page.locator(".share-card").textContent()).toMatch(/–pinned.*nothing was checked/);
});

/** The lowest contrast of any text against what lies behind it, as WCAG measures it. It runs in the browser. */
function lowestContrast() {
  const pen = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  const luminance = (colour) => {
    pen.fillStyle = colour;
    pen.fillRect(0, 0, 1, 1);
    const linear = (value) => (value <= 10 ? value / 3294 : (value / 269 + 0.052) ** 2.4);
    const [red, green, blue] = [...pen.getImageData(0, 0, 1, 1).data].map(linear);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const behind = (element) => {
    const colour = getComputedStyle(element).backgroundColor;
    return colour === "rgba(0, 0, 0, 0)" ? behind(element.parentElement) : colour;
  };
  const ratios = [...document.querySelectorAll("body :not(script, svg *)")]
    .filter(({ childNodes }) => [...childNodes].some(({ nodeType }) => nodeType === Node.TEXT_NODE))
    .map((element) => luminance(getComputedStyle(element).color) / luminance(behind(element)));
  return Math.min(...ratios.map((ratio) => Math.max(ratio, 1 / ratio)));
}

test.each(["light", "dark"])("it follows a %s system, can be switched, and is legible", async (colorScheme) => {
  const page = await open(company.html, { colorScheme });
  const isDark = () =>
    page.evaluate(() => /^rgb\(\d\d?,/.test(getComputedStyle(document.documentElement).backgroundColor));
  expect(await isDark()).toBe(colorScheme === "dark");
  expect(await page.evaluate(lowestContrast)).toBeGreaterThan(4.5);
  await page.getByRole("searchbox").fill("changed-files");
  await page.getByRole("navigation").getByText("Dependencies").click();
  await page.locator(".version").first().waitFor();
  expect(await page.evaluate(lowestContrast)).toBeGreaterThan(4.5);
  await page.getByRole("button", { name: "Light / dark" }).click();
  expect(await isDark()).toBe(colorScheme === "light");
});

test.each(["groups", "dependencies&search=node", "findings"])("on a phone, view=%s fits the screen", async (view) => {
  const page = await open(company.html, { viewport: { width: 360, height: 700 } }, `#view=${view}`);
  const edges = await page
    .locator("main *")
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().right));
  expect(Math.max(...edges)).toBeLessThanOrEqual(360);
});

test("with no script, it still gives the summary", async () => {
  const { stdout } = await sandbox({ Dockerfile: "FROM node:20\n" }).run("check --format html");
  const page = await open(stdout, { javaScriptEnabled: false });
  expect(await page.locator("header").innerText()).toContain("1 error");
});
