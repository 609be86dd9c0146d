// A commit's message ends with a checksum of the commit itself, so that an amendment shows as plainly as a new commit.
import { byText } from "../model/collections.ts";
import { checksum } from "../model/encoding.ts";
import { blobId } from "./blobs.ts";
import type { EditedFile, Tip } from "./forge.ts";

/** `blobs` are the paths that the commit changes, each with its new blob. */
function trailer(parent: string, blobs: Iterable<readonly [string, string]>): string {
  const sorted = [...blobs].sort(([a], [b]) => byText(a, b));
  return `Pinfold-Change: ${checksum(JSON.stringify([parent, sorted]))}`;
}

export const trailerFor = (parent: string, files: EditedFile[]): string =>
  trailer(
    parent,
    files.map(({ path, after }) => [path, blobId(after, parent)] as const),
  );

export const messageFor = (title: string, parent: string, files: EditedFile[]): string =>
  `${title}\n\n${trailerFor(parent, files)}`;

export const hasTrailer = ({ message }: Tip): boolean => /^Pinfold-Change: /m.test(message);

/** Whether a commit changes just what its trailer says, on the parent that it says. */
export const fitsTrailer = ({ message }: Tip, parents: string[], blobs: Map<string, string>): boolean =>
  message.includes(trailer(parents.join(" "), blobs));
