import type { Command } from "commander";
import { type CompetitionOptions, competitionCommand } from "./desk.ts";

export interface PostOptions extends CompetitionOptions {
  match?: string;
  question?: string;
}

export interface ProcessOptions extends CompetitionOptions {
  wait: boolean;
}

export function addPolls(program: Command): void {
  const parent = program.command("polls").description("run Discord polls without a server; needs DISCORD_TOKEN");

  competitionCommand(parent, "post")
    .description("post the next poll")
    .argument("<channel>", "the id of a Discord channel")
    .argument("<hours>", "how long it takes votes: 1 to 768")
    .option("--match <id>", "the match to decide; by default, the next that is ready")
    .option("--question <text>", "what it asks")
    .action(async (channel: string, hours: string, options: PostOptions) => {
      await (await import("./polls-running.ts")).postPoll(channel, hours, options);
    });

  competitionCommand(parent, "process")
    .description("wait until every posted poll is finalised, and record the outcomes")
    .option("--no-wait", "record those that are finalised already, and return")
    .action(async (options: ProcessOptions) => {
      await (await import("./polls-running.ts")).processPolls(options);
    });
}
