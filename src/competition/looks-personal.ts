import { withoutAccents } from "../slug.ts";
import { anyOf, wordsOf } from "../words.ts";
import { USUAL_PERSONAL_FIELDS } from "./facts/publication.ts";

// Each list has a line for English, German, French and Spanish.

/** Found anywhere in a heading, since German joins its words. */
const STEMS = anyOf(`
  e_?mail phone mobil address contact birth post_?code postal whatsapp guardian emergenc next_of_kin medic health allerg
    disab dietar injur asthma diabet epilep epi_?pen wheelchair (?:special|additional|access)_(?:need|requirement)
    accessib passport insuran password safeguard intoleran vegetari vegan gluten halal kosher blood_(?:type|group)
  telefon rufn erz_ber wohnhaft besonderheiten festnetz handy(?!cap) erreichbar adress anschrift strasse hausn wohnort postleitzahl kontakt geburt
    geboren jahrgang notfall eltern erziehungsber sorgeber vormund ansprech gesetzliche medik mediz krank gesundheit
    ernahrung ernaehrung unvertra behinder rollstuhl verpflegung essens versicher ausweis arzt blutgruppe
  courriel coordonnee naissance urgence a_prevenir domicil aliment maladie traitement medecin sanitaire fauteuil
    passeport securite_sociale representant_legal de_handicap
  correo celular direccion nacimiento urgencia alerg enfermedad discapacidad tratamiento pasaporte silla_de_ruedas
    representante_legal necesidades_especiales`);

const WORDS = anyOf(`
  dob yob nok emerg should_know bday born tel telno mob cell fax mail sms street zip home_?town parents? carers? caregivers? mother father mum
    mom dad diet food meals? illness(?:es)? conditions? doctor gp ice nhs ssn iban religion ethnicity consent
  geb gebdat(?:um)? jg plz str mutter vater diat essen kost einverstandnis
  ddn pai nee?_(?:e_)?le portable gsm mel rue cp mere pere tuteur tutrice responsables? sante regime repas
  nac fnac movil tlf tlfno tfno telf calle madre padres? tutor(?:a|es)? apoderado acudiente salud dieta comida
    lesion(?:es)? dni nie nif cedula curp`);

/** Who looks after a child, and what help the child gets. */
const CARE = anyOf(`
  (?:collected|picked_up|fetched)_by who_(?:will_|is_)?(?:collect|pick)\\w* ^pick_?up(?:_by|_person)?$ li(?:ves?|ving)_with custody
    foster\\w* looked_after social_worker ^send?(?:_status|_needs?|_support)?$ ehcp iep fsm pupil_premium bursar\\w* scholarship
    hardship financial_(?:aid|help|support) (?:learning|support|educational)_needs?
  \\w*abhol\\w* abgeholt (?:lebt|wohnt)_bei sorgerecht pflege\\w+ forderbedarf stipendium ermassigung
  (?:vit|habite|reside)_(?:chez|avec) recuperee?_par qui_(?:recupere|vient_chercher) mode_de_garde bourse boursi\\w+ aesh
    besoins_(?:particuliers|specifiques)
  recoge recogid[oa] recoger\\w* (?:con)?vive_con custodia becas? becad[oa] neae`);

/** Free text, in which people write anything about an entrant. */
const REMARKS = new RegExp(
  `\\b${anyOf(`
    comments? notes? remarks? observations? anything_else (?:other|additional|further|extra)_(?:info\\w*|details)
    \\w*(?:bemerkung|anmerkung|hinweis|kommentar|notiz)(?:en?)? sonstiges
    remarques? commentaires? precisions informations_complementaires
    observacion(?:es)? comentarios? notas? informacion_adicional`)}\\b`,
);

/** An age is personal, and an age group is not. */
const AGE = /\b(age|alter|edad|how old|wie alt|cuantos anos)\b/;
const AGE_GROUP = /\b(group|class|categor|division|band|bracket|range|tranche|grupo)/;
const HEADING = new RegExp(`${STEMS}|\\b(?:${WORDS}|${CARE})\\b`);

/** Long numbers and dates are to be expected under these. */
const REFERENCE = /\b(id|ids|fide|uscf|licen[cs]e|licencia|lizenz\w*|code|ref|bib|score|points|prize|votes)\b/;
const OCCASION =
  /\b(regist|entered|entry|joined|paid|created|updated|played|founded|start|anmeld|bezahlt|inscri|paye|pago)/;
const YEAR_OF_THING =
  /\b(rookie|since|release|publish|season|built|model|seit|gegrundet|saison|depuis|desde|temporada)/;

const EMAIL = /[^\s@]@[\p{L}\p{N}-]{1,63}\.\p{L}/u;
/** Such as "kim at example dot org". */
const SPELT_EMAIL =
  /\w(?: ?[([]at[)\]] ?| (?:at|arroba|arobase) |@)[\w-]{2,63}(?: ?[([]dot[)\]] ?| (?:dot|punkt|point|punto) |\.)(?:com?|org|net|edu|de|at|ch|fr|es|uk)\b/i;
const HANDLE = /(?:^|[\s:(])@[a-z_][\w.]{2,}|\b(?:instagram|facebook|tiktok|snapchat)\.com\/\w/;
/** With a country code or a trunk prefix, or in American groups. */
const PHONE = /(?<![\w.,:/-])(?:(?:\+|\(?0)\d(?:[ ./()-]{0,3}\d){7,13}|\(?\d{3}[) .-]{1,2}\d{3}[ .-]\d{4})(?![\d:])/;
/** As Spaniards write one, and as a spreadsheet leaves any other. */
const BARE_PHONE = /^\d(?:[ -]?\d){8,12}$|^\d{3}-\d{4}$|^\d[.,]\d+e\+(09|1[0-2])$/i;
const DATE = /^(\d{4}[./-]\d\d?[./-]\d\d?|\d\d?[./-] ?\d\d?[./-] ?(\d\d){1,2})$/;
const DATE_IN_WORDS = /^(\d\d?\S{0,2}[ -](de )?\p{L}{3,10}\.?[ -](de )?|\p{L}{3,9}\.? \d\d?\w{0,2},? )(19|20)\d\d$/u;
const STREET = new RegExp(
  anyOf(`
    \\d\\w?_(?:\\w+_){1,3}(?:street|st|road|rd|avenue|ave|lane|ln|drive|close|way|crescent|terrace|place|gardens|blvd)\\b
    (?:strasse|str|weg|allee|gasse|ring|damm)_\\d
    \\d_(?:bis_)?(?:rue|avenue|av|boulevard|bd|chemin|impasse|allee|route|place|quai)_\\w
    \\b(?:calle|avenida|avda|plaza|paseo|camino|carrer)_(?:\\w+_){1,4}\\d`),
);
/** A flat, or a house or street that has no number and is followed by its town. */
const DWELLING =
  /\b(?:flat|apt\.?|apartment|wohnung|whg\.?|app(?:artemen)?t\.?|piso|apartamento) \d+\w?[, ]+\p{L}|\p{L} (?:cottages?|farm|house|lodge|barn|street|road|lane|avenue|close), ?\p{L}|(?:stra(?:ss|ß)e|weg|gasse), ?\p{L}|\b(?:lieu-dit|r[ée]sidence|rue|chemin|finca|urbanizaci[oó]n|calle) [^,]{2,40}, ?\p{L}/iu;
const POSTCODE = /\b[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}\b|\b\d{5} \p{Lu}\p{Ll}/u;
/** Ailments, medicines and aids. */
const HEALTH = new RegExp(
  anyOf(`
    hay_?fever heuschnupfen eczem migrain asthm \\basma allerg alerg diabet epilep \\badh[ds]\\b \\btdah\\b autis dysle[xk] dislex
      dysprax legasthen seizures co?eliac zoliak intoleran unvertrag heart_condition herzfehler panic_attacks
    epi_?pen inhal insulin medicat medika medicam medicacion ritalin m[ea]th?[yi]l(?:ph|f)enidat \\bconcerta\\b adderall ventolin salbutamol
      antihistamin antibioti penicil ibuprof paracetamol melatonin cetirizin \\d_mg\\b takes_(?:\\w+_)?(?:tablets|pills|medicine)
      tabletten \\bcomprimes\\b \\bpastillas\\b
    wheelchair rollstuhl fauteuil_roulant silla_de_ruedas hearing_aid horgerat appareils?_auditif audifono co[ck]h?lear crutches
      \\bkrucken bequilles \\bmuletas (?:visually|hearing)_impaired hard_of_hearing schwerhorig malentendant malvoyant`),
);
const DIET = new RegExp(
  anyOf(`
    vegetari vegan gluten la[ck]tos halal kosher peanut erdnuss arachide cacahuete no_(?:nuts|pork|dairy) sans_porc sin_cerdo
    kein_schwein`),
);
const RELATIVE = anyOf(`
  (?:step_?|grand_?)?(?:mum|mom|mother|dad|father|parents?) grand[mp]a gran(?:ny|dad)? nan(?:ny)? aunt(?:ie|y)? uncle childminder
  (?:stief|gross|tages)?(?:mutter|vater|eltern) mama papa oma opa tante onkel
  (?:grand_|belle_|beau_)?[mp]ere maman mamie papi oncle nounou
  [mp]adres? abuel[oa]s? ti[oa]`).replaceAll(" ", "_");
/** "Mother Goose" may be a robot, so a relative counts only where something is said of them. */
const FAMILY = new RegExp(
  `\\b${anyOf(`
    foster_(?:care|carers?|family|home|parents?|mum|mom|dad|child) custody court_order social_worker looked_after_child
    pflege(?:familie|eltern|kind|mutter|vater) sorgerecht jugendamt famille_d_accueil garde_(?:alternee|partagee|exclusive)
    (?:familia|centro)_de_acogida custodia orden_de_alejamiento
    (?:with|by|his|her|bei|beim|mit|von|vom|chez|avec|par|con|por|recoge)_(?:(?:his|her|der|dem|den|sa|son|ses|sus?|l[ae]|el)_)?${RELATIVE}
    ${RELATIVE}_(?:will|must|collects|picks|holt|bringt|vient|recupere|recoge)`)}\\b`,
);
/** Such as "Mum and Dad", or "Kim (mum)". */
const ONLY_RELATIVES = new RegExp(anyOf(`^${RELATIVE}(?:_(?:\\w{1,4}_)?${RELATIVE})*$ \\(${RELATIVE}\\)`), "i");
const CHILD_AGES = { from: 3, to: 19 };

/** Personal values show themselves in the first words of a cell. */
const MAX_JUDGED_LENGTH = 1000;

export function isPersonalHeading(heading: string): boolean {
  const words = wordsOf(heading).join(" ");
  return HEADING.test(words) || (AGE.test(words) && !AGE_GROUP.test(words));
}

export function holdsContact(value: string): boolean {
  const text = value.slice(0, MAX_JUDGED_LENGTH);
  return EMAIL.test(text) || SPELT_EMAIL.test(text) || (PHONE.test(text) && !DATE.test(text));
}

export function holdsHealth(value: string): boolean {
  return HEALTH.test(wordsOf(value.slice(0, MAX_JUDGED_LENGTH)).join(" "));
}

function holdsDetail(value: string): boolean {
  const text = value.slice(0, MAX_JUDGED_LENGTH);
  const words = wordsOf(text).join(" ");
  return (
    [STREET, HEALTH, DIET, FAMILY].some((form) => form.test(words)) ||
    [POSTCODE, DWELLING, HANDLE].some((form) => form.test(text))
  );
}

/** One address or diagnosis is enough. Dates and long numbers could be anything, so half the values must be such. */
export function looksPersonal(heading: string, values: readonly string[]): boolean {
  if (isPersonalHeading(heading)) return true;
  const words = wordsOf(heading).join(" ");
  const distinct = [...new Set(values)].filter((value) => value !== "");
  const most = (fits: (value: string) => boolean): boolean =>
    2 * distinct.filter(fits).length >= Math.max(1, distinct.length);
  const mostAre = (...forms: RegExp[]): boolean => most((value) => forms.some((form) => form.test(value)));
  const isReference = REFERENCE.test(words);
  return (
    // In French and Spanish, a note may be a mark.
    (REMARKS.test(words) && distinct.some((value) => /\p{L}/u.test(value))) ||
    most((value) => ONLY_RELATIVES.test(withoutAccents(value.slice(0, MAX_JUDGED_LENGTH)).replaceAll("-", " "))) ||
    distinct.some((value) => (holdsContact(value) && !(isReference && /^\d+$/.test(value))) || holdsDetail(value)) ||
    (!isReference && mostAre(BARE_PHONE)) ||
    (!OCCASION.test(words) && mostAre(DATE, DATE_IN_WORDS))
  );
}

/** Says something only of a list of people, since a film has a year too. */
export function looksLikeBirthYears(heading: string, values: readonly string[]): boolean {
  const words = wordsOf(heading).join(" ");
  if ([REFERENCE, OCCASION, YEAR_OF_THING].some((form) => form.test(words))) return false;
  const thisYear = new Date().getFullYear();
  const ages = values.filter(Boolean).map((value) => (/^\d{4}$/.test(value) ? thisYear - Number(value) : Number.NaN));
  const children = ages.filter((age) => age >= CHILD_AGES.from && age <= CHILD_AGES.to);
  return children.length > 0 && 4 * children.length >= 3 * ages.length;
}

/** Where a private value goes in `personal`, a few of whose keys are shown to everybody. */
export function privateKey(key: string, published: readonly string[] = USUAL_PERSONAL_FIELDS): string {
  return published.includes(key) ? privateKey(`${key}_private`, published) : key;
}
