// The page's script: reads the data that stands beside it, and draws the report.
import { button } from "./dom.ts";
import { explorer } from "./explorer.ts";
import { reportOf } from "./report.ts";
import { summary } from "./summary.ts";

/** The page follows the system until this is pressed. */
function themeSwitch(): HTMLElement {
  const { dataset } = document.documentElement;
  const isDark = (): boolean =>
    dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  return button("Light / dark", () => {
    dataset.theme = isDark() ? "light" : "dark";
  });
}

const report = reportOf(JSON.parse(document.getElementById("data")?.textContent ?? ""));
document.querySelector("header")?.append(themeSwitch());
document.querySelector("main")?.replaceChildren(summary(report), explorer(report));
