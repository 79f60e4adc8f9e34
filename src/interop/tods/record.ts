import { z } from "zod";

/** The parts of the Tennis Open Data Standards that an export writes. Their keys are TODS's own. */
const Assignment = z.object({ collectionId: z.string(), collectionPosition: z.int() });

export const Side = z.object({
  sideNumber: z.int(),
  participantId: z.string().optional(),
  lineUp: z.array(z.object({ participantId: z.string(), collectionAssignments: z.array(Assignment) })).optional(),
});
export type Side = z.infer<typeof Side>;

const Score = z.object({
  scoreStringSide1: z.string(),
  scoreStringSide2: z.string(),
  sets: z.array(
    z.object({ setNumber: z.int(), side1Score: z.number(), side2Score: z.number(), winningSide: z.int().optional() }),
  ),
});
export type Score = z.infer<typeof Score>;

const Play = z.object({
  matchUpId: z.string(),
  matchUpStatus: z.string(),
  matchUpFormat: z.string().optional(),
  winningSide: z.int().optional(),
  score: Score.optional(),
  timeItems: z.array(z.object({ itemType: z.string(), itemValue: z.string() })).optional(),
});
export type Play = z.infer<typeof Play>;

const Collection = z.object({
  collectionId: z.string(),
  collectionName: z.string(),
  collectionOrder: z.int(),
  matchUpType: z.string(),
  matchUpCount: z.int(),
  matchUpFormat: z.string().optional(),
  matchUpValue: z.number().optional(),
  setValue: z.number().optional(),
  scoreValue: z.number().optional(),
  collectionValue: z.number().optional(),
  collectionValueProfiles: z.array(z.object({ collectionPosition: z.int(), matchUpValue: z.number() })).optional(),
  collectionGroupNumber: z.int().optional(),
});

export const TieFormat = z.object({
  winCriteria: z.object({ valueGoal: z.number(), aggregateValue: z.boolean() }).partial(),
  collectionDefinitions: z.array(Collection),
  collectionGroups: z.array(z.object({ groupNumber: z.int(), groupName: z.string(), groupValue: z.number() })),
});
export type TieFormat = z.infer<typeof TieFormat>;

export const MatchUp = Play.extend({
  roundNumber: z.int().optional(),
  roundPosition: z.int().optional(),
  drawPositions: z.array(z.int()).optional(),
  sides: z.array(Side).optional(),
  matchUpType: z.string().optional(),
  tieFormat: TieFormat.optional(),
  tieMatchUps: z
    .array(Play.extend({ ...Assignment.shape, matchUpType: z.string(), orderOfFinish: z.int().optional() }))
    .optional(),
}).meta({ id: "TodsMatchUp" });
export type MatchUp = z.infer<typeof MatchUp>;

export const Position = z.object({
  drawPosition: z.int(),
  participantId: z.string().optional(),
  bye: z.boolean().optional(),
});
export type Position = z.infer<typeof Position>;

const Item = z.object({
  structureId: z.string(),
  structureName: z.string(),
  structureType: z.enum(["ITEM", "CONTAINER"]).optional(),
  finishingPosition: z.enum(["ROUND_OUTCOME", "WIN_RATIO"]),
  positionAssignments: z.array(Position).optional(),
  matchUps: z.array(MatchUp).optional(),
});

export const Structure = Item.extend({
  stage: z.string(),
  stageSequence: z.int(),
  structures: z.array(Item).optional(),
});
export type Structure = z.infer<typeof Structure>;

const LinkEnd = z.object({ structureId: z.string(), roundNumber: z.int() });

export const Link = z.object({
  linkType: z.enum(["WINNER", "LOSER"]),
  source: LinkEnd,
  target: LinkEnd.extend({ feedProfile: z.enum(["TOP_DOWN", "BOTTOM_UP"]) }),
});
export type Link = z.infer<typeof Link>;

const Entries = z.array(z.object({ participantId: z.string(), entryStatus: z.string(), entryStage: z.string() }));
export type Entries = z.infer<typeof Entries>;

export const Draw = z.object({
  drawId: z.string(),
  drawName: z.string(),
  drawType: z.string(),
  entries: Entries,
  structures: z.array(Structure),
  links: z.array(Link),
});
export type Draw = z.infer<typeof Draw>;

export const Participant = z.object({
  participantId: z.string(),
  participantType: z.enum(["INDIVIDUAL", "PAIR", "TEAM"]),
  participantRole: z.literal("COMPETITOR"),
  participantName: z.string(),
  individualParticipantIds: z.array(z.string()).optional(),
});
export type Participant = z.infer<typeof Participant>;

export const TodsEvent = z.object({
  eventId: z.string(),
  eventName: z.string(),
  eventType: z.enum(["SINGLES", "DOUBLES", "TEAM"]),
  gender: z.string().optional(),
  category: z.object({ ageCategoryCode: z.string() }).optional(),
  entries: Entries,
  drawDefinitions: z.array(Draw),
});
export type TodsEvent = z.infer<typeof TodsEvent>;

export const TodsRecord = z
  .object({
    tournamentId: z.string(),
    tournamentName: z.string(),
    localTimeZone: z.string(),
    startDate: z.string(),
    endDate: z.string(),
    participants: z.array(Participant),
    events: z.array(TodsEvent),
  })
  .meta({ id: "TodsRecord" });
export type TodsRecord = z.infer<typeof TodsRecord>;
