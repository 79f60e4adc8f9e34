import { Info } from "lucide-react";
import { toast } from "../../kit/toast.tsx";

/** Confirms a write, with whatever else the server says that it did or could not do. */
export async function announce<Answer extends { notices?: string[] }>(
  done: string,
  write: Promise<Answer>,
): Promise<Answer> {
  const answer = await write;
  if (answer.notices) toast(`${done}. ${answer.notices.join(" ")}`, Info);
  else toast(done);
  return answer;
}
