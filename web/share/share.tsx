import type { ReactNode } from "react";
import { Link } from "wouter";
import { useRead } from "../api/reads.ts";
import { useCompetition, useRunsServer } from "../competition/competition.ts";
import { useChoice } from "../kit/choice.ts";
import { Select } from "../kit/fields.tsx";
import { Page, Section } from "../kit/surfaces.tsx";
import { ShareLink } from "./share-link.tsx";

const OPENINGS = [
  ["", "What is on now"],
  ["/schedule", "The schedule"],
  ["/bracket", "The bracket"],
  ["/standings", "The standings"],
  ["/displays", "The displays, for a screen in the hall"],
] as const;

export function Share(): ReactNode {
  const [{ slug }, runsServer] = [useCompetition(), useRunsServer()];
  const [chosen, choose] = useChoice("opens");
  const pools = useRead("GET /pools").pools.map(({ slug, name }) => [`/pools/${slug}`, `The pool ${name}`] as const);
  const openings = [...OPENINGS, ...pools];
  const [opening] = openings.find(([path]) => path === chosen) ?? OPENINGS[0];
  return (
    <Page title="Share" hint="Let other devices in.">
      <Section title="Spectators" hint="They need no token, and see only what is published.">
        <div className="card padded stack">
          {/* It names the competition, so that a poster stays right when another becomes the default. */}
          <ShareLink label="Link for spectators" path={`/ui/competitions/${slug}${opening}`} />
          <Select label="Opens on" value={opening} options={openings} onChange={({ target }) => choose(target.value)} />
        </div>
      </Section>
      <Section
        title="Officials"
        hint="Each gets their own sign-in link and QR code when an admin makes their token."
        actions={
          runsServer && (
            <Link className="button" href="/desk/tokens">
              Invite an official
            </Link>
          )
        }
      />
    </Page>
  );
}
