// Paths as pinfold shows and stores them.
import { relative, sep } from "node:path";

/** With `/` between folders on every system. Elsewhere than on Windows, a backslash is part of a name. */
export const pathFrom = (folder: string, path: string): string => relative(folder, path).replaceAll(sep, "/");

/** A path and each folder above it. */
export const withFolders = (path: string): string[] =>
  path.split("/").map((_, n, parts) => parts.slice(0, n + 1).join("/"));
