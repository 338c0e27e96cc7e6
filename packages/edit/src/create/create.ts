import { dirname } from "node:path";
import { resolveSourcePath } from "@pdf/core";
import { type EditOptions, type EditResult, readDraft, saveDraft } from "../draft.ts";
import { EditError } from "../errors.ts";
import type { FontOptions } from "../fonts/choose-faces.ts";
import { ensureDictAt, setAt } from "../objects/access.ts";
import { type FileSource, labelOf, readTextFile } from "../side-file.ts";
import { allBlocks } from "./blocks.ts";
import { layOutInThread } from "./in-thread.ts";
import { loadPictures, type PictureOptions } from "./pictures.ts";

export type PaperSize = "letter" | "a4";

export interface CreateOptions extends FontOptions, PictureOptions, Pick<EditOptions, "name" | "signal"> {
  /** `letter` by default. */
  paper?: PaperSize;
}

/** So many characters are set in less time than a thread takes to start. */
const SHORT_TEXT = 5000;

/** A PDF from Markdown: a file, or the text itself. The same text and fonts give the same bytes. */
export async function createPdf(
  source: FileSource | { markdown: string },
  options: CreateOptions = {},
): Promise<EditResult> {
  const file = typeof source === "object" && "markdown" in source ? Buffer.from(source.markdown) : source;
  const name = options.name ?? labelOf(file, "Markdown");
  const folder = options.folder ?? (file instanceof Uint8Array ? undefined : dirname(resolveSourcePath(file)));
  const { parseMarkdown } = await import("./markdown.ts");
  const text = await readTextFile(file, name);
  const { blocks, facts, notes } = parseMarkdown(text);
  if (blocks.every(({ kind }) => kind === "break"))
    throw new EditError("invalid_text", `${name} has nothing to put on a page`);

  const { font, paper, signal, checkPath } = options;
  const pictures = await loadPictures(allBlocks(blocks), name, { folder, checkPath });
  const manuscript = { blocks, facts, name, pictures, font, paper };
  signal?.throwIfAborted();
  const isShort = text.length <= SHORT_TEXT && pictures.size === 0;
  const laidOut = isShort
    ? await (await import("./lay-out.ts")).layOut(manuscript)
    : await layOutInThread(manuscript, signal);

  // Written anew without the date, and the identifier and XMP that are made from it.
  const draft = await readDraft(laidOut, { name, signal });
  setAt(ensureDictAt(draft.trailer, "Info"), "CreationDate", undefined);
  setAt(draft.trailer, "ID", undefined);
  setAt(draft.catalog, "Metadata", undefined);
  draft.warnings.push(...[...notes].map((message) => ({ code: "unsupported_markdown", message })));
  return saveDraft({ ...draft, packed: true });
}
