/** Paths have `/` between folders and start at the scanned folder. Those above it, in its repository, start with `../`. */
export interface Source {
    /** The scanned folder, from the root of its repository. Empty where it is that root. */
    folder: string;
    /** The files to consider. */
    list(): Listing;
    /** Brings files within reach of `read`, all in one go, for a source that has to fetch them. */
    load?(paths: string[]): Promise<void>;
    /** Up to `most` bytes from the start of a file. Throws an error that has a `code` if it cannot be read. */
    read(path: string, most: number): Uint8Array;
    /** Where a path leads, with links resolved. Nothing, if it does not exist or leaves the repository. */
    realPath(path: string): string | undefined;
    isTracked(path: string): boolean;
    /** For a source that lacks the files of submodules. */
    isInSubmodule?(path: string): boolean;
    /** Every file of the repository, vendored ones too. A source that cannot afford to read them all lacks this. */
    everyFile?(): string[];
}
export interface Entry {
    /** As the walk reached it. */
    path: string;
    /** With links resolved. */
    realPath: string;
    /** The root of the repository that holds it, where that is one below the scanned folder. */
    repository?: string;
}
export interface Listing {
    entries: Entry[];
    /** The folders that could not be listed. */
    unreadable: {
        path: string;
        error: unknown;
    }[];
}
/** Folders of other people's code and of build output, which a listing leaves out. */
export declare const SKIPPED_FOLDERS: string[];
/** The end of a path, from a CI system's folder on. */
export declare const CI_FOLDER: RegExp;
/** The way from the scanned folder up to the root of its repository, such as `../..`. */
export declare const wayUp: ({ folder }: Pick<Source, "folder">) => string;
export declare const isAbove: (path: string) => boolean;
