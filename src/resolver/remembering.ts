// Asks for each fact once a run. Only a repository's contents are passed on and forgotten.
import { remember } from "../model/collections.ts";
import { type Answer, type Fact, type Question, type Reply, type Resolver, resolverOf } from "../model/resolver.ts";
import { abortable } from "./abortable.ts";
import { isBulky, keyOf } from "./facts.ts";

export interface Memory {
  resolver: Resolver;
  /** What has been answered so far, by key. */
  answers: Map<string, Answer<unknown>>;
}

export interface Watcher {
  signal: AbortSignal;
  onCount(done: number, total: number): void;
  /** Called when a look-up throws, which ends the run. */
  onFatal(error: unknown): void;
}

export function remembering(source: Resolver, { signal, onCount, onFatal }: Watcher): Memory {
  const answers: Memory["answers"] = new Map();
  const replies: { [Name in Fact]?: Map<string, Reply<Name>> } = {};
  let total = 0;

  async function ask<Name extends Fact>(fact: Name, question: Question<Name>, key: string): Reply<Name> {
    onCount(answers.size, ++total);
    const answer = await abortable(Promise.resolve(source[fact](question)), signal);
    answers.set(key, answer);
    onCount(answers.size, total);
    return answer;
  }

  const resolver = resolverOf(<Name extends Fact>(fact: Name, question: Question<Name>) => {
    if (isBulky(fact)) return abortable(Promise.resolve(source[fact](question)), signal);
    const asked: Map<string, Reply<Name>> = replies[fact] ?? new Map();
    Object.assign(replies, { [fact]: asked });
    const key = keyOf(fact, question);
    return remember(asked, key, () => {
      const reply = ask(fact, question, key);
      reply.catch(onFatal);
      return reply;
    });
  });
  return { resolver, answers };
}
