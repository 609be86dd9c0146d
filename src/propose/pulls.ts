// Pull requests as GitHub and Forgejo both send and take them.
import * as v from "valibot";
import { jsonOf } from "../resolver/refusal.ts";
import type { Api } from "./api.ts";
import { type Base, type Pull, type Remote, WebUrl } from "./forge.ts";

const Side = v.object({ ref: v.string() });
export const Listed = v.object({
  number: v.number(),
  html_url: WebUrl,
  title: v.string(),
  body: v.nullish(v.string(), ""),
  head: Side,
  base: Side,
});

export const asPull = ({ html_url: url, head, base, number, title, body }: v.InferOutput<typeof Listed>): Pull => ({
  number,
  url,
  title,
  body,
  branch: head.ref,
  base: base.ref,
});

export const pullWrites = (api: Api, base: Base): Pick<Remote, "open" | "edit" | "close"> => ({
  async open(head, text) {
    const reply = await api.write("POST", "/pulls", { base: base.branch, head, ...text });
    return { url: jsonOf(v.pick(Listed, ["html_url"]), reply).html_url };
  },
  edit: ({ number }, text) => api.write("PATCH", `/pulls/${number}`, text),
  close: ({ number }) => api.write("PATCH", `/pulls/${number}`, { state: "closed" }),
});
