import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Document } from "../model.ts";
import { findProgram, outputOf } from "../programs.ts";
import { engineFor, toTex } from "./tex.ts";
import { pictureFile } from "./tex-table.ts";
import type { Writer } from "./writer.ts";

const program = (document: Document): string => findProgram([engineFor(document)], "texlive-xetex");

/** Sets the source as `NAME.pdf` in the folder, and returns the log. */
export async function runLatex(engine: string, name: string, source: string, folder: string): Promise<string> {
  writeFileSync(join(folder, `${name}.tex`), source);
  const log = (): string => readFileSync(join(folder, `${name}.log`), "utf8");
  await outputOf(engine, ["-interaction=batchmode", "-halt-on-error", `${name}.tex`], folder).catch(
    (cause: unknown) => {
      throw new Error(`${basename(engine)} cannot set ${name}: ${/^!.*/m.exec(log())?.[0] ?? cause}`, { cause });
    },
  );
  return log();
}

export const latexWriter: Writer = {
  requirePrograms(jobs) {
    for (const { document } of jobs) program(document);
  },
  async write(jobs, folder, pictures) {
    const overflows = new Map<string, string>();
    for (const [index, picture] of pictures.entries()) writeFileSync(join(folder, pictureFile(index)), picture);
    for (const { name, document } of jobs) {
      const log = await runLatex(program(document), name, toTex(document), folder);
      const overflow = /^Overfull \\[hv]box.*/m.exec(log)?.[0];
      if (overflow) overflows.set(name, overflow);
    }
    return overflows;
  },
};
