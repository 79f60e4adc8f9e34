import "./connections.css";
import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { useRunsServer } from "../../competition/competition.ts";
import { Empty, Page } from "../../kit/surfaces.tsx";
import { Follows } from "./follows.tsx";
import { Webhooks } from "./webhooks.tsx";

export function Connections(): ReactNode {
  return (
    <Page title="Connections" hint="Tell other systems what happens here, or mirror another server.">
      {useRunsServer() ? (
        <>
          <Webhooks />
          <Follows />
        </>
      ) : (
        <Empty icon={Lock} title="For the server's admin" hint="Your token is for this competition alone." />
      )}
    </Page>
  );
}
