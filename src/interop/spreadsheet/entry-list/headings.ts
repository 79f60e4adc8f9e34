import { isPersonalHeading } from "../../../competition/looks-personal.ts";
import { anyOf, wordsOf } from "../../../words.ts";

/** What the words of a heading can stand for, in English, German, French and Spanish. The first that fits counts. */
const VOCABULARY = {
  stamp: `timestamp time_stamp (?:completion|last_modified|submission)_(?:time|date) submitted(?:_at|_on)? date_submitted
    (?:submission|response|respondent)_id zeitstempel fertigstellungszeit abschlusszeit zeitpunkt_der_letzten_anderung
    horodateur horodatage heure_de_(?:fin|la_derniere_modification) marca_temporal marca_de_tiempo
    hora_de_(?:finalizacion|la_ultima_modificacion)`,
  start: "start_time startzeit heure_de_debut hora_de_inicio",
  birth_date: `date_of_birth birth_?(?:date|day) dob born geburts(?:datum|tag) geb_?dat(?:um)? geboren(?:_am)? geb
    date_(?:de_)?naiss(?:ance)? naissance nee?_(?:e_)?le ddn (?:fecha|f)_(?:de_)?nac(?:imiento)? nacimiento fnac`,
  given: `name_first(?:_name)? (?:first|given|christian|fore)_?names? first(?!_player) given vornamen? vor(?=_und) rufname prenoms?
    nombre_de_pila`,
  family: `name_last(?:_name)? (?:last|family|sur|second)_?names? last nachnamen? familienname zuname nom_de_famille
    (?:primer_|segundo_|[12]_(?:er_|o_)?)?apellidos?(?:_[12]|_paterno|_materno)?`,
  team_id: "team_id",
  seed: `seeds? seeding seeded setz(?:ung|platz|liste|position|nummer|rang|listenplatz) gesetzt tetes?_de_serie tds
    cabezas?_de_serie siembra`,
  rating: "rating elo dwz q?_?ttr utr dupr wertung(?:szahl)? spielstarke classement_elo puntuacion valoracion",
  name: "names? namen noms? nombres? called heisst heissen appell?e[sz]? llamas?",
  nickname: "nick_?name gamer_?tag handle alias spitzname pseudo(?:nyme)? apodo",
  partner: "(?:doubles_)?partners? (?:doppel)?partner(?:in|s)? mitspieler(?:in)? partenaire companer[oa] pareja",
  people: `(?:team|squad|mannschafts)_(?:members|players|mitglieder|roster) (?:membres|joueurs)_de_l_equipe
    (?:miembros|integrantes|jugadores)_del_equipo players members participants competitors athletes students pupils entrants roster mitglieder joueurs joueuses
    membres jugador[ae]s participantes miembros integrantes`,
  /** A person, for whom somebody else may have filled in the list. */
  child: `child student pupil daughter schuler(?:in|s)? kind(?:es)? sohn tochter enfant eleve alumn[oa] nin[oa] hij[oa]`,
  person: `(?:team|squad|mannschafts)_(?:member|player|mitglied) membre_de_l_equipe (?:miembro|integrante)_del_equipo
    player member participant competitor athlete entrant person spieler(?:in|s)?
    teilnehmer(?:in|s)? teilnehmende mitglieds? joueur joueuse membre
    jugadora? participante miembro integrante deportista swimmer fencer runner driver golfer boxer
    skater archer schutze schwimmer(?:in)? laufer(?:in)? fahrer(?:in)? sportler(?:in)? nageur coureur tireur pilote nadadora?
    corredora? piloto atleta gymnast rider jockey rower sailor skier cyclist climber diver bowler curler wrestler shooter dancer
    paddler lifter judoka karateka triathlete contestant (?:turner|reiter|ruderer|segler|fechter|tanzer|kletterer|athlet)in
    reiter ruderer segler fechter tanzer kletterer athlet gymnaste cavaliere? rameur skieur cycliste grimpeur lutteur danseur
    escrimeur (?:nag|cour|tir|ram|ski|grimp|lutt|dans|escrim|patin)euse patineur gimnasta jinete remer[oa] ciclista tenista
    ajedrecista (?:esqui|escal|luch|patin|tir)adora?`,
  team: "teams? squads? pairs? mannschaft(?:en|s)? paar(?:ung)? equipes? paires? equipos?",
  entry: "entry entries",
  club: "clubs? vereins? klub association",
  school: "school college university schule ecole colegio escuela",
  origin: "country nation federation region land verband pays pais federacion",
  place: "city town county state ort stadt ville commune ciudad localidad poblacion municipio provincia",
  grade: `category age_group class level rank(?:ing)? kategorie (?:alters)?klasse rang(?:liste)? categorie niveau
    classement categoria nivel`,
  gender: "gender sex geschlecht sexe genre sexo genero",
  number: "number no nr num # nummer numero n lfd id",
  code: "code tla",
  emoji: "emoji",
  division: "division",
  status: "status statut estado estatus",
  rookie: "rookie",
  /** Whose name it is, if not the entrant's. */
  other: `coach(?:es)? captain manager teacher mentor leader referee sponsor user event tournament competition file robot
    previous old opponent trainer(?:in|s)? kapitans? betreuer(?:in|s)? lehrer(?:in|s)? turniers? benutzer entraineur
    capitaine tournoi utilisateur entrenadora? capitan delegado torneo usuario`,
  filler: `what which who when is are was were the your you my our of s and or please enter type give full complete do
    does play represent for in current display preferred wie was welche[mnrs]? wer wann ist lautet dein(?:e[mnrs]?)? ihr(?:e[mnrs]?)?
    euer eure[mnrs]? du sie der die das des und bitte vollstandiger voller innen quel(?:le)?s? est sont comment le la l
    de d votre vos ton ta vous tu t et complet e cual(?:es)? es son como se te el del tus su sus y completos? o
    spielst joues jouez juegas en dd mm yy(?:yy)? tt jj(?:jj)? aaaa`,
};

export type Concept = keyof typeof VOCABULARY;

const CONCEPTS = Object.keys(VOCABULARY) as Concept[];
const TERM = new RegExp(`(?:${CONCEPTS.map((each) => `(${anyOf(VOCABULARY[each])})`).join("|")}) |(\\S+) `, "g");
/** German joins its words, as in Mannschaftsname. */
const COMPOUND =
  /^(team|mannschafts|spieler|teilnehmer|vereins|club|player|full|user|benutzer)(namen?|nummer|nr|mitglied(?:er)?)$/;
const ASIDE = /\([^()]*\)|\[[^[\]]*\]|(?<=[?\n]).*/gs;
/** As in Hijo/a and Spieler*in. */
const FEMININE_ENDING = /(?<=\p{L}{3})(?:\/as?|\(as?\)|[/*:]-?in|\(in\))(?!\p{L})/gu;
const ORDINALS = [/^(1|a|one|first|erster?|premier|primer)$/, /^(2|b|two|second|zweiter?|deuxieme|segundo)$/];
const MAX_HEADING_LENGTH = 500;

export type Kind = Exclude<Concept, "filler" | "other" | "partner" | "child"> | "team_number";

/** What a heading says by itself. What its column becomes also depends on the others. */
export interface Meaning {
  /** Undefined if it is not recognised. */
  kind: Kind | undefined;
  /** Which member of a pair or team it is about, from 1. */
  slot: number | undefined;
  concepts: ReadonlySet<Concept>;
  /** Recognised in spite of words that are not. */
  isLoose: boolean;
}

function termsIn(text: string): { concepts: Set<Concept>; unknown: string[] } {
  const words = wordsOf(text.replace(FEMININE_ENDING, "")).map((word) => word.replace(COMPOUND, "$1 $2"));
  const concepts = new Set<Concept>();
  const unknown: string[] = [];
  for (const [, ...groups] of `${words.join(" ")} `.matchAll(TERM)) {
    const concept = CONCEPTS[groups.findIndex(Boolean)];
    if (concept) concepts.add(concept);
    else unknown.push(groups.at(-1) ?? "");
  }
  if (concepts.has("child")) concepts.add("person");
  return { concepts, unknown };
}

function slotIn(word: string): number {
  return /^\d\d?$/.test(word) ? Number(word) : ORDINALS.findIndex((form) => form.test(word)) + 1;
}

const OWNERS: readonly Concept[] = ["person", "child", "people", "partner", "team", "entry"];
const NAME_PARTS: readonly Concept[] = ["name", "given", "family"];

function kindOfName(has: (concept: Concept) => boolean): Kind | undefined {
  const parts = NAME_PARTS.filter(has);
  // Such as "Last team" and "Player's team".
  if (has("team") && (["given", "family", "person", "people", "partner"] as const).some(has)) return undefined;
  if (parts.length === 1 && !has("name")) return has("given") ? "given" : "family";
  if (has("people")) return "people";
  if (has("person") || has("partner") || parts.length > 1) return "person";
  return (["team", "entry", "name"] as const).find(has);
}

function kindOf(concepts: ReadonlySet<Concept>): Kind | undefined {
  const has = (concept: Concept): boolean => concepts.has(concept);
  const topics = [...concepts].filter((each) => ![...OWNERS, ...NAME_PARTS, "filler"].includes(each));
  const [topic, ...more] = topics.length > 1 ? topics.filter((each) => each !== "number") : topics;
  if (topic === undefined) return kindOfName(has);
  if (more.length > 0 || topic === "other" || (has("number") && topic !== "number" && topic !== "seed"))
    return undefined;
  if (topic === "number" && has("team"))
    return has("person") || has("people") || has("name") ? undefined : "team_number";
  return topic as Kind;
}

export function meaningOf(heading: string): Meaning {
  const text = heading.slice(0, MAX_HEADING_LENGTH);
  const whole = termsIn(text);
  // "Name (player 2)" and "Name (coach)" need what is in brackets, and "Name (as on the shirt)" does not.
  const needsAside = whole.concepts.has("other") || whole.unknown.every(slotIn);
  const { concepts, unknown } = needsAside ? whole : termsIn(text.replace(ASIDE, " "));
  const [ordinal] = unknown.map(slotIn).filter(Boolean);
  const kind = kindOf(concepts);
  const isAboutMember = concepts.has("person") || /^\d+$/.test(unknown.find(slotIn) ?? "");
  const slot = concepts.has("partner") ? (ordinal ?? 1) + 1 : isAboutMember ? ordinal : undefined;
  const isLoose = unknown.length > Number(slot !== undefined && ordinal !== undefined);
  const isName = concepts.has("name") && kind === kindOfName((each) => concepts.has(each));
  const fits = kind === "birth_date" ? !isLoose : !isPersonalHeading(text) && (!isLoose || isName);
  return { kind: fits ? kind : undefined, slot, concepts, isLoose };
}

const NAMING: readonly (Kind | undefined)[] = ["name", "given", "family", "person", "people", "team", "entry"];

export function isNaming({ kind }: Meaning): boolean {
  return NAMING.includes(kind);
}
