import { ApiError } from "../../api/client.ts";

interface Rejected {
  name: string;
  reasons: string[];
}

/** Such as `members[0]: `, which tells a program where to look. */
const FIELD_PREFIX = /^(?:[a-z_]+|[^:[]+\[\d+\])(?:\.[a-z_]+)*: (.)/;

function reworded({ message, details }: ApiError): string {
  const [rejected] = (details.rejected ?? []) as Rejected[];
  if (!rejected) return message.replace(FIELD_PREFIX, (_, first: string) => first.toUpperCase());
  const reasons = rejected.reasons.join("; ").replace(/\battributes\./g, "");
  return `${rejected.name} is outside the division's limits: ${reasons}. Correct the details, or let them in anyway.`;
}

/** Waits for a write about entries, and puts any refusal in the organiser's words. */
export async function plainly<Answer>(write: Promise<Answer>): Promise<Answer> {
  try {
    return await write;
  } catch (error) {
    if (error instanceof ApiError) error.message = reworded(error);
    throw error;
  }
}
