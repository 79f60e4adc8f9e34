import { config } from "zod";

// The scoring rules declare zod schemas as they load, and zod would try `new Function`, which the content policy forbids.
config({ jitless: true });
