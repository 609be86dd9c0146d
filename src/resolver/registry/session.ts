// Gets requests past one registry's authentication, with one token for as many images as are asked for together.
import * as v from "valibot";
import { remember } from "../../model/collections.ts";
import { isLoopback, TOKEN_SHAPE } from "../../model/names.ts";
import { batching } from "../batch.ts";
import { basic, type Http, type Reply, type Request } from "../http/http.ts";
import { jsonOf, Refusal, unexpected, unlessRefused } from "../refusal.ts";
import { type Challenge, parseChallenge } from "./challenge.ts";
import type { Login, LoginSearch } from "./helper.ts";
import { originOf, SERVICES, type Service } from "./services.ts";

type Bearer = Extract<Challenge, { kind: "bearer" }>;
export type Pull = Omit<Request, "url" | "secrets">;
type TokenFor = (repository: string) => Promise<string | undefined>;
type FindLogin = (repository: string) => Promise<LoginSearch>;

const Token = v.pipe(v.string(), v.regex(TOKEN_SHAPE));
const Grant = v.union([
  v.object({ token: Token }),
  v.pipe(
    v.object({ access_token: Token }),
    v.transform((each) => ({ token: each.access_token })),
  ),
]);

/** A token that names more repositories would be too long for a header. */
const SCOPES_PER_TOKEN = 20;

/** ECR Public allows the public one pull a second, and its 429 names no wait. */
const PACE = 1100;

export class RegistrySession {
  readonly #http: Http;
  readonly #registry: string;
  readonly #findLogin: FindLogin;
  readonly #service?: Service;
  /** By realm and repository. */
  readonly #tokens = new Map<string, Promise<string | undefined>>();
  /** For each login and realm, what gathers the repositories that its next token is to name. */
  readonly #batches = new Map<Login | undefined, Map<string, TokenFor>>();
  #origin: string;
  #connected?: Promise<void>;
  /** Settles once the first request has shown what the registry asks for. */
  #introduced?: Promise<unknown>;
  #challenge?: Challenge;

  constructor(http: Http, registry: string, findLogin: FindLogin) {
    this.#http = http;
    this.#registry = registry;
    this.#findLogin = findLogin;
    this.#origin = originOf(registry);
    this.#service = SERVICES.get(registry);
    if (this.#service && !this.#service.challenge) this.#introduced = Promise.resolve();
  }

  /** Whether a reply is the registry's own, and not from where a redirect led. */
  hasSent({ url }: Reply): boolean {
    return url.origin === new URL(this.#origin).origin;
  }

  /** The reply to a request under `/v2/REPOSITORY/`, with the best credentials that there are. */
  async send(repository: string, path: string, pull: Pull): Promise<Reply> {
    const send = async (authorization?: string): Promise<Reply> => {
      const url = `${this.#origin}/v2/${repository}/${path}`;
      const secrets = authorization ? { authorization } : undefined;
      const remedy = `run docker login ${this.#registry} if you have not`;
      const reply = await this.#http.send({ ...pull, url, secrets, remedy, pace: PACE });
      // A challenge from where a redirect led is not this registry's, and gets no login.
      if (reply.status === 401 && this.hasSent(reply)) {
        this.#challenge = parseChallenge(reply.headers["www-authenticate"] ?? "") ?? this.#challenge;
      }
      return reply;
    };
    const usual = await this.#usualAuthorization(repository);
    let reply = await (usual ? send(usual) : this.#unlessChallenged(send));
    const isNeeded = (): boolean => !reply || ([401, 403].includes(reply.status) && this.hasSent(reply));
    for await (const authorization of this.#authorizations(repository, isNeeded)) {
      if (authorization !== usual) reply = await send(authorization);
    }
    return reply ?? send();
  }

  /** A token from a well-known service, which saves the first 401. If that fails, the registry is asked what it wants. */
  async #usualAuthorization(repository: string): Promise<string | undefined> {
    const challenge = this.#service?.challenge;
    if (!challenge || this.#challenge) return undefined;
    // The images that are found during the handshake then share one token.
    this.#connected ??= this.#http.connected(challenge.realm);
    const [{ login }] = await Promise.all([this.#findLogin(repository), this.#connected]);
    const token = await unlessRefused(this.#sharedToken(challenge, repository, login));
    return token && `Bearer ${token}`;
  }

  /** Sends with no credentials, unless the registry is known to want some. Only the first request finds that out. */
  async #unlessChallenged(send: () => Promise<Reply>): Promise<Reply | undefined> {
    const first = this.#introduced || this.#challenge ? undefined : this.#introduce(send);
    this.#introduced ??= first?.catch(() => {});
    await this.#introduced;
    return first ?? (this.#challenge ? undefined : send());
  }

  /** A registry on this machine usually speaks plain HTTP, as Docker allows. */
  async #introduce(send: () => Promise<Reply>): Promise<Reply> {
    try {
      return await send();
    } catch (error) {
      if (
        !(error instanceof Refusal) ||
        !isLoopback(this.#registry.replace(/:\d+$/, "")) ||
        /certificate/.test(error.message)
      )
        throw error;
      this.#origin = `http://${this.#registry}`;
      return send();
    }
  }

  /** Credentials to try for as long as `isNeeded`: the shared token, a fresh one of its own, then one for the public. */
  async *#authorizations(repository: string, isNeeded: () => boolean): AsyncGenerator<string> {
    const challenge = this.#challenge ?? this.#service?.challenge;
    if (!challenge || !isNeeded()) return;
    const { login } = await this.#findLogin(repository);
    if (challenge.kind === "basic") {
      if (login?.kind === "password") yield basic(login.user, login.secret);
      return;
    }
    const sources = [
      () => this.#sharedToken(challenge, repository, login),
      () => this.#ownToken(challenge, repository, login),
      ...(login ? [() => this.#ownToken(challenge, repository, undefined)] : []),
    ];
    for (const source of sources) {
      const token = isNeeded() && (await source());
      if (token) yield `Bearer ${token}`;
    }
  }

  #sharedToken(challenge: Bearer, repository: string, login: Login | undefined): Promise<string | undefined> {
    const realms = remember(this.#batches, login, () => new Map<string, TokenFor>());
    const tokenFor = remember(realms, challenge.realm, () =>
      batching(SCOPES_PER_TOKEN, (repositories: string[]) => this.#requestToken(challenge, repositories, login)),
    );
    return remember(this.#tokens, `${challenge.realm} ${repository}`, () => tokenFor(repository));
  }

  #ownToken(challenge: Bearer, repository: string, login: Login | undefined): Promise<string | undefined> {
    const token = this.#requestToken(challenge, [repository], login);
    this.#tokens.set(`${challenge.realm} ${repository}`, token);
    return token;
  }

  /** Nothing, if the request is refused: some registries refuse all of a batch over one name in it. */
  async #requestToken(
    { realm, service }: Bearer,
    repositories: string[],
    login: Login | undefined,
  ): Promise<string | undefined> {
    if (!URL.canParse(realm) || (this.#origin.startsWith("https:") && !realm.startsWith("https:"))) {
      throw new Refusal(
        "failed",
        `${this.#registry} names a token service that is not HTTPS; check the registry's settings`,
      );
    }
    const scopes = repositories.map((repository) => `repository:${repository}:pull`);
    const url = new URL(realm);
    let reply: Reply | undefined;
    if (login?.kind === "identity") {
      const form = {
        grant_type: "refresh_token",
        refresh_token: login.secret,
        client_id: "pinfold",
        service: service ?? "",
        scope: scopes.join(" "),
      };
      const headers = { "content-type": "application/x-www-form-urlencoded" };
      reply = await this.#http.send({
        method: "POST",
        url,
        headers,
        body: new URLSearchParams(form).toString(),
        isBodySecret: true,
        isRepeatable: true,
        pace: PACE,
      });
    }
    if (!reply || reply.status === 404 || reply.status === 405) {
      if (service) url.searchParams.set("service", service);
      for (const scope of scopes) url.searchParams.append("scope", scope);
      const secrets = login && {
        authorization: basic(login.kind === "password" ? login.user : "<token>", login.secret),
      };
      reply = await this.#http.send({ url, secrets, pace: PACE });
    }
    if (reply.status >= 500) throw unexpected(url.host, reply.status);
    return reply.status === 200 ? jsonOf(Grant, reply).token : undefined;
  }
}
