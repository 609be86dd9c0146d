// Paths as pinfold shows and stores them.
import { relative, sep } from "node:path";

/** With `/` between folders on every system. Elsewhere than on Windows, a backslash is part of a name. */
export const pathFrom = (folder: string, path: string): string => relative(folder, path).replaceAll(sep, "/");
