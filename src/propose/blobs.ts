// Compares files with what a commit holds, by git's own ids.
import { gitId, hashOf } from "../model/git-id.ts";
import { unless404 } from "./api.ts";
import type { EditedFile } from "./forge.ts";

/** `like` is any id of the same repository, whose length tells which hash it uses. */
export const blobId = (bytes: Buffer, like: string): string => gitId("blob", bytes, hashOf(like));

const withLf = (bytes: Buffer): Buffer => Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1");

/** The file as git would store it, provided that it was `blob`: as it is, or with the CRLF that a checkout may add. */
export function asCommitted(file: EditedFile, blob = ""): EditedFile | undefined {
  if (blobId(file.before, blob) === blob) return file;
  const before = withLf(file.before);
  return blobId(before, blob) === blob ? { path: file.path, before, after: withLf(file.after) } : undefined;
}

/** For a forge whose trees come in small pages: reads each file, and leaves out those that the commit lacks. */
export async function blobsByContent(
  commit: string,
  paths: string[],
  read: (path: string) => Promise<Buffer>,
): Promise<Map<string, string>> {
  const entries = paths.map(async (path): Promise<[string, string][]> => {
    const bytes = await unless404(read(path));
    return bytes ? [[path, blobId(bytes, commit)]] : [];
  });
  return new Map((await Promise.all(entries)).flat());
}
