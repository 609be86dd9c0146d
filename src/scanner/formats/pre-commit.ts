// pre-commit's hooks, which run on each developer's machine.
import { isCommit } from "../../model/names.ts";
import type { Format, Hosts, Match } from "../format.ts";
import { gitReference, opaque } from "../matches.ts";
import type { Yaml } from "../syntax/yaml/select.ts";
import { repositoryAt } from "../urls.ts";

export const preCommit: Format = {
  name: "pre-commit",
  optIn: "pre-commit",
  files: [".pre-commit-config{,-*}.{yml,yaml}"],
  recognises: (text) => /^repos:/m.test(text) && /^[ -]+hooks:/m.test(text),
  // `local` and `meta` have no `rev`.
  find: (yaml, { hosts }) =>
    yaml
      .at("repos", "*")
      .each()
      .map((entry) => hooks(entry, hosts)),
};

function hooks(entry: Yaml, hosts: Hosts): Match | undefined {
  const [address, [rev]] = [entry.text("repo"), entry.select("rev")];
  if (!address || !rev || address === "local" || address === "meta") return undefined;
  const repository = repositoryAt(address, hosts);
  // An address may hold a password, which stays out of every report.
  const name = address.replace(/^(?:\w+:\/\/)?(?:[^/@]*@)?(?:github\.com[/:])?|(?:\.git)?\/?$/g, "");
  if (repository)
    return gitReference(rev, name, rev.text, { kind: "git", repositories: [repository], use: "hook", paths: [] });
  const message = `${name} cannot be asked over HTTPS; write its https:// address, or run pre-commit autoupdate --freeze`;
  return isCommit(rev.text) ? undefined : opaque(rev, "git", { rule: "unpinnable", message }, name);
}
