// Stops a scan before it fills the heap: tokens take many times the room of their text, and running out cannot be caught.
import { Unreadable } from "./syntax.ts";

const STEPS_PER_LOOK = 20_000;
/** What one reference takes on its way through a plan, a diff and a receipt, in bytes. */
const PER_REFERENCE = 3500;
const FEW_REFERENCES = 5000;

function needRoom(share: number, more = 0): void {
  // Loaded here, since few files are large enough to need it.
  const heap = process.getBuiltinModule?.("node:v8").getHeapStatistics();
  if (!heap || heap.used_heap_size + more < heap.heap_size_limit * share) return;
  throw new OutOfRoom("it needs more memory than Node may use; raise --max-old-space-size in NODE_OPTIONS");
}

export class OutOfRoom extends Unreadable {}

/** Returns a function to call at each step. `share` is how much of the heap may be in use. */
export function watchMemory(share = 0.7): () => void {
  let steps = 0;
  return () => {
    if (++steps % STEPS_PER_LOOK === 0) needRoom(share);
  };
}

export function needRoomFor(references: number): void {
  if (references > FEW_REFERENCES) needRoom(0.9, references * PER_REFERENCE);
}
