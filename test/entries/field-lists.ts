import type { TestApp } from "../support/app.ts";

/** A list, and what the public then sees of its entries: each name, with its members and attributes if it has any. */
export interface FieldList {
  file: string;
  shown: (string | [name: string, details: Record<string, unknown>])[];
  private?: string[];
  notice?: RegExp;
}

/** A slash between spaces ends a line. */
export function lines(file: string): string {
  return file.replaceAll(" / ", "\n");
}

export async function shownIn(api: TestApp, mount = ""): Promise<FieldList["shown"]> {
  const { entries } = await api.get(`${mount}/entries?status=accepted`);
  return entries.map(({ name, attributes, personal, members }) => {
    const details = { ...attributes, ...personal, ...(members[0] && { members: members.map((each) => each.name) }) };
    return Object.keys(details).length > 0 ? [name, details] : name;
  });
}

/** Each of these once gave a wrong answer. */
export const FIELD_LISTS: FieldList[] = [
  {
    file: "Team Name,Medical notes,Parent or guardian,Cell number,D.O.B. / Foxes,asthma,Kim,0700 900001,2018-03-04",
    shown: ["Foxes"],
    private: ["Medical notes", "Parent or guardian", "Cell number", "D.O.B."],
  },
  {
    file: "Timestamp,Username,What is your team name? / 2030/05/01 9:14:02,a@example.org,Foxes",
    shown: ["Foxes"],
    private: ["Timestamp", "Username"],
  },
  {
    file: "First Name,Last Name,Club / Ana,Silva,North / Ana,Costa,South",
    shown: [
      ["Ana Silva", { club: "North" }],
      ["Ana Costa", { club: "South" }],
    ],
  },
  { file: "Full name / Ana Silva / Bo Lind", shown: ["Ana Silva", "Bo Lind"] },
  {
    file: "Player name,Team / Ana,North / Bo,South",
    shown: [
      ["Ana", { team: "North" }],
      ["Bo", { team: "South" }],
    ],
  },
  {
    file: "Seed,Name / 3,Cee / 1,Ay / 2,Bee",
    shown: [
      ["Ay", { seed: 1 }],
      ["Bee", { seed: 2 }],
      ["Cee", { seed: 3 }],
    ],
  },
  {
    file: 'Name,Rating / Ana,"2,150" / Bo,950',
    shown: [
      ["Ana", { rating: 2150 }],
      ["Bo", { rating: 950 }],
    ],
  },
  { file: "1. Alpha / 2. Beta / 3. Gamma", shown: ["Alpha", "Beta", "Gamma"] },
  { file: "Team Number,Team Name / 254,Gears", shown: [["Gears", { team_number: 254 }]] },
  {
    file: "Player 1,Player 2 / Ana,Bo / Cy,Di",
    shown: [
      ["Ana / Bo", { members: ["Ana", "Bo"] }],
      ["Cy / Di", { members: ["Cy", "Di"] }],
    ],
  },
  {
    file: "Team,Player / Foxes,Ana / Foxes,Bo / Owls,Cy",
    shown: [
      ["Foxes", { members: ["Ana", "Bo"] }],
      ["Owls", { members: ["Cy"] }],
    ],
  },
  {
    file: "Name,Club / Ana Silva,North / Ana Silva,South",
    shown: [
      ["Ana Silva (North)", { club: "North" }],
      ["Ana Silva (South)", { club: "South" }],
    ],
    notice: /2 are called Ana Silva/,
  },
];

/** Others of the same kinds. */
export const KINDRED_LISTS: FieldList[] = [
  {
    file: "ID,Start time,Completion time,Email,Name,Child's full name,Anything else?,Wheelchair / 1,5/1/30 9:14:02,5/1/30 9:15:00,k@example.org,Kim Silva,Ana Silva,shy,yes",
    shown: ["Ana Silva"],
    private: ["ID", "Start time", "Completion time", "Email", "Name", "Anything else?", "Wheelchair"],
  },
  {
    file: "ID;Startzeit;Fertigstellungszeit;E-Mail;Name;Mannschaftsname;Bemerkungen / 1;01.05.30 09:14:02;01.05.30 09:15:00;anonymous;;Füchse;spät",
    shown: ["Füchse"],
    private: ["ID", "Startzeit", "Fertigstellungszeit", "E-Mail", "Name", "Bemerkungen"],
  },
  {
    file: "Id,Start time,Completion time,Email,Name,Club / 1,5/1/30 9:14:02,5/1/30 9:15:00,a@example.org,Ana Silva,North",
    shown: [["Ana Silva", { club: "North" }]],
    private: ["Id", "Start time", "Completion time", "Email"],
  },
  {
    file: "Zeitstempel,Wie heißt dein Team?,Dein Name,T-Shirt / 01.05.2030 09:14:02,Füchse,Kim,M",
    shown: ["Füchse"],
    private: ["Zeitstempel", "Dein Name", "T-Shirt"],
    notice: /taken from "Wie heißt dein Team\?"/,
  },
  {
    file: "Horodateur,Adresse e-mail,Quel est le nom de votre équipe ?,Remarques / 01/05/2030 09:14:02,a@example.org,Renards,rien",
    shown: ["Renards"],
    private: ["Horodateur", "Adresse e-mail", "Remarques"],
  },
  {
    file: "Marca temporal,¿Cómo te llamas?,Nombre del padre o tutor,Móvil / 1/05/2030 9:14:02,Ana Ruiz,Luis,612345678",
    shown: ["Ana Ruiz"],
    private: ["Marca temporal", "Nombre del padre o tutor", "Móvil"],
  },
  {
    file: "Timestamp,What would you like your team name to be?,Coach name / 2030/05/01 9:14:02,Foxes,Kim",
    shown: ["Foxes"],
    private: ["Timestamp", "Coach name"],
    notice: /taken from "What would/,
  },
  {
    file: "Meldeliste 2030 / Nr.;Name;Vorname;Verein;DWZ;Geb.-Datum;Straße;PLZ;Ort / 1;Müller;Jan;SC Nord;2.150;03.04.2014;Weg 1;12345;Ulm / 2;Roth;Eva;SC Süd;950;;;;",
    shown: [
      ["Jan Müller", { "nr.": 1, verein: "SC Nord", dwz: 2150, rating: 2150 }],
      ["Eva Roth", { "nr.": 2, verein: "SC Süd", dwz: 950, rating: 950 }],
    ],
    private: ["Geb.-Datum", "Straße", "PLZ", "Ort"],
    notice: /as a title/,
  },
  {
    file: "NOM;Prénom;Tête de série;Né(e) le;Tél.;Régime / Roux;Léa;2;25 juin 2014;06 12 34 56 78;aucun / Petit;Luc;1;;;",
    shown: [
      ["Luc Petit", { tête_de_série: 1 }],
      ["Léa Roux", { tête_de_série: 2 }],
    ],
    private: ["Né(e) le", "Tél.", "Régime"],
  },
  {
    file: "Apellido 1;Apellido 2;Nombre;DNI;Alergias / Ruiz;Gil;Ana;12345678Z;ninguna",
    shown: ["Ana Ruiz Gil"],
    private: ["DNI", "Alergias"],
  },
  {
    file: "ID,Heure de début,Heure de fin,E-mail,Nom,Nom2,Prénom / 1,5/1/30 9:14:02,5/1/30 9:15:00,,Kim Roux,Roux,Léa",
    shown: ["Léa Roux"],
    private: ["ID", "Heure de début", "Heure de fin", "E-mail", "Nom"],
  },
  {
    file: 'Timestamp,Name,Team name,Team members / 5/1/2030 9:14:02,Kim,Foxes,"Ana, Bo"',
    shown: [["Foxes", { members: ["Ana", "Bo"] }]],
    private: ["Timestamp", "Name"],
  },
  { file: "Team,Player / Foxes,Ana / FOXES.,Bo", shown: [["Foxes", { members: ["Ana", "Bo"] }]] },
  { file: "Swimmer,Team / Ana,North", shown: [["Ana", { team: "North" }]] },
  { file: "Skip,Team / Ana,North", shown: [["North", { skip: "Ana" }]], notice: /not from "Skip"/ },
  { file: "Surname,Forename / Silva,Ana", shown: ["Ana Silva"] },
  { file: '"Name, Vorname";Verein / Roth, Eva;Süd', shown: [["Roth, Eva", { verein: "Süd" }]] },
  { file: "Name (First),Name (Last) / Ana,Silva", shown: ["Ana Silva"] },
  { file: "Nom et prénom / Roux Léa / Petit Luc", shown: ["Roux Léa", "Petit Luc"] },
  {
    file: "Name,A,B,C,D,E,Age group,Handicap / Ana,x@example.org,+44 7700 900001,04/03/2018,12 Mill Road,nut allergy,U12,4",
    shown: [["Ana", { age_group: "U12", handicap: 4 }]],
    private: ["A", "B", "C", "D", "E"],
  },
  {
    file: "Name,FIDE ID,Registered / Ana,343100567,2030-05-01",
    shown: [["Ana", { fide_id: 343100567, registered: "2030-05-01" }]],
  },
  {
    file: "Name;Rating / Ana;2.150 / Bo;1.950",
    shown: [
      ["Ana", { rating: 2150 }],
      ["Bo", { rating: 1950 }],
    ],
    notice: /ambiguous: "2.150" was read as 2150, but could be 2.15. Use \?decimal=point/,
  },
  {
    file: "Name,Rating / Ana,4.125 / Bo,3.5",
    shown: [
      ["Ana", { rating: 4.125 }],
      ["Bo", { rating: 3.5 }],
    ],
  },
  {
    file: "Name;Rating / Ana;2\u202f150 / Bo;1 950,5",
    shown: [
      ["Ana", { rating: 2150 }],
      ["Bo", { rating: 1950.5 }],
    ],
  },
  { file: "1. FC Köln / 1. FC Nürnberg / 1860 München", shown: ["1. FC Köln", "1. FC Nürnberg", "1860 München"] },
  { file: "1) 1. FC Köln / 2) 1860 München", shown: ["1. FC Köln", "1860 München"] },
  { file: "1. Mannschaft / 2. Mannschaft", shown: ["1. Mannschaft", "2. Mannschaft"] },
  { file: "3 Doors Down / 50 Cent", shown: ["3 Doors Down", "50 Cent"] },
  { file: "1\tAlpha / 2\tBeta", shown: ["Alpha", "Beta"] },
  { file: "Player 1 / Player 2 / Our Team", shown: ["Player 1", "Player 2", "Our Team"] },
  { file: "Team 1 / Team A", shown: ["Team 1", "Team A"] },
  {
    file: "Player,Team / Ana,North / Bo,North",
    shown: [
      ["Ana", { team: "North" }],
      ["Bo", { team: "North" }],
    ],
    notice: /not from "Team"/,
  },
  {
    file: "Mannschaft;Vorname;Nachname;Verein / Füchse;Jan;Roth;Nord / ;Eva;Kern; / Eulen;Tim;Alt;Süd",
    shown: [
      ["Füchse", { verein: "Nord", members: ["Jan Roth", "Eva Kern"] }],
      ["Eulen", { verein: "Süd", members: ["Tim Alt"] }],
    ],
    notice: /joined the one above/,
  },
  {
    file: "Nom de l'équipe;Joueur 1;E-mail joueur 1;Joueur 2;Joueur 3 / Renards;Léa;l@example.org;Luc;",
    shown: [["Renards", { members: ["Léa", "Luc"] }]],
    private: ["E-mail joueur 1"],
  },
  { file: 'Team,Members / Foxes,"Ana, Bo and Cy"', shown: [["Foxes", { members: ["Ana", "Bo", "Cy"] }]] },
  { file: "Player,Partner / Ana,Bo", shown: [["Ana / Bo", { members: ["Ana", "Bo"] }]] },
  {
    file: "Name,Date of birth / Ana Silva,2014-06-25 / Ana Silva,2012-01-02",
    shown: ["Ana Silva", "Ana Silva (2)"],
    private: ["Date of birth"],
    notice: /2 are called Ana Silva/,
  },
];
