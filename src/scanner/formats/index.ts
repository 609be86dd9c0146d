// The built-in formats. Where two claim a file, the first has it.

import type { AnyFormat } from "../format.ts";
import { azure } from "./azure.ts";
import { bitbucket } from "./bitbucket.ts";
import { circleci } from "./circleci.ts";
import { cloudbuild } from "./cloudbuild.ts";
import { compose } from "./compose/index.ts";
import { devcontainer } from "./devcontainer.ts";
import { dockerfile } from "./dockerfile/index.ts";
import { drone } from "./drone.ts";
import { forgejo } from "./forgejo.ts";
import { gitea } from "./gitea.ts";
import { github } from "./github/index.ts";
import { gitlab } from "./gitlab/index.ts";
import { kubernetes } from "./kubernetes.ts";
import { kustomize } from "./kustomize/index.ts";
import { preCommit } from "./pre-commit.ts";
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
  kustomize,
  kubernetes,
  preCommit,
  devcontainer,
  gitlab,
  compose,
  dockerfile,
];
