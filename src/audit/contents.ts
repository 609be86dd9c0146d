// Reads what one action, reusable workflow or GitLab template uses, at the commit that would run.
import { posix } from "node:path";
import { actionAt, entryFiles, firstFile } from "../lookup/templates.ts";
import type { Reference } from "../model/reference.ts";
import type { Repository, Resolver } from "../model/resolver.ts";
import type { GitTarget } from "../model/target.ts";
import type { AnyFormat, Hosts, Link } from "../scanner/format.ts";
import { dockerfile } from "../scanner/formats/dockerfile/index.ts";
import { parseFile } from "../scanner/parse.ts";
import { referencesAlone } from "../scanner/repository/settle.ts";
import { Unreadable } from "../scanner/syntax/syntax.ts";

export interface Unit {
  repository: Repository;
  commit: string;
  target: GitTarget;
  /** The format of the user's own file, whose runner also resolves the names inside. */
  format: AnyFormat;
}

export interface Contents {
  references: Reference[];
  /** Why some of them may be missing. */
  problem?: string;
}

/** A file to read, by the paths at which it may be. */
interface Wanted {
  paths: string[];
  isOptional?: boolean;
}

const MAX_FILES = 50;
const UTF8 = { charset: "utf8", bom: false } as const;

function linkedFile({ via, path }: Link, from: string): Wanted[] {
  const local = posix.normalize(
    via === "dockerfile" ? posix.join(posix.dirname(from), path) : path.replace(/^\/+/, ""),
  );
  if (via === "outside" || local.startsWith("..") || /[$*]/.test(local)) return [];
  // `./` names the caller's workspace, which holds this repository only if it is checked out there.
  if (via === "workspace") return [{ paths: actionAt(local).slice(0, 2), isOptional: true }];
  return [{ paths: via === "repository" ? actionAt(local) : [local] }];
}

export async function contentsOf(
  { repository, commit, target, format }: Unit,
  hosts: Hosts,
  resolver: Resolver,
): Promise<Contents> {
  const contents: Contents = { references: [] };
  const seen = new Set<string>();
  const isNew = ({ paths: [first = ""] }: Wanted): boolean => !seen.has(first) && Boolean(seen.add(first));

  const entries = entryFiles(target).map((paths): Wanted => ({ paths }));
  for (let level = entries.filter(isNew); level.length > 0; ) {
    if (seen.size > MAX_FILES)
      return { ...contents, problem: `it is made of over ${MAX_FILES} files; leave it out with --ignore` };
    const files = await Promise.all(level.map(({ paths }) => firstFile(repository, commit, paths, resolver)));
    const next = files.flatMap((file, n) => {
      if (file.kind !== "found") {
        if (file.kind === "failed" || !level[n]?.isOptional) contents.problem ??= file.message;
        return [];
      }
      const { path, text } = file.value;
      const settings = { hosts, tagMappings: {}, pinVariables: "off", foreign: true } as const;
      try {
        const reader = /\.ya?ml$/.test(path) ? format : dockerfile;
        const parsed = parseFile(path, { text, encoding: UTF8 }, reader, settings);
        contents.references = contents.references.concat(referencesAlone(parsed, reader));
        return parsed.links.flatMap((link) => linkedFile(link, path));
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        contents.problem ??= `its ${path} cannot be parsed; leave it out with --ignore`;
        return [];
      }
    });
    level = next.filter(isNew);
  }
  return contents;
}
