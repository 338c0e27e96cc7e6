import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { findProgram, outputOf } from "../programs.ts";
import { toOdf } from "./odf.ts";
import type { Writer } from "./writer.ts";

export const libreOfficeProgram = (): string => findProgram(["soffice", "libreoffice"], "libreoffice-writer");
const UNTAGGED_PDF = 'pdf:writer_pdf_Export:{"UseTaggedPDF":{"type":"boolean","value":"false"}}';
/** LibreOffice silently drops the arguments after about the 250th. */
const FILES_PER_RUN = 200;

/** Sets each OpenDocument text, given by its file name, as `NAME.pdf` in the folder. */
export async function convertTexts(
  texts: Map<string, string | Uint8Array>,
  folder: string,
  filter = UNTAGGED_PDF,
): Promise<void> {
  for (const [file, text] of texts) writeFileSync(join(folder, file), text);
  const files = [...texts.keys()];
  // With a profile of its own, the run is not handed to a LibreOffice that is open already.
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  for (let first = 0; first < files.length; first += FILES_PER_RUN) {
    const some = files.slice(first, first + FILES_PER_RUN);
    await outputOf(libreOfficeProgram(), [profile, "--headless", "--convert-to", filter, ...some], folder);
  }
}

export const libreOfficeWriter: Writer = {
  requirePrograms: libreOfficeProgram,
  async write(jobs, folder, pictures) {
    await convertTexts(new Map(jobs.map(({ name, document }) => [`${name}.fodt`, toOdf(document, pictures)])), folder);
    return new Map();
  },
};
