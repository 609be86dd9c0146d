// The built-in formats. Where two claim a file, the first has it.
import type { AnyFormat } from "../format.ts";
import { azure } from "./azure.ts";
import { bitbucket } from "./bitbucket.ts";
import { circleci } from "./circleci.ts";
import { cloudbuild } from "./cloudbuild.ts";
import { compose } from "./compose/index.ts";
import { dockerfile } from "./dockerfile.ts";
import { drone } from "./drone.ts";
import { forgejo } from "./forgejo.ts";
import { gitea } from "./gitea.ts";
import { github } from "./github/index.ts";
import { gitlab } from "./gitlab/index.ts";
import { woodpecker } from "./woodpecker.ts";

export const FORMATS: AnyFormat[] = [
  forgejo,
  gitea,
  drone,
  woodpecker,
  github,
  circleci,
  bitbucket,
  azure,
  cloudbuild,
  gitlab,
  compose,
  dockerfile,
];
