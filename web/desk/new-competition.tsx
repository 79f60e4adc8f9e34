import { Plus, Shapes } from "lucide-react";
import type { ReactNode } from "react";
import type { Body } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import type { Send } from "../api/writes.ts";
import { useCompetition, useRunsServer } from "../competition/competition.ts";
import { FormButton } from "../kit/dialog.tsx";
import { Check, Field, Select } from "../kit/fields.tsx";
import { type Fields, Form } from "../kit/form.tsx";
import { freeSlug } from "../kit/words.ts";
import { PresetChoice } from "../presets/preset-choice.tsx";

type Described = Pick<Body<"POST /competitions">, "name" | "timezone" | "preset" | "attributes">;

export function ZoneSelect({ zone }: { zone: string }): ReactNode {
  const zones = new Set([zone, "UTC", ...Intl.supportedValuesOf("timeZone")]);
  const options = [...zones].sort().map((name) => [name, name.replaceAll("_", " ")] as const);
  return <Select label="Time zone" name="timezone" defaultValue={zone} options={options} />;
}

function Description({ name, zone }: { name?: string; zone?: string }): ReactNode {
  return (
    <PresetChoice asksDay>
      <Field label="Name" name="name" placeholder="Spring Cup" defaultValue={name} required />
      <ZoneSelect zone={zone ?? Intl.DateTimeFormat().resolvedOptions().timeZone} />
    </PresetChoice>
  );
}

function presetIn(fields: Fields): Described["preset"] {
  return fields.required("preset") as Described["preset"];
}

function describedIn(fields: Fields, attributes: Described["attributes"] = {}): Described {
  const start_date = fields.text("start_date");
  return {
    name: fields.required("name"),
    timezone: fields.required("timezone"),
    preset: presetIn(fields),
    attributes: start_date ? { ...attributes, start_date } : undefined,
  };
}

function useFreeSlug(): (name: string) => string {
  const taken = useRead("GET /competitions").competitions.map(({ slug }) => slug);
  return (name) => freeSlug(name, taken, "competition");
}

export function NewCompetition(): ReactNode {
  const { competitions } = useRead("GET /competitions");
  const slugFor = useFreeSlug();
  if (!useRunsServer()) return null;

  async function create(send: Send, fields: Fields): Promise<void> {
    const described = describedIn(fields);
    const slug = slugFor(described.name);
    await send("POST /competitions", { body: { ...described, slug, default: fields.checked("default") || undefined } });
    location.assign(`/ui/competitions/${slug}/desk`);
  }

  return (
    <FormButton icon={Plus} label="New competition" title="New competition" submit="Create" onSubmit={create}>
      <Description />
      <Check
        label="Make it the default: the one that people see first"
        name="default"
        defaultChecked={competitions.some((each) => each.default && each.sample)}
      />
    </FormButton>
  );
}

/** Makes an empty competition the organiser's own. The one that a new server starts with also gets a new address. */
export function FirstChoice(): ReactNode {
  const { slug, name, timezone } = useCompetition();
  const { attributes } = useRead("GET /competitions/{slug}", { params: { slug } });
  const [slugFor, runsServer] = [useFreeSlug(), useRunsServer()];
  const isStandIn = slug === "main" && name === "Main";

  async function create(send: Send, fields: Fields): Promise<void> {
    const described = describedIn(fields, attributes);
    const renamed = isStandIn && runsServer ? slugFor(described.name) : undefined;
    await send("PATCH /competitions/{slug}", { params: { slug }, body: { ...described, slug: renamed } });
    if (renamed) location.assign(`/ui/competitions/${renamed}/desk`);
  }

  return (
    <Form submit="Create" onSubmit={create}>
      {isStandIn ? <Description /> : <Description name={name} zone={timezone} />}
    </Form>
  );
}

export function ChangeKind(): ReactNode {
  const { slug, preset } = useCompetition();
  return (
    <FormButton
      icon={Shapes}
      label="Kind of event"
      title="Change the kind of event"
      submit="Save"
      done="Saved"
      onSubmit={(send, fields) =>
        send("PATCH /competitions/{slug}", { params: { slug }, body: { preset: presetIn(fields) } })
      }
    >
      <p className="hint">This decides the menu, and the draws still to be made. Nothing that you have is removed.</p>
      <PresetChoice initial={preset ?? "other"} />
    </FormButton>
  );
}
