// Settles a run's settings: what the caller gave, over the config file, over the defaults.

import { existsSync, lstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Environment } from "../model/environment.ts";
import { badInput, causeOf } from "../model/errors.ts";
import type { Settings } from "../model/settings.ts";
import { type Claims, claims, isByName } from "../scanner/claims.ts";
import type { Format } from "../scanner/format.ts";
import { isTracked } from "../source/git.ts";
import { inside } from "../source/walk.ts";
import { type Config, discoverConfig, passedOver, readConfig } from "./file.ts";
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
  /** What the user should hear of how the settings came about. */
  warnings: string[];
}

const WRITTEN = OPTIONS.filter(({ file }) => file === "written");

export function configure(given: Layer, cwd: string, env: Environment, formats: readonly Format[] = []): Configuration {
  const flags = { ...given };
  for (const { key, file } of OPTIONS) {
    const value = flags[key];
    if (file && typeof value === "string") Object.assign(flags, { [key]: resolve(cwd, value) });
  }
  if (flags.noConfig && flags.config) throw badInput("config and no-config contradict each other; give only one");
  const start = folderAt(flags.path ?? cwd);
  const config = flags.noConfig ? undefined : flags.config ? readConfig(flags.config, cwd) : discoverConfig(start, cwd);
  const settings = { ...DEFAULTS, ...overruled(config?.layer ?? {}, flags), ...flags };
  const root = flags.path || !config?.layer.path ? start : folderAt(config.layer.path);

  if (settings.snapshot && settings.snapshot === settings.saveSnapshot)
    throw badInput("--save-snapshot would cut down the snapshot that is being read; drop --snapshot to record afresh");

  const claim = claims(formats, settings.files);
  for (const { key, name } of WRITTEN) {
    const target = flags[key];
    const path = typeof target === "string" ? inside(root, whereItLeads(target)) : undefined;
    if (path && claim(path).some(isByName) && existsSync(join(root, path)))
      throw badInput(`--${name} would overwrite ${path}, which is scanned; choose another path`);
  }
  if (config && !config.isTrusted) confine(config, flags, { start, root, claim, env });
  const warnings = config || flags.noConfig ? [] : passedOver(start, cwd);
  return { settings, given, root, claims: claim, warnings, ...hostsAndCredentials(flags, config, env) };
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
