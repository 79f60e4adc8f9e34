import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { useChoice } from "../kit/choice.ts";
import { Badge, Empty, Page } from "../kit/surfaces.tsx";
import { Table } from "../kit/table.tsx";
import { sentence } from "../kit/words.ts";
import { MakePrivate } from "./entries/make-private.tsx";

const TONES = { error: "bad", warning: "warn", hint: "plain" } as const;

export function Warnings(): ReactNode {
  const { problems } = useRead("GET /validation");
  const [, openMatch] = useChoice("match");
  return (
    <Page title="Warnings" hint="Checked again after every change. Each goes away by itself when it is put right.">
      {problems.length === 0 ? (
        <Empty icon={CircleCheck} title="Nothing needs attention" />
      ) : (
        <Table
          label="Warnings"
          rows={problems}
          keyOf={({ message, match }) => `${message} ${match}`}
          columns={[
            { title: "Level", cell: ({ level }) => <Badge tone={TONES[level]}>{sentence(level)}</Badge> },
            { title: "What", kind: "main", cell: ({ message }) => message },
            {
              title: "Actions",
              kind: "actions",
              cell: ({ match, attribute }) =>
                attribute !== undefined ? (
                  <MakePrivate attribute={attribute} />
                ) : (
                  match && (
                    <button type="button" className="button" onClick={() => openMatch(match)}>
                      Open match
                    </button>
                  )
                ),
            },
          ]}
        />
      )}
    </Page>
  );
}
