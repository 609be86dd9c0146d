// Compose's variables: the `.env` beside a file, and the arguments that its builds pass to Dockerfiles.
import { groupBy, remember } from "../../../model/collections.ts";
import type { Definition, ScannedFile, Scope, Tree, Use } from "../../format.ts";
import { isDynamic, neverPulled } from "../../matches.ts";
import { beside, reachedFrom } from "../../repository/links.ts";
import { NO_VALUES, numberObstacle, scopeOf } from "../../repository/variables/definitions.ts";
import { atDefaults } from "../../repository/variables/template.ts";
import { partOf } from "../../syntax/syntax.ts";
import {
  CONTEXT_IMAGE,
  contextImages,
  dockerfileOf,
  isNeverPulled,
  type Layer,
  servicesIn,
  servicesOf,
} from "./services.ts";

export function composeUses(files: ScannedFile[], tree: Tree): Use[] {
  const envs = envsOf(tree);
  const unpulled = new Set(
    servicesOf(tree)
      .filter(isNeverPulled)
      .flatMap(({ own }) => own.flatMap(({ yaml }) => yaml.at("image").nodes)),
  );
  return files.flatMap((file) => {
    const services = servicesIn(file.yaml).at("*");
    const common = { file, dialect: "shell", defaults: NO_VALUES, scopes: envs.get(file) ?? [] } as const;
    return [
      ...services
        .select("image")
        .map(
          (value): Use => ({ ...common, value, refusal: unpulled.has(value) ? neverPulled(value.text) : undefined }),
        ),
      ...contextImages(services).map((value): Use => ({ ...common, value, prefix: new RegExp(`^${CONTEXT_IMAGE}`) })),
    ].filter(({ value }) => isDynamic(value.text));
  });
}

const known = new WeakMap<Tree, Map<ScannedFile, Scope[]>>();

/** For each Compose file, the `.env` beside it and those beside the files that lead to it. */
function envsOf(tree: Tree): Map<ScannedFile, Scope[]> {
  return remember(known, tree, () => {
    const files = tree.files.filter(({ format }) => format === "compose");
    const handedOn = new Set(files.flatMap((file) => envFilesOf(file).map((path) => tree.fileAt(path))));
    const scopes = new Map<ScannedFile, Scope>();
    const scopeBeside = (file: ScannedFile): Scope | undefined => {
      const env = tree.fileAt(beside(file, ".env"));
      return env?.outline.syntax === "env" ? remember(scopes, env, () => envScope(env, handedOn.has(env))) : undefined;
    };
    const envs = new Map<ScannedFile, Scope[]>();
    for (const file of files) {
      const outer = scopeBeside(file);
      for (const each of outer ? reachedFrom(file).add(file) : []) {
        // The `.env` of an included file gives only what the including one's lacks.
        const inner = scopeBeside(each);
        remember(envs, each, () => []).push((name) => outer?.(name) ?? inner?.(name));
      }
    }
    return envs;
  });
}

const envFilesOf = (file: ScannedFile): string[] =>
  servicesIn(file.yaml)
    .at("*", "env_file")
    .items()
    .textOr("path")
    .map(({ text }) => beside(file, text));

/** Each value sees those above it. */
function envScope(file: ScannedFile, isHandedOn: boolean): Scope {
  const entries = groupBy(file.yaml.entries(), ({ key }) => key.text);
  const scopeAt =
    (offset: number): Scope =>
    (name): Definition | undefined => {
      const { key, value } = entries.get(name)?.findLast((entry) => entry.key.span.start < offset) ?? {};
      if (!key || value?.kind !== "scalar") return undefined;
      const dialect = file.text[value.outer.start] === "'" ? "plain" : "shell";
      return {
        name,
        nameAt: key.span.start,
        file,
        value,
        dialect,
        scope: scopeAt(key.span.start),
        visibleIn: "repository",
        obstacle: isHandedOn ? `an env_file hands ${name} to a container, which may read it` : undefined,
      };
    };
  return scopeAt(file.text.length);
}

/** For each Dockerfile, what each build of it passes. */
export function buildArguments(tree: Tree): Map<ScannedFile, Scope[]> {
  const builds = servicesOf(tree)
    .filter(({ own }) => own.some(({ yaml }) => yaml.has("build")))
    .map((service) => ({
      service,
      dockerfile: dockerfileOf(service, tree),
      given: service.own.toReversed().flatMap(argumentsIn),
    }));
  // Through an anchor or `extends`, one value may go to several Dockerfiles, each of which may read it.
  const receivers = groupBy(
    builds.flatMap(({ dockerfile, given }) =>
      given.map(({ file, nameAt }) => ({ dockerfile, key: `${file.path}:${nameAt}` })),
    ),
    ({ key }) => key,
  );
  const scopes = new Map<ScannedFile, Scope[]>();
  for (const { service, dockerfile, given } of builds) {
    if (!dockerfile || given.length === 0) continue;
    const envs = service.own.slice(0, 1).flatMap(({ file }) => envsOf(tree).get(file) ?? []);
    for (const scope of envs.length > 0 ? [NO_VALUES, ...envs] : [NO_VALUES]) {
      // Without the `.env`, only a value that has a default of its own is of interest.
      const isPassed = ({ value: { text }, name }: (typeof given)[number]): boolean =>
        text === `$${name}`
          ? scope(name) !== undefined
          : envs.includes(scope) || envs.length === 0 || !isDynamic(atDefaults(text));
      const definitions = given.filter(isPassed).map((each): Definition => {
        const dockerfiles =
          receivers.get(`${each.file.path}:${each.nameAt}`)?.map((receiver) => receiver.dockerfile) ?? [];
        const unread = dockerfiles.includes(undefined)
          ? `${each.name} also goes to a Dockerfile that is not here`
          : undefined;
        return {
          ...each,
          scope,
          obstacle: each.obstacle ?? unread,
          visibleIn: [...new Set(dockerfiles.flatMap((file) => file ?? []))],
        };
      });
      remember(scopes, dockerfile, () => []).push(scopeOf(definitions));
    }
  }
  return scopes;
}

/** `args` is a mapping, or a list of `NAME=value`. A name alone passes on the variable of that name. */
function argumentsIn({ file, yaml }: Layer): Omit<Definition, "scope" | "visibleIn">[] {
  const args = yaml.at("build", "args");
  const elsewhere = new Set(args.has() ? servicesIn(file.yaml).at("*", "{environment,labels}", "*").nodes : []);
  const written = [
    ...args.entries().map(({ key, yaml: entry }) => ({ key, name: key.text, node: entry.select()[0], from: 0 })),
    ...args
      .items()
      .select()
      .map((node) => {
        const [name = ""] = node.text.split("=", 1);
        return { key: node, name, node: name === node.text ? undefined : node, from: name.length + 1 };
      }),
  ];
  return written.map(({ key, name, node, from }) => {
    const common = { name, nameAt: key.span.start, file, dialect: "shell" } as const;
    if (!node)
      return { ...common, value: { ...key, text: `$${name}`, span: { start: key.span.start - 1, end: key.span.end } } };
    const obstacle = elsewhere.has(node)
      ? `${name} is also set in a service's environment`
      : numberObstacle(name, node);
    return { ...common, value: partOf(node, from), obstacle };
  });
}
