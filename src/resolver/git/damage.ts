// The two ways in which what git sends can be unusable, and the limits that decide the second.
import { Refusal } from "../refusal.ts";

const MEGABYTE = 1024 * 1024;

/** A few bytes of a pack can stand for gigabytes, so every way of growing has a bound. */
export const LIMITS = {
  /** As it comes over the network. */
  pack: 128 * MEGABYTE,
  /** One object, and all of a pack's, once inflated. */
  object: 128 * MEGABYTE,
  inflated: 384 * MEGABYTE,
  objects: 1_000_000,
  /** Git itself makes no longer chain of deltas. */
  chain: 4095,
  /** The files and folders of one commit, and the characters in all their paths. */
  entries: 1_000_000,
  paths: 128 * MEGABYTE,
};

export type Limits = typeof LIMITS;

export const damaged = (fault: string): Refusal =>
  new Refusal("failed", `what git sent is damaged (${fault}); try again, and check any proxy`);

export const tooLarge = (excess: string): Refusal =>
  new Refusal("failed", `it is too large to read remotely (${excess}); check it from a clone`);

export const megabytes = (size: number): string => `${Math.ceil(size / MEGABYTE)} MB`;
