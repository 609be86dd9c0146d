// What a format is: the files that it claims, and a pure function that finds the references in one.
import type { SourceFile } from "../model/plan.ts";
import type { Reference } from "../model/reference.ts";
import type { Dockerfile } from "./syntax/dockerfile.ts";
import type { Value } from "./syntax/syntax.ts";
import type { Yaml } from "./syntax/yaml/select.ts";

/** Each forge's base URL. */
export interface Hosts {
  github: string;
  gitlab: string;
  /** Where a short name in a Forgejo workflow is looked for, first choice first. */
  forgejo: [string, ...string[]];
}

export interface Context {
  text: string;
  hosts: Hosts;
  tagMappings: Record<string, string>;
  pinVariables: "safe" | "off" | "all";
}

/** A reference as a format sees it. The scanner adds its position and reads its comment. */
export interface Match extends Pick<Reference, "name" | "target" | "state" | "site" | "caution"> {
  kind: "reference";
  value: Value;
  /** What the site's span holds, unless the value is written with escapes or over several lines. */
  written: string;
}

/** Another file that this one uses. */
export interface Link {
  kind: "link";
  /**
   * `include`: a GitLab file. `workspace` and `repository`: an action named by `./` and by `$/`. `workflow`: a
   * local reusable workflow. `dockerfile`: an action's own. `outside`: templates from elsewhere, or a pipeline there.
   */
  via: "include" | "workspace" | "repository" | "workflow" | "dockerfile" | "outside";
  path: string;
}

/** What a Compose file says of one service. */
export interface Service {
  kind: "service";
  /** Empty for one of the further `tags` that a build gives its image. */
  name: string;
  image?: string;
  built: boolean;
  unpulled?: boolean;
  base?: { name: string; file?: string };
}

export type Found = Match | Link | Service;

export interface ParsedFile extends SourceFile {
  references: Reference[];
  links: Link[];
  services: Service[];
}

export interface ScannedFile extends ParsedFile {
  /** The absolute path of the repository that it belongs to. */
  base: string;
  /** False for a file that is read only for what it says about others. */
  selected: boolean;
}

/** What a format may ask of the tree once each of its files is read. */
export interface Tree {
  root: string;
  /** Every file that the walk found. */
  paths: string[];
  pinVariables: Context["pinVariables"];
  /** Whether pins are about to be taken away, which can break readers too. */
  isUnpinning: boolean;
  /** Adds a file to the scan as this format, unless it is missing, unreadable or outside the tree. */
  follow(path: string): ScannedFile | undefined;
  /** Reads a file as this format without adding it. */
  peek(path: string): ParsedFile | undefined;
  /** Every file of the repository, vendored ones too, as absolute paths. */
  everyFile(): string[];
}

interface Claim {
  name: string;
  /** Globs from the root of the repository. One with no `/` matches a file's name at any depth. */
  files: string[];
  /** Globs of files that only look like this format's. */
  except?: string[];
  /** Revises the references of this format's files where one file bears on another. */
  settle?(files: ScannedFile[], tree: Tree): void;
}

export interface Format extends Claim {
  syntax?: "yaml";
  find(yaml: Yaml, context: Context): (Found | undefined)[];
}

export interface DockerfileFormat extends Claim {
  syntax: "dockerfile";
  find(dockerfile: Dockerfile, context: Context): (Found | undefined)[];
}

export type AnyFormat = Format | DockerfileFormat;
