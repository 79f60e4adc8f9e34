import { Refusal } from "../refusal.ts";

/** The database cannot be used as it stands. The message tells whoever runs the server what to do. */
export class StorageFault extends Refusal {
  constructor(description: string) {
    super(503, "StorageFault", description);
  }
}

/** The code that SQLite, PostgreSQL or the operating system gave an error; empty if none did. */
export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

export function reasonOf(error: unknown): string {
  return (error instanceof Error && error.message) || codeOf(error) || String(error);
}
