import { Compass } from "lucide-react";
import type { ReactNode } from "react";
import { Link, Route, Router, Switch, useLocation } from "wouter";
import { MOUNT } from "../api/mount.ts";
import { useCompetition, useMay } from "../competition/competition.ts";
import { Boundary } from "../kit/boundary.tsx";
import { Empty } from "../kit/surfaces.tsx";
import { Toaster } from "../kit/toast.tsx";
import { PAGES } from "../pages.ts";
import { Frame } from "./frame.tsx";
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
  const page = (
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
  return areaOf(path) === "display" ? page : <Frame area={areaOf(path)}>{page}</Frame>;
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
