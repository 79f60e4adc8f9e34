import { EntryStatus } from "../../../competition/facts/entry.ts";
import { anyOf, wordsOf } from "../../../words.ts";
import type { ListedEntry } from "./reading.ts";

export type Status = NonNullable<ListedEntry["input"]["status"]>;

/** Unlike Reserve or Bench, these are hardly ever what an entry is called. */
const WAITING_LIST = `reserves alternates substitutes wait(?:ing)?_?list reserves?_list warteliste nachrucker ersatzspieler(?:innen)?
  (?:reserve|ersatz|nachrucker)liste liste_d_attente remplacante?s suppleante?s lista_de_(?:espera|reservas?) suplentes reservas`;

/** What organisers write for a status, in English, German, French and Spanish. */
const SYNONYMS: [Status, string][] = [
  [
    "alternate",
    `${WAITING_LIST} reserve alternate substitute subs? stand_?by waiting wait_?listed on_(?:the_)?wait(?:ing)?_?list
    ersatz(?:spielerin)? nachruckerin(?:nen)? wartend auf_(?:der_)?warteliste (?:sur|en)_liste_d_attente en_attente remplacante?
    suppleante? en_(?:lista_de_)?espera suplente reserva`,
  ],
  [
    "withdrawn",
    `withdrawn withdrew withdrawals cancell?ed scratched dropped_out abgemeldet abgesagt zuruckgezogen storniert forfaits?
    annulee?s? desistee?s? desistements? retiree?s?_du_tournoi retirad[oa]s? cancelad[oa]s? bajas?`,
  ],
  ["confirmed", "bestatigt confirmee?s? confirmad[oa]s?"],
  ["accepted", "angenommen zugelassen acceptee?s? aceptad[oa]s? admitid[oa]s?"],
];

function whole(patterns: string): RegExp {
  return new RegExp(`^${anyOf(patterns)}(?: #? ?\\d+)?$`);
}

const FORMS = SYNONYMS.map(([status, patterns]) => ({ status, form: whole(patterns) }));
const WAITING_LIST_FORM = whole(WAITING_LIST);
const GIVEN = EntryStatus.exclude(["member"]).options;

/** Undefined for anything that says nothing of a place in the draw, such as Paid. */
export function statusIn(cell: string): Status | undefined {
  const words = wordsOf(cell.slice(0, 100));
  const own = GIVEN.find((status) => status === words.join("_"));
  return own ?? FORMS.find(({ form }) => form.test(words.join(" ")))?.status;
}

export function namesWaitingList(cell: string): boolean {
  return WAITING_LIST_FORM.test(wordsOf(cell.slice(0, 100)).join(" "));
}
