// What the flow writes with: the real HTTP layer and pacer, on a clock that only sleeping moves.
import { Pacer } from "../../../src/propose/pacer.ts";
import { Access } from "../../../src/resolver/forges/access.ts";
import { client } from "../network.ts";
import { fakeClock } from "../servers.ts";

export const writer = (host, clock = fakeClock()) => ({
  access: new Access(client({ clock }), [{ host, token: "token", isJobToken: false }]),
  pacer: new Pacer({ clock }),
});
