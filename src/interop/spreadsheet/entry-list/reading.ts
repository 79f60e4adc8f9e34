import type { EntryInput, MemberInput } from "../../../competition/actions/entry-input.ts";
import type { Entrants } from "../../../competition/facts/division.ts";
import { BadRequest } from "../../../refusal.ts";
import type { ReadingChoices } from "./choices.ts";

/** Something to put right or to check. */
export interface Remark {
  /** Undefined if it is about the whole list. */
  line?: number | undefined;
  /** In an organiser's words. After a line's number, it starts in lower case. */
  text: string;
  /** The choice that settles it, such as `dates=day-first`. A page offers a control instead. */
  choice?: string | undefined;
  /** The text names fields, and what is wrong with each. */
  isInvalid?: true;
  /** The number of the column that the sender can confirm, to publish its names as they are. */
  unconfirmed?: number;
}

export interface Reading extends ReadingChoices {
  /** Such as "The file", or its name. */
  subject: string;
  encoding?: string | undefined;
  /** What the division takes, if it says. */
  entrants?: Entrants | undefined;
  /** The keys that the competition's entries have. A column goes the way that it went before. */
  held?: { public: ReadonlySet<string>; private: ReadonlySet<string> };
  /** Told of each problem. It throws, unless the list is only being looked at. */
  report(problem: Remark): void;
  /** What had to be guessed, for the sender to check. */
  doubts: Remark[];
}

/** What an entry and a member have in common. */
export type Details = Exclude<MemberInput, string>;

/** An entry as a list gives it. */
export interface ListedEntry {
  line: number;
  /** A squad has one for each member. */
  lines: number[];
  input: Omit<EntryInput, "members"> & { members?: Details[] };
  /** The keys of its empty cells. */
  blanks: string[];
  seed?: number | undefined;
  /** Its team's number in the directory. */
  number?: number | undefined;
  /** Birth dates that could not be read, which matter only where there is an age limit. */
  undated: Remark[];
}

/** A remark for a program's author or at the command line, with the way to settle it in both. */
export function withRemedy({ text, choice }: Remark): string {
  if (choice === undefined) return text;
  const [key = "", value] = choice.split("=");
  const flag =
    key === "duplicates" ? `--${value}` : `--${key.replaceAll("_", "-")}${value === "true" ? "" : ` ${value}`}`;
  const forPrograms = `Use ?${choice} in the query, or ${flag} with the command.`;
  return `${text} ${forPrograms}`;
}

export function inFull(remark: Remark): string {
  return remark.line === undefined ? withRemedy(remark) : `Line ${remark.line}: ${withRemedy(remark)}`;
}

/** A way to report problems that stops at the first. */
export function refusing(subject: string): Reading["report"] {
  return (problem) => {
    const { line } = problem;
    const where = line === undefined ? subject : `${subject}, line ${line}`;
    throw new BadRequest(
      {
        message: `${where}${problem.isInvalid ? " is not valid." : ":"}`,
        forPrograms: withRemedy(problem),
        forPeople: problem.text,
      },
      line === undefined ? undefined : { line },
    );
  };
}

export function quoted(cell: string): string {
  return `"${cell.slice(0, 60)}"`;
}
