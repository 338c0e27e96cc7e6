import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { resolveSourcePath } from "@pdf/core";
import { type WriteOutcome, writeFileSafely } from "@pdf/workdir-guard";
import type { SkillsFlags } from "../commands/skills.ts";
import { CommandError, describeFailure } from "../reporting/failure.ts";
import { EXIT, JSON_VERSION, printError, printResult } from "../reporting/terminal.ts";

/** The build puts them beside the bundle. */
const SHIPPED = fileURLToPath(new URL("skills", import.meta.url));
const SKILL_FILE = "SKILL.md";
/** Says what was installed, which tells an older release's copy from an edited one. */
const RECEIPT_FILE = ".installed.json";
const RECEIPT_VERSION = 1;
const WORDS: Record<WriteOutcome, string> = {
  created: "installed",
  replaced: "updated",
  unchanged: "already up to date",
};

export async function installSkills({ dir, force, json, quiet }: SkillsFlags): Promise<void> {
  const files: Record<string, unknown>[] = [];
  for (const input of (await readdir(SHIPPED)).sort()) {
    try {
      const folder = join(resolveSourcePath(dir), input);
      const outcome = await install(await readFile(join(SHIPPED, input, SKILL_FILE), "utf8"), folder, force);
      const output = join(folder, SKILL_FILE);
      files.push({ input, ok: true, output, outcome });
      if (!json && !quiet) printResult(`${output}: ${WORDS[outcome]}`);
    } catch (cause) {
      const error = describeFailure(cause, input);
      files.push({ input, ok: false, error });
      if (!json) printError(error.message);
      process.exitCode = EXIT.failed;
    }
  }
  if (json) process.stdout.write(`${JSON.stringify({ version: JSON_VERSION, files }, null, 2)}\n`);
}

async function install(skill: string, folder: string, force = false): Promise<WriteOutcome> {
  const [path, receipt] = [join(folder, SKILL_FILE), join(folder, RECEIPT_FILE)];
  const sha256 = digestOf(skill);
  const existing = await readFile(path, "utf8").then(digestOf, () => undefined);
  const isOurs = existing !== undefined && [sha256, await installedDigest(receipt)].includes(existing);
  if (existing !== undefined && !isOurs && !force)
    throw new CommandError(
      "skill_edited",
      `${path} was edited, or is another skill, and is kept: pass --force to replace it`,
    );
  const outcome =
    existing === sha256 ? "unchanged" : await writeFileSafely(path, skill, { overwrite: isOurs || force });
  await writeFileSafely(receipt, `${JSON.stringify({ version: RECEIPT_VERSION, sha256 })}\n`, { overwrite: true });
  return outcome;
}

/** Git or an editor may change line ends and add a byte-order mark, and that is no edit. */
function digestOf(text: string): string {
  return createHash("sha256")
    .update(text.replace(/^\ufeff/, "").replaceAll("\r\n", "\n"))
    .digest("hex");
}

/** Without a receipt that can be read, a copy that differs counts as edited. */
async function installedDigest(receipt: string): Promise<unknown> {
  try {
    const { version, sha256 } = JSON.parse(await readFile(receipt, "utf8"));
    return version === RECEIPT_VERSION ? sha256 : undefined;
  } catch {
    return undefined;
  }
}
