import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { NewCompetition } from "../desk/new-competition.tsx";
import { Badge, Page } from "../kit/surfaces.tsx";

export function Competitions(): ReactNode {
  const { competitions } = useRead("GET /competitions");
  const { presets } = useRead("GET /presets");
  return (
    <Page title="Competitions" actions={<NewCompetition />}>
      <ul className="grid">
        {competitions.map(({ id, slug, name, preset, default: isDefault }) => (
          <li key={id}>
            <a className="card tile" href={`/ui/competitions/${slug}`}>
              <div>
                <b>{name}</b>
                <p className="hint clipped">{presets.find((each) => each.slug === preset)?.name ?? slug}</p>
              </div>
              {isDefault && <Badge tone="accent">Default</Badge>}
            </a>
          </li>
        ))}
      </ul>
      <p className="hint">
        Served by matchdesk. Everything here is also in its <a href="/docs">API</a>.
      </p>
    </Page>
  );
}
