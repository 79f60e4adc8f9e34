import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { useMay } from "../../competition/competition.ts";
import { FormButton } from "../../kit/dialog.tsx";
import { sentence } from "../../kit/words.ts";

export function MakePrivate({ attribute }: { attribute: string }): ReactNode {
  if (!useMay()("admin")) return null;
  return (
    <FormButton
      icon={Lock}
      label="Make private"
      title={`Make “${sentence(attribute)}” private`}
      submit="Make it private"
      done="Made private"
      onSubmit={(send) => send("POST /entries/make-private", { body: { attributes: [attribute] } })}
    >
      <p>Only admins will see it, for every entry. Seeding and filters will no longer be able to use it.</p>
    </FormButton>
  );
}
