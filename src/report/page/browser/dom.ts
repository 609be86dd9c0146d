// Builds elements. A string only ever becomes text, so no name can become markup.

export type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number | undefined>;

function filled<Made extends Element>(made: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) made.setAttribute(name, `${value}`);
  made.append(...children.flatMap((child) => child || []));
  return made;
}

export const html = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] => filled(document.createElement(tag), attributes, children);

export const svg = (tag: string, attributes: Attributes, ...children: Child[]): SVGElement =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export function button(label: string, onClick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const made = html("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", onClick);
  return made;
}

/** One of pinfold's own sentences, with what it has in backticks as code. */
export const prose = (text: string): Child[] =>
  text.split("`").map((part, n) => (n % 2 ? html("code", {}, part) : part));

const NUMBERS = new Intl.NumberFormat("en");

export const number = (value: number): string => NUMBERS.format(value);

export const plural = (noun: string): string => (noun.endsWith("y") ? `${noun.slice(0, -1)}ies` : `${noun}s`);

export const count = (value: number, noun: string): string => `${number(value)} ${value === 1 ? noun : plural(noun)}`;

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
