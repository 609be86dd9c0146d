import { type OwnedRepository, type Repository } from "./resolver.js";
export declare const isRemote: ({ org, repo }: {
    org?: string[];
    repo?: string[];
}) => boolean;
export interface RemoteRepository {
    /** What the paths of its files start with, such as `acme/shop`. */
    name: string;
    repository: Repository;
    /** Whether it was scanned, or why not. */
    state: "scanned" | "unreadable" | Exclude<OwnedRepository["state"], "active">;
    /** The commit that was read. */
    commit?: string;
}
/** Where a path of such a run is. */
export interface Origin {
    repository: string;
    /** The address at which the forge shows a line. */
    link(line: number): string;
}
export declare function originOf(repositories: Map<string, RemoteRepository>, path: string): Origin | undefined;
