// Settles a run's settings: what the caller gave, over the config file, over the defaults.

import { existsSync, lstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Environment } from "../model/environment.ts";
import { badInput, causeOf } from "../model/errors.ts";
import { isRemote } from "../model/remote.ts";
import type { Settings } from "../model/settings.ts";
import { type Claims, claims, isByName } from "../scanner/claims.ts";
import type { Format } from "../scanner/format.ts";
import { isTracked } from "../source/git.ts";
import { inside } from "../source/walk.ts";
import { type Config, configOnDisk, passedOver, readConfig } from "./file.ts";
import { type HostsAndCredentials, hostsAndCredentials } from "./hosts.ts";
import type { Layer } from "./layer.ts";
import { DEFAULTS, OPTIONS } from "./options.ts";

export interface Configuration extends HostsAndCredentials {
  /** With every path made absolute. */
  settings: Settings;
  /** What the caller set, as against the config. */
  given: Layer;
  /** The scanned tree, with no links in its path. */
  root: string;
  claims: Claims;
  claimsUnder(settings: Settings): Claims;
  /** What the user should hear of how the settings came about. */
  warnings: string[];
}

const WRITTEN = OPTIONS.filter(({ file }) => file === "written");

/** `discover` finds the config of the folder to scan, where that is not to be read from the disk. */
export function configure(
  given: Layer,
  cwd: string,
  env: Environment,
  formats: readonly Format[] = [],
  discover?: (folder: string) => Config | undefined,
): Configuration {
  const flags = { ...given };
  for (const { key, file } of OPTIONS) {
    const value = flags[key];
    if (file && typeof value === "string") Object.assign(flags, { [key]: resolve(cwd, value) });
  }
  if (flags.noConfig && flags.config) throw badInput("config and no-config contradict each other; give only one");
  const start = folderAt(flags.path ?? cwd);
  // Each remote repository has a config of its own, and the working directory's is none of them.
  const isDiscovered = !flags.noConfig && !flags.config && !isRemote(flags);
  const discovered = isDiscovered ? (discover ? discover(start) : configOnDisk(start, cwd, env)) : undefined;
  const config = flags.config ? readConfig(flags.config, cwd) : discovered;
  const settings = { ...DEFAULTS, ...overruled(config?.layer ?? {}, flags), ...flags };
  const root = flags.path || !config?.layer.path ? start : folderAt(config.layer.path);

  if (settings.snapshot && settings.snapshot === settings.saveSnapshot)
    throw badInput("--save-snapshot would cut down the snapshot that is being read; drop --snapshot to record afresh");

  checkRemote(settings, flags);

  const claimsUnder = ({ files }: Settings): Claims => claims(formats, files);
  // Made at their first use, so that the scanner is not loaded before the run has begun to connect.
  let made = Object.keys(settings.files).length > 0 ? claimsUnder(settings) : undefined;
  const claim: Claims = (path) => {
    made ??= claimsUnder(settings);
    return made(path);
  };
  for (const { key, name } of WRITTEN) {
    const target = flags[key];
    const path = typeof target === "string" ? inside(root, whereItLeads(target)) : undefined;
    if (path && claim(path).some(isByName) && existsSync(join(root, path)))
      throw badInput(`--${name} would overwrite ${path}, which is scanned; choose another path`);
  }
  if (config && !config.isTrusted) confine(config, flags, { start, root, claim, env });
  const warnings = isDiscovered && !config ? passedOver(start, cwd) : [];
  return { settings, given, root, claims: claim, claimsUnder, warnings, ...hostsAndCredentials(flags, config, env) };
}

/** These work on a tree on disk. */
const LOCAL = OPTIONS.filter(({ key }) => ["path", "base", "savePlan", "receipt", "interactive"].includes(key));

function checkRemote(settings: Settings, flags: Layer): void {
  if (!isRemote(settings)) {
    if (settings.shard) throw badInput("--shard takes a part of an organisation; add --org or --repo");
    return;
  }
  const local = LOCAL.find(({ key }) => flags[key]);
  if (local) throw badInput(`--${local.name} is for a tree on disk; drop it, or drop --org and --repo`);
  if (settings.offline && !settings.snapshot)
    throw badInput("--org and --repo need the network, or a --snapshot; drop --offline");
  if (!settings.dryRun && !settings.pullRequest)
    throw badInput("--write has no files here to change; with --org and --repo, add --pull-request to pin or update");
}

/** A flag wins over the config, also over another key that it cannot hold beside. */
function overruled(layer: Layer, flags: Layer): Layer {
  const kept = { ...layer };
  if (flags.offline) delete kept.deep;
  if (flags.deep) delete kept.offline;
  if (flags.snapshot === kept.saveSnapshot) delete kept.saveSnapshot;
  if (flags.saveSnapshot === kept.snapshot) delete kept.snapshot;
  return kept;
}

function folderAt(path: string): string {
  try {
    if (statSync(path).isDirectory()) return realpathSync.native(path);
  } catch (error) {
    throw badInput(`cannot scan ${path}: ${causeOf(error)}; correct --path`);
  }
  throw badInput(`cannot scan ${path}: it is not a folder; give the repository as --path and the file as an argument`);
}

interface Bounds {
  /** The folder in which the config was found. */
  start: string;
  root: string;
  claim: Claims;
  env: Environment;
}

/** Keeps what the tree's own config points at inside that tree, and away from its sources. */
function confine({ name, layer }: Config, flags: Layer, { start, root, claim, env }: Bounds): void {
  if (inside(start, root) === undefined)
    throw badInput(`${name} may not set a path outside its folder; pass --path instead`);
  for (const { key, name: option } of WRITTEN) {
    const target = layer[key];
    if (typeof target !== "string" || flags[key]) continue;
    const path = inside(start, whereItLeads(target));
    const isLink = path !== undefined && isLinkAt(join(start, path));
    // Any YAML file may be included by a pipeline.
    const isScanned =
      path && (claim(path).length > 0 || /\.ya?ml$|(?:^|\/)(?:actions\.lock|\.(?:pinfold|shapin)\.json)$/i.test(path));
    if (path && !isLink && !isScanned && !isTracked(join(start, path), env)) continue;
    throw badInput(
      `${name} may not send ${option} outside the tree, into .git, through a link or over a scanned or tracked file; pass --${option} instead`,
    );
  }
}

function isLinkAt(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

/** A path with the links in its folders resolved, as far as those folders exist. */
function whereItLeads(path: string): string {
  try {
    return join(realpathSync.native(dirname(path)), basename(path));
  } catch {
    return isLinkAt(dirname(path)) || dirname(path) === path ? "/" : join(whereItLeads(dirname(path)), basename(path));
  }
}
