import { type Command, Option } from "commander";
import { TokenRole } from "../src/access/roles.ts";
import { issueToken, listTokens, NewToken, revokeToken } from "../src/access/tokens.ts";
import { parseOrRefuse } from "../src/parse.ts";
import { COMMAND_LINE, type CompetitionOptions, type DatabaseOptions, databaseCommand, withDesk } from "./desk.ts";

export function addToken(program: Command): void {
  const parent = program.command("token").description("give out, list and revoke officials' tokens");

  databaseCommand(parent, "create <name>")
    .description("make a token and print it, this once")
    .addOption(new Option("--role <role>", "what it may do").choices(TokenRole.options).default("scorer"))
    .option("-c, --competition <slug>", "tie it to one competition")
    .action(async (name: string, options: CompetitionOptions & { role: string }) => {
      const input = parseOrRefuse(
        NewToken,
        { name, role: options.role, competition: options.competition },
        "The token",
      );
      const { token } = await withDesk(options, (desk) =>
        desk.write(COMMAND_LINE, (change) => issueToken(change, input)),
      );
      console.log(token);
    });

  databaseCommand(parent, "list")
    .description("list the tokens, without their secrets")
    .action(async (options: DatabaseOptions) => {
      for (const { id, role, name, competition, revoked_at } of await withDesk(options, listTokens)) {
        const notes = `${competition ? ` (${competition} only)` : ""}${revoked_at ? " (revoked)" : ""}`;
        console.log(`${id}  ${role.padEnd(6)}  ${name}${notes}`);
      }
    });

  databaseCommand(parent, "revoke <name-or-id>")
    .description("stop a token and its sessions from working")
    .action(async (key: string, options: DatabaseOptions) => {
      await withDesk(options, (desk) => desk.write(COMMAND_LINE, (change) => revokeToken(change, key)));
      console.log(`Revoked ${key}`);
    });
}
