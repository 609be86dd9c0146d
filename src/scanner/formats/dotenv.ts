// The `.env` beside a Compose file. It names no image by itself: Compose's variables lead to its values.
import type { Format } from "../format.ts";

export const dotenv: Format = { name: "env", syntax: "env", files: [], find: () => [] };
