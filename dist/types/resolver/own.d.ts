import { type Resolver } from "../model/resolver.js";
type LaterFact = "renamed" | "precedes" | "exists" | "pushes" | "repositories" | "tree" | "blob";
/** One function for each kind of fact. Those that were added later may be left out. */
export type OwnResolver = Omit<Resolver, LaterFact> & Partial<Resolver>;
/** A caller who answers for a repository or an image does not expect the network to be asked more about it. */
export declare const withLaterFacts: (own?: Partial<Resolver>) => Partial<Resolver>;
export declare const existsBy: (file: Resolver["file"]) => Resolver["exists"];
export {};
