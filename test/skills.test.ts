// Follows each skill from top to bottom, once with the command and once with the tools.
import { execFile } from "node:child_process";
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, type TestContext, test } from "vitest";
import { type Workspace, workspace } from "./agent-tools.ts";
import { makePdf, text } from "./make-pdf.ts";
import { startMockModels } from "./mock-models/server.ts";
import { photograph, scanOf } from "./scan.ts";
import { cli, fixture, root } from "./support.ts";

const skillOf = (name: string): string => readFileSync(join(root, "skills", name, "SKILL.md"), "utf8");

/** What stands in backticks or on a line of its own, and starts like this. */
function examplesIn(skill: string, start: RegExp): string[] {
  const candidates = [...skill.matchAll(/(?<!`)`([^`\n]+)`|^((?:pdf|echo)[ _].*)$/gm)];
  return candidates.map(([, inline, line]) => inline ?? line).filter((example) => start.test(example));
}

function prepare(context: TestContext): Workspace {
  const space = workspace();
  const path = (name: string): string => join(space.folder, name);
  for (const name of ["doc.pdf", "Lecture.pdf", "Other.pdf"]) copyFileSync(fixture("lecture"), path(name));
  writeFileSync(path("notes.md"), "# Notes\n\nA line.\n");
  writeFileSync(path("scan.pdf"), makePdf([text("Name of the event", 20, 100, 16)], { size: [300, 150] }));
  writeFileSync(path("scan.pdf"), scanOf(photograph(context, path("scan.pdf"))));
  return space;
}

const LEFT_BEHIND: Record<string, string[]> = {
  pdf: ["doc-chunks/index.json", "joined.pdf", "open.pdf", "notes.pdf", "filled.pdf", "written.pdf"],
  "pdf-transcribe": ["quick.md", "Lecture.md", "numbered.pdf", "Lecture_unnumbered.pdf"],
};

function expectResults(name: string, folder: string): void {
  expect(LEFT_BEHIND[name].filter((file) => !existsSync(join(folder, file)))).toEqual([]);
  expect(readdirSync(folder).filter((file) => file.includes("__working"))).toEqual([]);
}

describe.for(readdirSync(join(root, "skills")))("the skill %s", (name) => {
  test("has front matter that hosts can read", () => {
    const [, own, description, metadata] = /^---\nname: (.+)\ndescription: (.+)\nmetadata: (.+)\n---\n/.exec(
      skillOf(name),
    );
    expect(own).toBe(name);
    // Either mark would end a plain YAML value.
    expect(description).not.toMatch(/: | #/);
    expect(description.length).toBeLessThan(1024);
    expect(JSON.parse(metadata).openclaw.requires.anyBins).toContain("pdf");
  });

  test("has commands that all work", { timeout: 300_000 }, async (context) => {
    const { folder, call } = prepare(context);
    const env = { ...(await startMockModels()).env, PATH: process.env.PATH, NODE: process.execPath, CLI: cli };
    const run = async (line: string): Promise<string> =>
      (await promisify(execFile)("sh", ["-c", `pdf() { "$NODE" "$CLI" "$@"; }; ${line}`], { cwd: folder, env })).stdout;
    let printed = "";
    for (const line of examplesIn(skillOf(name), /^(?:pdf|echo) /)) {
      if (line.includes("DRAFT") && line.includes("batch")) {
        while (!printed.includes("No page is left")) {
          await run(line.replace("DRAFT", /--blocks (\S+)/.exec(printed)[1]));
          printed = await run("pdf batch next Lecture.pdf");
        }
      } else if (line.includes("FOLDER")) {
        const { details } = await call("pdf_transcribe", { pdf: "Other.pdf", mode: "batch_next", pages: "1" });
        await run(line.replace("FOLDER", `'${details.folder}'`));
      } else printed = await run(line);
    }
    expectResults(name, folder);
  });

  test("has tool calls that all work", async (context) => {
    const { folder, call } = prepare(context);
    const settings = { env: (await startMockModels()).env };
    let draft: unknown;
    for (const line of examplesIn(skillOf(name), /^pdf_\w+ /)) {
      const [, tool, json] = /^(\w+) (.*)$/.exec(line);
      const input = JSON.parse(json);
      if (input.mode === "batch_discard") await call(tool, { ...input, mode: "batch_next", pages: "1" });
      do {
        const { text, details } = await call(tool, input.blocksFile ? { ...input, blocksFile: draft } : input, {
          settings,
        });
        expect(text, line).not.toMatch(/^Error|parameter_ignored/m);
        const onward = input.blocksFile
          ? (await call(details.next.tool, { ...details.next.input, mode: "batch_next" })).details
          : details;
        if (input.mode) draft = onward.draftFile;
      } while (input.blocksFile && draft);
    }
    expectResults(name, folder);
  });
});

test("the skill's example of the format is a valid transcript", async () => {
  const { folder, call } = workspace();
  writeFileSync(join(folder, "example.md"), /^````markdown\n(.*?)^````$/ms.exec(skillOf("pdf-transcribe"))[1]);
  expect((await call("pdf_check", { transcript: "example.md" })).details).toMatchObject({ faults: 0, doubts: 0 });
});
