import { z } from "zod";
import { BadRequest } from "../../refusal.ts";
import { spokenTime, storedMoment } from "../../schedule/moment.ts";
import { term, worded } from "../../wording.ts";
import { Period } from "../facts/period.ts";
import { collection } from "./collection.ts";

const { type, description, start_time, end_time, max_end_time } = Period.shape;

export const periods = collection({
  table: "periods",
  noun: "period",
  Input: z
    .strictObject({
      type: type.optional().describe("Keeps it for that kind of stage. With none, stages share it in turn."),
      description: description.optional(),
      start_time,
      end_time: end_time.describe("The last time at which a slot may be planned to start."),
      max_end_time: max_end_time.optional().describe("The last time at which a delayed slot may start."),
    })
    .meta({
      example: {
        type: "league",
        description: "Saturday morning",
        start_time: "2030-06-01T10:00:00+01:00",
        end_time: "2030-06-01T12:30:00+01:00",
      },
    }),
  keyOf: ({ id }) => id,
  label: ({ competition }, period) =>
    `${period.description} from ${spokenTime(competition.timezone, storedMoment(period.start_time))}`.trim(),
  toFields(_, input) {
    const fields = { type: null, description: "", max_end_time: null, ...input };
    const end = storedMoment(fields.end_time).ms;
    if (end < storedMoment(fields.start_time).ms)
      throw new BadRequest(worded`end_time: must not be before ${term("start_time", "the start")}.`);
    if (fields.max_end_time !== null && storedMoment(fields.max_end_time).ms < end) {
      throw new BadRequest(
        worded`max_end_time: must not be before ${term("end_time", "the end")}. Move it too, or ${term("set it to null", "leave it empty")}.`,
      );
    }
    return fields;
  },
  toInput: (_, { id: _id, position: _position, ...fields }) => fields,
});
