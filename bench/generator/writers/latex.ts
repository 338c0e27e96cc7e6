import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Document } from "../model.ts";
import { findProgram, outputOf } from "../programs.ts";
import { engineFor, toTex } from "./tex.ts";
import { pictureFile } from "./tex-table.ts";
import type { Writer } from "./writer.ts";

const program = (document: Document): string => findProgram([engineFor(document)], "texlive-xetex");

export const latexWriter: Writer = {
  requirePrograms(jobs) {
    for (const { document } of jobs) program(document);
  },
  async write(jobs, folder, pictures) {
    const overflows = new Map<string, string>();
    for (const [index, picture] of pictures.entries()) writeFileSync(join(folder, pictureFile(index)), picture);
    for (const { name, document } of jobs) {
      writeFileSync(join(folder, `${name}.tex`), toTex(document));
      const logged = (pattern: RegExp): string | undefined =>
        pattern.exec(readFileSync(join(folder, `${name}.log`), "utf8"))?.[0];
      const args = ["-interaction=batchmode", "-halt-on-error", `${name}.tex`];
      await outputOf(program(document), args, folder).catch((cause: unknown) => {
        throw new Error(`${engineFor(document)} cannot set ${name}: ${logged(/^!.*/m) ?? cause}`, { cause });
      });
      const overflow = logged(/^Overfull \\[hv]box.*/m);
      if (overflow) overflows.set(name, overflow);
    }
    return overflows;
  },
};
