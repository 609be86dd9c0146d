// The two requests of git's protocol over HTTP.
import { type Repository, repositoryKey } from "../../model/resolver.ts";
import type { Request } from "../http/http.ts";

const speaking = (version: 0 | 2): Record<string, string> => (version === 2 ? { "git-protocol": "version=2" } : {});

/** Version 2 answers with what the server can do, and version 0 with every ref as well. */
export const advertisement = (repository: Repository, version: 0 | 2): Request => ({
  url: `${repositoryKey(repository)}.git/info/refs?service=git-upload-pack`,
  headers: speaking(version),
});

export const uploadPack = (repository: Repository, body: string, version: 0 | 2): Request => ({
  method: "POST",
  url: `${repositoryKey(repository)}.git/git-upload-pack`,
  headers: {
    ...speaking(version),
    "content-type": "application/x-git-upload-pack-request",
    accept: "application/x-git-upload-pack-result",
  },
  body,
});
