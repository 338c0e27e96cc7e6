import type { Command } from "commander";
import type { ReadFlags } from "../arguments/options.ts";

export interface SkillsFlags extends Pick<ReadFlags, "force" | "json" | "quiet"> {
  dir: string;
}

const HELP = `
The skills pdf and pdf-transcribe teach an agent these commands and tools. Run it
again after an upgrade: it updates them, but leaves a copy that you have edited.

Examples:
  pdf skills install
  pdf skills install --dir ~/.claude/skills`;

export function addSkills(program: Command): void {
  program
    .command("skills")
    .description("give an agent the skills for working with PDFs")
    .addHelpText("after", HELP)
    .command("install")
    .description("copy the skills into an agent's skills folder")
    .option("--dir <folder>", "the skills folder", "~/.agents/skills")
    .option("--force", "replace an edited copy too")
    .option("--json", "report results and errors as JSON")
    .option("--quiet", "print only errors")
    .addHelpText("after", HELP)
    .action(async (flags: SkillsFlags, command: Command) => {
      if (flags.dir.trim() === "") command.error("error: --dir is empty: name a folder");
      await (await import("../agents/install-skills.ts")).installSkills(flags);
    });
}
