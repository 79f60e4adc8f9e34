import { Compass } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { Link, Route, Router, Switch, useLocation } from "wouter";
import { noteOfficial } from "../api/live.ts";
import { MOUNT } from "../api/mount.ts";
import { useCompetition, useMay } from "../competition/competition.ts";
import { Boundary } from "../kit/boundary.tsx";
import { Empty } from "../kit/surfaces.tsx";
import { Toaster } from "../kit/toast.tsx";
import { useOfficial } from "../outbox/official.ts";
import { sendAs } from "../outbox/outbox.ts";
import { PAGES } from "../pages.ts";
import { Frame } from "./frame.tsx";
import { useLinkedToken } from "./linked-token.ts";
import { areaOf, type PageEntry } from "./page-entry.ts";
import { SignIn } from "./sign-in.tsx";

function Admitted({ page: { title, role, view: View } }: { page: PageEntry }): ReactNode {
  const { name } = useCompetition();
  const may = useMay();
  return (
    <>
      <title>{`${title} · ${name}`}</title>
      {may(role) ? <View /> : <SignIn needed={role} />}
    </>
  );
}

function Routes(): ReactNode {
  const [path] = useLocation();
  const official = useOfficial();
  useEffect(() => {
    sendAs(official);
    noteOfficial(official);
  }, [official]);
  const linked = useLinkedToken();
  const page = linked ? (
    <SignIn key={linked} linked={linked} />
  ) : (
    <Boundary key={path}>
      <Switch>
        {PAGES.map((entry) => (
          <Route key={entry.path} path={entry.path}>
            <Admitted page={entry} />
          </Route>
        ))}
        <Empty icon={Compass} title="There is no such page" hint="The address may be mistyped, or out of date.">
          <Link className="button" href="/">
            Go to the front page
          </Link>
        </Empty>
      </Switch>
    </Boundary>
  );
  // Nothing that one official typed stays on the screen for the next.
  return areaOf(path) === "display" ? (
    page
  ) : (
    <Frame key={official} area={areaOf(path)}>
      {page}
    </Frame>
  );
}

export function App(): ReactNode {
  return (
    <Router base={`/ui${MOUNT}`}>
      <Boundary>
        <Routes />
      </Boundary>
      <Toaster />
    </Router>
  );
}
