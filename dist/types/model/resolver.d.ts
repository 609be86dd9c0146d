import type { Image } from "./names.js";
export type Forge = "github" | "gitlab" | "forgejo";
export declare const USUAL_HOSTS: Record<Forge, string>;
export interface Repository {
    forge: Forge;
    /** The forge's base URL, such as `https://github.com`. */
    host: string;
    /** Such as `actions/checkout`, in lower case. */
    path: string;
}
export declare const repositoryKey: ({ host, path }: Repository) => string;
/** `missing` is a definite no. `failed` means that nothing was learnt. Both messages name a cause and a remedy. */
export type Answer<Value> = {
    kind: "found";
    value: Value;
} | NoAnswer;
export interface NoAnswer {
    kind: "missing" | "failed";
    message: string;
    /** Set when the answers were recorded by an earlier pinfold, which may never have asked this. */
    isUnrecorded?: true;
}
export declare const found: <Value>(value: Value) => Answer<Value>;
export declare const missing: (message: string) => NoAnswer;
export declare const failed: (message: string) => NoAnswer;
export interface Refs {
    /** Name to commit; an annotated tag is peeled. */
    tags: Record<string, string>;
    branches: Record<string, string>;
    /** An annotated tag's own id, to its commit. */
    tagObjects?: Record<string, string>;
    defaultBranch?: string;
    /** The repository's new path, when it was renamed. */
    movedTo?: string;
    /** The origin of that path, when it is on another host. */
    movedHost?: string;
}
export interface Release {
    /** ISO 8601. A draft has none. */
    date?: string;
    /** False for a draft or a prerelease. */
    stable: boolean;
}
export interface Advisory {
    id: string;
    /** The action that it concerns, in lower case. */
    name: string;
    summary: string;
    /** Such as `>= 1.0.0, < 1.2.0`. */
    range: string;
    fixed?: string;
}
/** An organisation, a group or a user, whose `path` is such as `acme` or `acme/team`. */
export type Owner = Repository;
export interface OwnedRepository {
    /** As the forge spells it. */
    path: string;
    state: "active" | "archived" | "fork" | "empty";
}
export interface TreeEntry {
    path: string;
    kind: "file" | "link" | "submodule";
    /** Git's id of the content. */
    id: string;
}
/** What a mode in a tree stands for, unless it is a folder. */
export declare const kindOf: (mode: string) => TreeEntry["kind"] | undefined;
export interface CommitTree {
    /** An empty repository has none. */
    commit?: string;
    /** The branch that the ref named, if it named one. */
    branch?: string;
    entries: TreeEntry[];
}
/** One digest that a tag was given. */
export interface Push {
    digest: string;
    /** ISO 8601, by the registry's own clock. */
    date?: string;
}
/** Each fact, as its question and its answer. */
export interface Facts {
    /** Every branch and tag. */
    refs: [{
        repository: Repository;
    }, Refs];
    /** A commit's full id and date. `tag` names a tag on it, if one is known. */
    commit: [{
        repository: Repository;
        id: string;
        tag?: string;
    }, {
        id: string;
        date?: string;
    }];
    /** `missing` when the tag has no release. */
    release: [{
        repository: Repository;
        tag: string;
    }, Release];
    /** A file's text at a ref or commit. */
    file: [{
        repository: Repository;
        ref: string;
        path: string;
    }, string];
    /** Whether a branch or tag holds the commit. */
    contains: [{
        repository: Repository;
        commit: string;
    }, boolean];
    /** Whether `tip` is the commit, or descends from it. */
    precedes: [{
        repository: Repository;
        commit: string;
        tip: string;
    }, boolean];
    /** Whether a commit has a file. */
    exists: [{
        repository: Repository;
        commit: string;
        path: string;
    }, boolean];
    archived: [{
        repository: Repository;
    }, boolean];
    /** The path that the forge's API gives the repository today. `missing` when no rename is known. */
    renamed: [{
        repository: Repository;
    }, string];
    /** The published advisories on some actions. */
    advisories: [{
        names: string[];
    }, Advisory[]];
    /** The digest of what a tag or digest names. `index` is false for a manifest of one platform. */
    manifest: [{
        image: Image;
        ref: string;
    }, {
        digest: string;
        index: boolean;
    }];
    /** The digests inside a tag's index. */
    platforms: [{
        image: Image;
        tag: string;
    }, string[]];
    tags: [{
        image: Image;
    }, string[]];
    /** The newest first. `missing` where the registry keeps no such record. */
    pushes: [{
        image: Image;
        tag: string;
    }, Push[]];
    /** The content of a URL, and its `sha256-…` hash. */
    download: [{
        url: string;
    }, {
        text: string;
        integrity: string;
    }];
    /** What an owner has, in subgroups too. With no token, that is only what is public. `gap` says what else may lack. */
    repositories: [{
        owner: Owner;
    }, {
        repositories: OwnedRepository[];
        isPublicOnly: boolean;
        gap?: string;
    }];
    /** Every path at a ref or commit. `HEAD` is the default branch. */
    tree: [{
        repository: Repository;
        ref: string;
    }, CommitTree];
    /** The bytes of one entry of that tree. `missing` when this file alone cannot be had. */
    blob: [{
        repository: Repository;
        commit: string;
        id: string;
    }, Uint8Array];
}
export type Fact = keyof Facts;
export type Question<Name extends Fact> = Facts[Name][0];
export type Reply<Name extends Fact> = Promise<Answer<Facts[Name][1]>>;
export type Resolver = {
    [Name in Fact]: (question: Question<Name>) => Reply<Name>;
};
/** A resolver that sends every question through one function. */
export declare function resolverOf(ask: <Name extends Fact>(fact: Name, question: Question<Name>) => Reply<Name>): Resolver;
