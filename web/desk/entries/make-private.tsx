import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { useMay } from "../../competition/competition.ts";
import { FormButton } from "../../kit/dialog.tsx";
import { toast } from "../../kit/toast.tsx";
import { sentence } from "../../kit/words.ts";

export function MakePrivate({ attribute }: { attribute: string }): ReactNode {
  if (!useMay()("admin")) return null;
  return (
    <FormButton
      icon={Lock}
      label="Make private"
      title={`Make “${sentence(attribute)}” private`}
      submit="Make it private"
      onSubmit={async (send) => {
        const { notices } = await send("POST /entries/make-private", { body: { attributes: [attribute] } });
        toast(["Made private.", ...notices].join(" "));
      }}
    >
      <p>Only admins will see it, for every entry. Seeding and filters will no longer be able to use it.</p>
    </FormButton>
  );
}
