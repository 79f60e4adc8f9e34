import { spokenDay } from "../wording.ts";
export interface Bounds {
  min?: number | undefined;
  max?: number | undefined;
}

/** What a division asks of those who enter. Dates are written 2030-06-01. */
export interface Category {
  gender?: "female" | "male" | "mixed" | undefined;
  age?: (Bounds & { combined?: boolean; first_day: string; last_day: string }) | undefined;
  rating?: (Bounds & { name: string }) | undefined;
}

export interface Person {
  name: string;
  gender: string | undefined;
  birth_date: string | undefined;
  rating: number | undefined;
}

/** U18 is at most 17 and 18U at most 18; O35 is at least 36 and 35O at least 35; C50-70 bounds a pair's total. */
export function readAgeCode(code: string): (Bounds & { combined?: boolean }) | undefined {
  const total = /^C(\d{1,3})-(\d{1,3})$/i.exec(code);
  if (total) return { min: Number(total[1]), max: Number(total[2]), combined: true };

  const bounds: Bounds = {};
  for (const part of code.toUpperCase().split("-")) {
    const [, before, years, after] = /^([UO]?)(\d{1,3})([UO]?)$/.exec(part) ?? [];
    if (years === undefined || Boolean(before) === Boolean(after)) return undefined;
    if ((before || after) === "U") bounds.max = Number(years) - Number(Boolean(before));
    else bounds.min = Number(years) + Number(Boolean(before));
  }
  return bounds;
}

/** Somebody born on 29 February is a year older on 1 March. */
function ageOn(day: string, birthDate: string): number {
  return Number(day.slice(0, 4)) - Number(birthDate.slice(0, 4)) - Number(day.slice(5) < birthDate.slice(5));
}

function outside(value: number, { min = -Infinity, max = Infinity }: Bounds, statement: string): string[] {
  if (value < min) return [`${statement}, below the minimum of ${min}`];
  return value > max ? [`${statement}, above the maximum of ${max}`] : [];
}

function genderReasons(people: readonly Person[], wanted: NonNullable<Category["gender"]>): string[] {
  const genders = people.map(({ gender }) => gender);
  if (wanted === "mixed") {
    const isMixed = people.length === 1 || (genders.includes("female") && genders.includes("male"));
    return isMixed ? [] : ["a mixed entry needs a female and a male member"];
  }
  return people.flatMap(({ name, gender }) => {
    if (gender === wanted) return [];
    return [`${name} ${gender === undefined ? "has no gender given" : `is ${gender}`}, and must be ${wanted}`];
  });
}

function ageReasons(people: readonly Person[], age: NonNullable<Category["age"]>): string[] {
  if (age.combined && people.length === 1) return [];
  return (age.combined ? [people] : people.map((person) => [person])).flatMap((group) => {
    const undated = group.filter(({ birth_date }) => birth_date === undefined);
    if (undated.length > 0) return undated.map(({ name }) => `${name} has no birth date`);
    const subject = `${group.map(({ name }) => name).join(" and ")} ${group.length > 1 ? "total" : "is"}`;
    const check = (day: string, bounds: Bounds): string[] => {
      const years = group.reduce((sum, { birth_date = day }) => sum + ageOn(day, birth_date), 0);
      return outside(years, bounds, `${subject} ${years} on ${spokenDay(day)}`);
    };
    return [...check(age.first_day, { min: age.min }), ...check(age.last_day, { max: age.max })];
  });
}

function ratingReasons(people: readonly Person[], wanted: NonNullable<Category["rating"]>): string[] {
  return people.flatMap(({ name, rating }) =>
    rating === undefined ? [`${name} has no ${wanted.name}`] : outside(rating, wanted, `${name} is rated ${rating}`),
  );
}

/** Every reason why one person, or the members of a pair or team, may not enter. None means that they may. */
export function reasonsAgainst(people: readonly Person[], { gender, age, rating }: Category): string[] {
  return [
    ...(gender ? genderReasons(people, gender) : []),
    ...(age ? ageReasons(people, age) : []),
    ...(rating ? ratingReasons(people, rating) : []),
  ];
}
