import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { findProgram, outputOf } from "../programs.ts";
import { toOdf } from "./odf.ts";
import type { Writer } from "./writer.ts";

const program = (): string => findProgram(["soffice", "libreoffice"], "libreoffice-writer");
const UNTAGGED_PDF = 'pdf:writer_pdf_Export:{"UseTaggedPDF":{"type":"boolean","value":"false"}}';
/** LibreOffice silently drops the arguments after about the 250th. */
const FILES_PER_RUN = 200;

export const libreOfficeWriter: Writer = {
  requirePrograms: program,
  async write(jobs, folder, pictures) {
    for (const { name, document } of jobs) writeFileSync(join(folder, `${name}.fodt`), toOdf(document, pictures));
    // With a profile of its own, the run is not handed to a LibreOffice that is open already.
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    for (let first = 0; first < jobs.length; first += FILES_PER_RUN) {
      const files = jobs.slice(first, first + FILES_PER_RUN).map(({ name }) => `${name}.fodt`);
      await outputOf(program(), [profile, "--headless", "--convert-to", UNTAGGED_PDF, ...files], folder);
    }
    return new Map();
  },
};
