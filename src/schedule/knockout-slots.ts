/** The time slots that a knockout of everybody would take, if half of each match go on and rounds do not overlap. */
export function knockoutSlots({ teams, corners, arenas }: { teams: number; corners: number; arenas: number }): number {
  if (teams < 2) return 0;
  const full = 2 ** Math.max(0, Math.ceil(Math.log2(teams / corners)));
  // In matches of two, those without an opponent have a bye.
  let slots = Math.ceil((corners === 2 ? teams - full : full) / arenas);
  for (let matches = full / 2; matches >= 1; matches /= 2) slots += Math.ceil(matches / arenas);
  return slots;
}
