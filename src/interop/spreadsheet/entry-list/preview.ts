import { z } from "zod";
import { changesIn } from "../../../competition/actions/entry-updates.ts";
import type { Draft } from "../../../competition/draft.ts";
import { jointName } from "../../../competition/entrants.ts";
import type { Entry } from "../../../competition/facts/entry.ts";
import type { Facts } from "../../../competition/facts/facts.ts";
import { looksPersonal } from "../../../competition/looks-personal.ts";
import { groupBy } from "../../../group-by.ts";
import { Refusal } from "../../../refusal.ts";
import type { EnteringChoices } from "./choices.ts";
import { type Column, filledIn } from "./column.ts";
import { carryOut, updateFor, visibilityOf } from "./enter.ts";
import { type Plan, planList, type Step } from "./plan.ts";
import type { ListPreview } from "./preview-view.ts";
import type { EntryList } from "./read-list.ts";
import type { Details, Remark } from "./reading.ts";

const MAX_EXAMPLES = 3;
const Rejections = z.array(z.object({ name: z.string(), division: z.string(), reasons: z.array(z.string()) }));

function nameOf({ input: { name, members = [] }, name: listed }: Step): string {
  return name ?? (jointName(members.map(detailsOf)) || listed);
}

function detailsOf({
  name = "",
  attributes = {},
  personal = {},
}: Details): ListPreview["rows"][number]["members"][number] {
  return { name, attributes, personal };
}

/** Puts the refusal of the write itself beside the rows that it is about. */
function problemsFrom({ plain: message, details }: Refusal, { steps }: Plan): Remark[] {
  const rejected = Rejections.safeParse(details?.rejected).data;
  if (rejected) {
    const lines = new Map(steps.map((step) => [`${step.division} ${nameOf(step)}`, step.line]));
    return rejected.map(({ name, division, reasons }) => ({
      line: lines.get(`${division} ${name}`),
      text: `${reasons.join("; ")}.`,
    }));
  }
  const [, line, text = message] = /, line (\d+), [\w.[\]]+: (.*)/s.exec(message) ?? [];
  const named = steps.find((step) => message.includes(`, and ${nameOf(step)} `));
  return [{ line: line === undefined ? named?.line : Number(line), text }];
}

function viewColumn(facts: Facts, column: Column): ListPreview["columns"][number] {
  const { index, heading, key, role = "skip", cells } = column;
  return {
    number: index + 1,
    heading,
    key,
    role,
    is_public: visibilityOf(facts, column) === "public",
    looks_personal: (role === "public" || role === "private") && looksPersonal(heading, cells),
    examples: [...new Set(filledIn(column))].slice(0, MAX_EXAMPLES).map((cell) => cell.slice(0, 60)),
  };
}

function sentence({ text }: Remark): string {
  return text.replace(
    /^(the|there|an?|seed|number|more|two)\b/,
    (word) => word.charAt(0).toUpperCase() + word.slice(1),
  );
}

/** Enters a list as far as it goes, and says what came of it. The caller rolls the write back. */
export async function previewList(
  draft: Draft,
  list: EntryList,
  options: EnteringChoices,
  found: readonly Remark[],
): Promise<ListPreview> {
  const { facts } = draft;
  const problems = [...found];
  const plan = await planList(draft, list, options, (problem) => problems.push(problem));
  const faulty = new Set(problems.map(({ line }) => line));
  const sound = plan.steps.filter(({ lines }) => !lines.some((line) => faulty.has(line)));
  let added = new Map<Step, Entry>();
  try {
    ({ added } = await carryOut(draft, { ...plan, steps: sound }));
    draft.settle();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    draft.facts = facts;
    // The write itself offers the ways round a played match.
    if (!error.remedies.includes("clear_results")) problems.push(...problemsFrom(error, plan));
  }

  const owners = new Map(plan.steps.flatMap((step) => step.lines.map((line) => [line, step] as const)));
  const beside = (remarks: readonly Remark[]): ((step?: Step) => string[]) => {
    const groups = groupBy(remarks, ({ line }) => owners.get(line ?? 0));
    return (step) => [
      ...new Set(
        (groups.get(step) ?? []).map((each) =>
          !step && each.line ? `Line ${each.line}: ${each.text}` : sentence(each),
        ),
      ),
    ];
  };
  // Each offer stands beside its row, so their summary is not needed.
  const doubts = plan.doubts.filter(({ choice }) => !/^(match_known|person)=/.test(choice ?? ""));
  const [problemsOf, noticesOf] = [beside(problems), beside(doubts)];
  const unconfirmed = new Map(problems.flatMap((each) => (each.unconfirmed ? [[each.line, each.unconfirmed]] : [])));
  const rows = plan.steps.map((step): ListPreview["rows"][number] => {
    const { input, twin, action, lines, division, isRepeat, offers } = step;
    const update =
      twin && action === "update" && problemsOf(step).length === 0 ? updateFor(plan, step, twin) : undefined;
    const changes = update ? changesIn(facts, update) : [];
    return {
      ...detailsOf({ ...input, name: update?.input.name ?? nameOf(step) }),
      lines,
      code: added.get(step)?.code ?? input.code ?? twin?.code,
      emoji: input.emoji ?? undefined,
      division,
      members: (input.members ?? []).map(detailsOf),
      action: action === "add" ? "add" : changes.length > 0 ? "update" : "keep",
      changes,
      repeats: isRepeat ? (twin ? "entry" : "row") : undefined,
      unconfirmed: lines.map((line) => unconfirmed.get(line)).find(Boolean),
      known: offers,
      problems: problemsOf(step),
      notices: noticesOf(step),
    };
  });
  const isOpen = (option: string): boolean => [...problems, ...doubts].some(({ choice }) => choice?.startsWith(option));
  return {
    columns: list.columns.map((column) => viewColumn(facts, column)),
    rows,
    has_header: list.hasHeader,
    sheets: list.sheets,
    unsettled: (["decimal", "dates"] as const).filter(isOpen),
    problems: problemsOf(),
    notices: [...list.notices, ...noticesOf()],
  };
}
