// Stops a parse before it fills the heap: tokens take many times the room of their text, and running out cannot be caught.
import { Unreadable } from "../syntax.ts";

const STEPS_PER_LOOK = 20_000;

/** Returns a function to call at each step. `share` is how much of the heap may be in use. */
export function watchMemory(share = 0.7): () => void {
  let steps = 0;
  return () => {
    if (++steps % STEPS_PER_LOOK !== 0) return;
    // Loaded here, since few files are large enough to need it.
    const heap = process.getBuiltinModule?.("node:v8").getHeapStatistics();
    if (!heap || heap.used_heap_size < heap.heap_size_limit * share) return;
    throw new Unreadable("it needs more memory than Node may use; raise --max-old-space-size in NODE_OPTIONS");
  };
}
