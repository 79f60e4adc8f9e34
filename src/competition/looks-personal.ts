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

/** An age is personal, and an age group is not. */
const AGE = /\b(age|alter|edad|how old|wie alt|cuantos anos)\b/;
const AGE_GROUP = /\b(group|class|categor|division|band|bracket|range|tranche|grupo)/;
const HEADING = new RegExp(`${STEMS}|\\b${WORDS}\\b`);

/** Long numbers and dates are to be expected under these. */
const REFERENCE = /\b(id|ids|fide|uscf|licen[cs]e|licencia|lizenz\w*|code|ref|bib|score|points|prize|votes)\b/;
const OCCASION =
  /\b(regist|entered|entry|joined|paid|created|updated|played|founded|start|anmeld|bezahlt|inscri|paye|pago)/;

const EMAIL = /[^\s@]@[\p{L}\p{N}-]{1,63}\.\p{L}/u;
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
const POSTCODE = /\b[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}\b|\b\d{5} \p{Lu}\p{Ll}/u;
const HEALTH_OR_DIET = new RegExp(
  anyOf(`
    hay_?fever heuschnupfen eczem migrain asthm \\basma allerg alerg diabet epilep epi_?pen inhal insulin \\badh[ds]\\b \\btdah\\b autis medicat medika medicam
    wheelchair rollstuhl fauteuil_roulant silla_de_ruedas vegetari vegan gluten la[ck]tos halal kosher co?eliac zoliak
    intoleran unvertrag peanut erdnuss arachide cacahuete no_(?:nuts|pork|dairy) sans_porc sin_cerdo kein_schwein`),
);

/** Personal values show themselves in the first words of a cell. */
const MAX_JUDGED_LENGTH = 1000;

export function isPersonalHeading(heading: string): boolean {
  const words = wordsOf(heading).join(" ");
  return HEADING.test(words) || (AGE.test(words) && !AGE_GROUP.test(words));
}

export function holdsContact(value: string): boolean {
  const text = value.slice(0, MAX_JUDGED_LENGTH);
  return EMAIL.test(text) || (PHONE.test(text) && !DATE.test(text));
}

function holdsDetail(value: string): boolean {
  const text = value.slice(0, MAX_JUDGED_LENGTH);
  const words = wordsOf(text).join(" ");
  return STREET.test(words) || POSTCODE.test(text) || HEALTH_OR_DIET.test(words);
}

/** One address or diagnosis is enough. Dates and long numbers could be anything, so half the values must be such. */
export function looksPersonal(heading: string, values: readonly string[]): boolean {
  if (isPersonalHeading(heading)) return true;
  const words = wordsOf(heading).join(" ");
  const distinct = [...new Set(values)].filter((value) => value !== "");
  const mostAre = (...forms: RegExp[]): boolean =>
    2 * distinct.filter((value) => forms.some((form) => form.test(value))).length >= Math.max(1, distinct.length);
  const isReference = REFERENCE.test(words);
  return (
    distinct.some((value) => (holdsContact(value) && !(isReference && /^\d+$/.test(value))) || holdsDetail(value)) ||
    (!isReference && mostAre(BARE_PHONE)) ||
    (!OCCASION.test(words) && mostAre(DATE, DATE_IN_WORDS))
  );
}

/** Where a private value goes in `personal`, a few of whose keys are shown to everybody. */
export function privateKey(key: string, published: readonly string[] = USUAL_PERSONAL_FIELDS): string {
  return published.includes(key) ? privateKey(`${key}_private`, published) : key;
}
