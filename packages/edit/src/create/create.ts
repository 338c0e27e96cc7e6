import { dirname } from "node:path";
import { resolveSourcePath } from "@pdf/core";
import { type EditOptions, type EditResult, readDraft, saveDraft } from "../draft.ts";
import { EditError } from "../errors.ts";
import type { FontOptions } from "../fonts/choose-faces.ts";
import { ensureDictAt, setAt } from "../objects/access.ts";
import { type FileSource, labelOf, readTextFile } from "../side-file.ts";
import type { PictureOptions } from "./pictures.ts";

export type PaperSize = "letter" | "a4";

export interface CreateOptions extends FontOptions, PictureOptions, Pick<EditOptions, "name" | "signal"> {
  /** `letter` by default. */
  paper?: PaperSize;
}

/** A PDF from Markdown: a file, or the text itself. The same text and fonts give the same bytes. */
export async function createPdf(
  source: FileSource | { markdown: string },
  options: CreateOptions = {},
): Promise<EditResult> {
  const file = typeof source === "object" && "markdown" in source ? Buffer.from(source.markdown) : source;
  const name = options.name ?? labelOf(file, "Markdown");
  const folder = options.folder ?? (file instanceof Uint8Array ? undefined : dirname(resolveSourcePath(file)));
  const [{ parseMarkdown }, { layOut }] = await Promise.all([import("./markdown.ts"), import("./lay-out.ts")]);
  const parsed = parseMarkdown(await readTextFile(file, name));
  if (parsed.blocks.every(({ kind }) => kind === "break"))
    throw new EditError("invalid_text", `${name} has nothing to put on a page`);

  // Written anew without the date, and the identifier and XMP that are made from it.
  const draft = await readDraft(await layOut(parsed, name, { ...options, folder }), { name });
  setAt(ensureDictAt(draft.trailer, "Info"), "CreationDate", undefined);
  setAt(draft.trailer, "ID", undefined);
  setAt(draft.catalog, "Metadata", undefined);
  draft.warnings.push(...[...parsed.notes].map((message) => ({ code: "unsupported_markdown", message })));
  return saveDraft({ ...draft, packed: true });
}
