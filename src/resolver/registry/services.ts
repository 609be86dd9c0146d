// What is known of the most used registries before they are asked. Any other has to say it with a 401.
import type { Challenge } from "./challenge.ts";

export interface Service {
  /** How it answers the public. Unset where it asks the public for no token. */
  challenge?: Extract<Challenge, { kind: "bearer" }>;
  /** The API that has the dates of its pushes, where that is on another host. */
  dates?: string;
}

export const HUB_API = "https://hub.docker.com";

export const SERVICES = new Map<string, Service>([
  [
    "docker.io",
    {
      challenge: { kind: "bearer", realm: "https://auth.docker.io/token", service: "registry.docker.io" },
      dates: HUB_API,
    },
  ],
  ["ghcr.io", { challenge: { kind: "bearer", realm: "https://ghcr.io/token", service: "ghcr.io" } }],
  [
    "public.ecr.aws",
    { challenge: { kind: "bearer", realm: "https://public.ecr.aws/token/", service: "public.ecr.aws" } },
  ],
  ["quay.io", {}],
  ["mcr.microsoft.com", {}],
]);

export const originOf = (registry: string): string =>
  `https://${registry === "docker.io" ? "registry-1.docker.io" : registry}`;
