import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import type { Send } from "../api/writes.ts";
import { useRunsServer } from "../competition/competition.ts";
import { FormButton } from "../kit/dialog.tsx";
import { Check, Field, Select } from "../kit/fields.tsx";
import type { Fields } from "../kit/form.tsx";
import { freeSlug } from "../kit/words.ts";

export function ZoneSelect({ zone }: { zone: string }): ReactNode {
  const zones = new Set([zone, "UTC", ...Intl.supportedValuesOf("timeZone")]);
  const options = [...zones].sort().map((name) => [name, name.replaceAll("_", " ")] as const);
  return <Select label="Time zone" name="timezone" defaultValue={zone} options={options} />;
}

export function NewCompetition(): ReactNode {
  const { competitions } = useRead("GET /competitions");
  if (!useRunsServer()) return null;

  async function create(send: Send, fields: Fields): Promise<void> {
    const name = fields.required("name");
    const slug = freeSlug(
      name,
      competitions.map((each) => each.slug),
      "competition",
    );
    const body = { slug, name, timezone: fields.required("timezone"), default: fields.checked("default") || undefined };
    await send("POST /competitions", { body });
    location.assign(`/ui/competitions/${slug}/desk/entries`);
  }

  return (
    <FormButton icon={Plus} label="New competition" title="New competition" submit="Create" onSubmit={create}>
      <Field label="Name" name="name" placeholder="Spring Cup" required />
      <ZoneSelect zone={Intl.DateTimeFormat().resolvedOptions().timeZone} />
      <Check
        label="Make it the default: the one that people see first"
        name="default"
        defaultChecked={competitions.some((each) => each.default && each.sample)}
      />
    </FormButton>
  );
}
