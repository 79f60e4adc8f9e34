import { anyOf, wordsOf } from "../../../words.ts";
import type { Sheet, SheetRow } from "../read.ts";
import { looksLikeEmoji } from "./emoji.ts";
import { statusIn } from "./statuses.ts";

const UNDERLINE = /^[-=_*]{3,}$/;
const TITLE_WORD =
  /\b(entr(ies|ants)|participants|players|teams|names|list|bracket|tournament|championships?|cup|best|favou?rites?|top \d+|export(ed)?|report|20\d\d)\b/i;

/** A line that starts so is a title, even with nothing to set it off. */
const LIST_TITLE = new RegExp(
  `^${anyOf(`
    (?:start(?:ing)?|entry|entrants?|players?|participants?|team|sign_up)_?list list_of_(?:entries|entrants|players|participants|teams)
    (?:start(?:er)?|melde|anmelde|teilnehmer|spieler|mannschafts)liste (?:an)?meldungen
    liste_des?_(?:depart|inscrits|engages|participants|joueurs|equipes) inscrits inscriptions
    lista(?:do)?_de_(?:salida|inscritos|participantes|jugadores|equipos) inscritos inscripciones`)}\\b`,
);

export function passOver({ notices }: Sheet, line: number, text: string | undefined, as: string): void {
  notices.push(`Line ${line} ("${text?.slice(0, 60)}") was passed over, as ${as}.`);
}

/** The one or two lines that a blank one sets off from an otherwise unbroken list. */
function rowsApart(rows: readonly SheetRow[]): SheetRow[] {
  const [gap = 0, another] = rows.flatMap(({ line }, at) => (line > (rows[at - 1]?.line ?? line) + 1 ? at : []));
  const isSectionBreak = statusIn(rows[gap]?.cells[0] ?? "") !== undefined;
  const above = another === undefined && gap <= 2 && !isSectionBreak ? rows.slice(0, gap) : [];
  return above.some(({ cells }) => looksLikeEmoji(cells[1] ?? "")) ? [] : above;
}

/** How many rows are a title. Standing apart is not enough to tell, since lists have stray blank lines too. */
function titleLength(rows: readonly SheetRow[]): number {
  const [first = "", second = ""] = rows.slice(0, 2).map(({ cells }) => cells.join(" "));
  if (UNDERLINE.test(second)) return 2;
  const apart = rowsApart(rows).length;
  const rest = rows.slice(apart || 1);
  const onlyTitleHas = (mark: RegExp): boolean =>
    rest.length > 0 && mark.test(first) && !rest.some(({ cells }) => mark.test(cells[0] ?? ""));
  if (statusIn(first)) return 0;
  if (onlyTitleHas(/:$/) || (rest.length > 0 && LIST_TITLE.test(wordsOf(first).join(" ")))) return apart || 1;
  const onlyOthersHaveEmoji = rest.length > 2 && rest.every(({ cells }) => looksLikeEmoji(cells[1] ?? ""));
  return onlyOthersHaveEmoji || onlyTitleHas(TITLE_WORD) ? apart : 0;
}

/** Nothing is passed over, or entered in doubt, without a notice. */
export function withoutTitle(sheet: Sheet): SheetRow[] {
  const start = sheet.rows.findIndex(({ cells }) => !cells[0]?.startsWith("# "));
  const rows = start < 0 ? [] : sheet.rows.slice(start);
  for (const { line, cells } of sheet.rows.slice(0, Math.max(start, 0))) passOver(sheet, line, cells[0], "a comment");
  const length = titleLength(rows);
  for (const { line, cells } of rows.slice(0, length)) passOver(sheet, line, cells[0], "a title");
  const [doubtful] = length === 0 ? rowsApart(rows) : [];
  if (doubtful) {
    sheet.notices.push(
      `Line ${doubtful.line} ("${doubtful.cells[0]?.slice(0, 60)}") was entered. If it is a title, delete it.`,
    );
  }
  return rows.slice(length);
}
