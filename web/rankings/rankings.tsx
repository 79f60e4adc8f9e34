import { Medal } from "lucide-react";
import type { ReactNode } from "react";
import { Boundary } from "../kit/boundary.tsx";
import { useChoice } from "../kit/choice.ts";
import { Picker, Tabs } from "../kit/fields.tsx";
import { Empty, Page } from "../kit/surfaces.tsx";
import { CompetitionPoints, PointsList, RatingsList } from "./lists.tsx";
import { type Policy, paysPoints, usePolicies } from "./policy.ts";

const VIEWS = [
  { key: "points", label: "Points", View: PointsList, suits: paysPoints },
  { key: "ratings", label: "Ratings", View: RatingsList, suits: ({ ratings }: Policy) => ratings !== undefined },
  { key: "competitions", label: "By competition", View: CompetitionPoints, suits: paysPoints },
];

/** The control keeps its own value, because a date that is half typed is no date to ask for. */
function AsOf(): ReactNode {
  const [day, choose] = useChoice("as_of");
  return (
    <label className="row hint">
      As of
      <input
        type="date"
        className="picker"
        min="1900-01-01"
        max="9999-12-31"
        defaultValue={day}
        onChange={({ target }) => target.validity.valid && choose(target.value)}
      />
    </label>
  );
}

export function Rankings(): ReactNode {
  const policies = usePolicies();
  const [[slug, choosePolicy], [wanted, chooseView]] = [useChoice("policy"), useChoice("view")];
  const policy = policies.find((each) => each.slug === slug) ?? policies[0];
  const views = VIEWS.filter(({ suits }) => policy && suits(policy));
  const view = views.find(({ key }) => key === wanted) ?? views[0];
  if (!policy || !view) {
    return (
      <Page title="Rankings">
        <Empty icon={Medal} title="No rankings yet" hint="An organiser can start some in the desk." />
      </Page>
    );
  }
  const options = policies.map((each) => [each.slug, each.name] as const);
  const actions = (
    <>
      <Picker label="Ranking" value={policy.slug} options={options} onChange={choosePolicy} />
      <Tabs label="View" value={view.key} options={views.map(({ key, label }) => [key, label])} onChange={chooseView} />
      {view.key !== "competitions" && <AsOf />}
    </>
  );
  return (
    <Page title="Rankings" hint={<bdi>{policy.name}</bdi>} actions={actions}>
      <Boundary key={`${policy.slug} ${view.key}`}>
        <view.View policy={policy} />
      </Boundary>
    </Page>
  );
}
