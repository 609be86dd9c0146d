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
      const reply = await this.#http.send(request);
      // Git needs no token for what is public, so none is borrowed until it asks for one.
      return reply.status === 401 && (await this.signIn(server)) ? this.send(server, protocol, asked) : reply;
    }
    const signed = await this.#http.send({ ...request, secrets: SIGNATURES[server.forge][protocol](credential) });
    // An allow list, an expired token or a job token's scope can shut out a token where the public is let in.
    const isRefused =
      signed.status === 401 || signed.status === 403 || (signed.status === 404 && credential.isJobToken);
    const isWrite = !request.isRepeatable && request.method !== undefined && !/^(?:GET|HEAD)$/.test(request.method);
    if (!isRefused || isWrite) return signed;
    const anonymous = await unlessRefused(this.#http.send(request));
    return anonymous && anonymous.status < 300 ? anonymous : signed;
  }

  /** What an error status means for `subject`, with the remedy. */
  refusal(server: ForgeHost, status: number, subject: string): Refusal {
    const { forge, host } = server;
    const name = withoutScheme(host);
    const flags = host === USUAL_HOSTS[forge] ? `--${forge}-token` : `--${forge}-host ${host} and --${forge}-token`;
    const remedy = this.credentialFor(server)
      ? `check that --${forge}-token is valid and may read it`
      : `if it is private, pass ${flags}`;
    if (status === 404 || status === 410)
      return new Refusal("missing", `${subject} was not found on ${name}; check the name, or ${remedy}`);
    if (status === 401 || status === 403)
      return new Refusal("failed", `${name} refused access to ${subject} (${status}); ${remedy}`);
    return unexpected(name, status);
  }
}
