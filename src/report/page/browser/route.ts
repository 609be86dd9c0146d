// What is being shown, kept in the address so that it can be sent on, and so that Back works.

const KEYS = ["view", "search", "group", "dependency", "rule", "only"] as const;

/** `only` is `urgent` or `gaps`. */
export type Route = Partial<Record<(typeof KEYS)[number], string>>;

export function currentRoute(): Route {
  const given = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(KEYS.map((key) => [key, given.get(key) ?? undefined]));
}

export const addressOf = (route: Route): string =>
  `#${new URLSearchParams(Object.entries(route).filter(([, value]) => value))}`;
