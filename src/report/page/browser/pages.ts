// Shows a long list a page at a time, so that the document stays small however large the report is.
import { button, type Child, html, number } from "./dom.ts";

/** `show` draws one page of the items. */
export function paged<Item>(items: Item[], size: number, show: (items: Item[]) => Node): HTMLElement {
  const content = html("div");
  const position = html("span", { role: "status" });
  let first = 0;
  const turn = (by: number): void => {
    if (first + by < 0 || first + by >= items.length) return;
    first += by;
    const last = Math.min(first + size, items.length);
    content.replaceChildren(show(items.slice(first, last)));
    position.textContent = `${number(first + 1)}–${number(last)} of ${number(items.length)}`;
    // A button that was truly disabled would drop the keyboard's focus.
    previous.ariaDisabled = `${first === 0}`;
    next.ariaDisabled = `${last === items.length}`;
    if (by !== 0 && content.getBoundingClientRect().top < 0) content.scrollIntoView();
  };
  const [previous, next] = [button("Previous", () => turn(-size)), button("Next", () => turn(size))];
  turn(0);
  return html("div", {}, content, items.length > size && html("div", { class: "pager" }, position, previous, next));
}

const ROWS = 50;

/** Each column is a heading and a class. */
export function table<Item>(
  columns: [heading: string, kind: string][],
  items: Item[],
  rowsOf: (item: Item, row: (...cells: Child[][]) => HTMLElement) => HTMLElement[],
): HTMLElement {
  const row = (...cells: Child[][]): HTMLElement =>
    html("tr", {}, ...cells.map((cell, n) => html("td", { class: columns[n]?.[1] }, ...cell)));
  return paged(items, ROWS, (shown) => {
    const headings = columns.map(([heading, kind]) => html("th", { scope: "col", class: kind }, heading));
    const body = html("tbody", {}, ...shown.flatMap((item) => rowsOf(item, row)));
    return html("table", {}, html("thead", {}, html("tr", {}, ...headings)), body);
  });
}
