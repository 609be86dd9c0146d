import type { SourceFile } from "../model/plan.js";
import type { Reference, Remark } from "../model/reference.js";
import type { OptIn } from "../model/settings.js";
import type { Source } from "../source/source.js";
import type { Mentions } from "./repository/mentions.js";
import type { Dockerfile } from "./syntax/dockerfile.js";
import type { Value } from "./syntax/syntax.js";
import type { Yaml } from "./syntax/yaml/select.js";
/** Each forge's base URL. */
export interface Hosts {
    github: string;
    gitlab: string;
    /** Where a short name in a Forgejo workflow is looked for, first choice first. */
    forgejo: [string, ...string[]];
    /** The Forgejo or Gitea server that runs the workflows, if it is known. */
    instance?: string;
}
export interface Context {
    text: string;
    hosts: Hosts;
    tagMappings: Record<string, string>;
    pinVariables: "safe" | "off" | "all";
}
/** A reference as a format finds it. The scanner adds its position and reads its comment. */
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
     * `file`: one of the same format, from this one's folder. `include`: the same, from the project's root. `dockerfile`,
     * `compose` and `env`: one of that format, from this one's folder. `workspace` and `repository`: an action named by
     * `./` and by `$/`. `workflow`: a local reusable workflow. `manifest`: a file or a folder that a kustomization builds
     * on. `outside`: templates from elsewhere, or a pipeline there.
     */
    via: "file" | "include" | "dockerfile" | "compose" | "env" | "workspace" | "repository" | "workflow" | "manifest" | "outside";
    path: string;
}
/** The name of an image that the repository builds. It may hold variables, and the tag `*` stands for all. */
export interface Build {
    kind: "build";
    name: string;
    /** Where the name is written. */
    offset: number;
    /** The path of the Dockerfile that it is built from, if that is known. */
    dockerfile?: string;
    /** Set for the name of a build context, which stands in for the image of that name in that Dockerfile alone. */
    isContext?: true;
}
export type Found = Match | Link | Build;
export interface ParsedFile extends SourceFile {
    references: Reference[];
    links: Link[];
    builds: Build[];
    /** How many references its comments leave out. */
    ignored: number;
    /** What the parser read. It is let go where nothing will look again. */
    yaml: Yaml;
    dockerfile?: Dockerfile;
    /** Makes references of matches that come to light once other files are read. */
    place(matches: Match[]): Reference[];
}
export interface ScannedFile extends ParsedFile {
    reader: AnyFormat;
    /** The path of the root of its repository. */
    base: string;
    /** False for a file that is read only for what it says about others. */
    selected: boolean;
    /** The files that its links lead to. */
    linked: ScannedFile[];
}
/** The whole tree, once each of its files is read. */
export interface Tree {
    source: Source;
    /** Every path in the listing. */
    paths: string[];
    files: ScannedFile[];
    /** The file that was read for a path, if any was. */
    fileAt(path: string): ScannedFile | undefined;
    mentions: Mentions;
    pinVariables: Context["pinVariables"];
    /** Whether pins are about to be taken away, which can break readers too. */
    isUnpinning: boolean;
    /** The repository's own `owner/name`, as far as that is known. */
    ownPaths(): string[];
}
/** How variables are spelt: `$A` and `${A:-b}`, GitLab's `$A` with no default, `${{ matrix.a }}`, or not at all. */
export type Dialect = "shell" | "gitlab" | "matrix" | "plain";
/** Text that may read variables, with the values that they have there. */
export interface Template {
    file: ScannedFile;
    value: Value;
    dialect: Dialect;
    scope: Scope;
}
/** A value that a file gives to a variable. */
export interface Definition extends Template {
    name: string;
    /** Where its name is written. */
    nameAt: number;
    /** Where else it can be read: in any file, in these Dockerfiles and on lines that name them, or nowhere. */
    visibleIn: "repository" | ScannedFile[];
    /** Why a digest cannot go into it, whatever reads it. */
    obstacle?: string;
}
export type Scope = (name: string) => Definition | undefined;
/** An image whose name reads variables. */
export interface Use extends Omit<Template, "scope"> {
    /** One for each way in which it can be run. */
    scopes: Scope[];
    /** Defaults, which need not give every value as long as one of the scopes does. */
    defaults?: Scope;
    /** What may stand before the name, such as `docker://`. */
    prefix?: RegExp;
    isStage?(name: string): boolean;
    /** Why it is to be left, whatever its name turns out to be. */
    refusal?: Remark;
}
interface Claim {
    name: string;
    /** Globs from the root of the repository. One with no `/` matches a file's name at any depth. */
    files: string[];
    /** Globs of files that are this format's only if it `recognises` them. */
    likely?: string[];
    /** Globs of files that only look like this format's. */
    except?: string[];
    /** For a format that is off until `with` has this name. */
    optIn?: OptIn;
    /** Whether a file is another tool's, given what else the tree has. */
    skips?(path: string, has: (path: string) => boolean): boolean;
    /** Whether a text has this format's content. It must be quick, since the text is not parsed yet. */
    recognises?(text: string, hasName: boolean): boolean;
    /** The images in this format's files whose names read variables. */
    uses?(files: ScannedFile[], tree: Tree): Use[];
    /** Revises the references of this format's files where one file bears on another. */
    settle?(files: ScannedFile[], tree: Tree): void;
}
export interface Format extends Claim {
    /** JSON and `.env` files are read into the same nodes as YAML. */
    syntax?: "yaml" | "json" | "env";
    find(yaml: Yaml, context: Context): (Found | undefined)[];
}
export interface DockerfileFormat extends Claim {
    syntax: "dockerfile";
    find(dockerfile: Dockerfile, context: Context): (Found | undefined)[];
}
export type AnyFormat = Format | DockerfileFormat;
export {};
