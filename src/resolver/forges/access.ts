// Sends requests to forges, each with its own host's token in that forge's own form, and explains their refusals.

import type { Credential, Lender } from "../../model/environment.ts";
import { withoutScheme } from "../../model/names.ts";
import { type Forge, type Repository, USUAL_HOSTS } from "../../model/resolver.ts";
import { basic, type Http, type Reply, type Request } from "../http/http.ts";
import { Refusal, unexpected, unlessRefused } from "../refusal.ts";

type ForgeHost = Pick<Repository, "forge" | "host">;
type Secrets = Record<string, string>;

const SIGNATURES: Record<Forge, Record<"git" | "api", (credential: Credential) => Secrets>> = {
  github: {
    git: ({ token }) => ({ authorization: basic("x-access-token", token) }),
    api: ({ token }) => ({ authorization: `Bearer ${token}` }),
  },
  gitlab: {
    git: ({ token, isJobToken }) => ({ authorization: basic(isJobToken ? "gitlab-ci-token" : "oauth2", token) }),
    api: ({ token, isJobToken }): Secrets =>
      isJobToken ? { "job-token": token } : { authorization: `Bearer ${token}` },
  },
  forgejo: {
    git: ({ token }) => ({ authorization: basic("oauth2", token) }),
    api: ({ token }) => ({ authorization: `token ${token}` }),
  },
};

const isShut = (status: number): boolean => status === 401 || status === 403;

/** A 401, 403 or 404: which of them a forge sends to one who may not look is its own choice. */
export class Denied extends Refusal {}

export class Access {
  readonly #http: Http;
  readonly #credentials: Credential[];
  readonly #borrow?: Lender;

  constructor(http: Http, credentials: Credential[], borrow?: Lender) {
    this.#http = http;
    this.#credentials = [...credentials];
    this.#borrow = borrow;
  }

  /** The host's credential, which is borrowed now if need be. */
  async signIn(server: ForgeHost): Promise<Credential | undefined> {
    const credential = this.credentialFor(server) ?? (await this.#borrow?.(server.host));
    if (credential && !this.#credentials.includes(credential)) this.#credentials.push(credential);
    return credential;
  }

  credentialFor({ host }: ForgeHost): Credential | undefined {
    return this.#credentials.find((credential) => credential.host === host);
  }

  async send(server: ForgeHost, protocol: "git" | "api", asked: Request): Promise<Reply> {
    // Git asks by POST for what it only reads.
    const request = protocol === "git" ? { ...asked, isRepeatable: true } : asked;
    const credential = protocol === "api" ? await this.signIn(server) : this.credentialFor(server);
    if (!credential) {
      const reply = await this.#http.send({ ...request, remedy: tokenAdvice(server) });
      // Git needs no token for what is public, so none is borrowed until it asks for one.
      return reply.status === 401 && (await this.signIn(server)) ? this.send(server, protocol, asked) : reply;
    }
    const signed = await this.#http.send({ ...request, secrets: SIGNATURES[server.forge][protocol](credential) });
    const isWrite = !request.isRepeatable && request.method !== undefined && !/^(?:GET|HEAD)$/.test(request.method);
    return (isWrite ? undefined : await this.#secondTry(server, credential, request, signed)) ?? signed;
  }

  /** An allow list, an expired token or a job token's scope can shut out a token where the public is let in. */
  async #secondTry(
    { forge }: ForgeHost,
    { isJobToken }: Credential,
    request: Request,
    { status }: Reply,
  ): Promise<Reply | undefined> {
    // On Gitea a job's token has no variable of its own, so any token may be one.
    const mayBeHidden = status === 404 && (isJobToken || forge === "forgejo");
    if (!isShut(status) && !mayBeHidden) return undefined;
    if (mayBeHidden && isJobToken && forge === "forgejo") {
      // Forgejo says 404 of every repository but the job's own, so only the second answer means anything.
      const reply = await this.#http.send(request);
      return isShut(reply.status) ? undefined : reply;
    }
    // Most other 404s are true, and not worth waiting for the public's small quota.
    const reply = await unlessRefused(this.#http.send(mayBeHidden ? { ...request, maxWait: 0 } : request));
    return reply && reply.status < 300 && !reply.headers["content-type"]?.includes("html") ? reply : undefined;
  }

  /** What an error status means for `subject`, with the remedy. */
  refusal(server: ForgeHost, status: number, subject: string): Refusal {
    const name = withoutScheme(server.host);
    const remedy = this.#remedy(server);
    if (status === 404 || status === 410)
      return new Denied("missing", `${subject} was not found on ${name}; check the name, or ${remedy}`);
    if (isShut(status)) return new Denied("failed", `${name} refused access to ${subject} (${status}); ${remedy}`);
    return unexpected(name, status);
  }

  #remedy(server: ForgeHost): string {
    const { forge } = server;
    const credential = this.credentialFor(server);
    if (!credential) return `if it is private, ${tokenAdvice(server)}`;
    if (!credential.isJobToken) return `check that --${forge}-token is valid and may read it`;
    return forge === "gitlab"
      ? "if it is private, add this project to its CI/CD job token allowlist, or pass --gitlab-token"
      : `if it is private, pass a --${forge}-token that may read it, as the job's own token may not`;
  }
}

function tokenAdvice({ forge, host }: ForgeHost): string {
  const flags = host === USUAL_HOSTS[forge] ? `--${forge}-token` : `--${forge}-host ${host} and --${forge}-token`;
  return `pass ${flags} or set ${forge.toUpperCase()}_TOKEN`;
}
