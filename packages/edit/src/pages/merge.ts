import type { PdfSource } from "@pdf/core";
import { type Draft, type EditOptions, type EditResult, openDraft, pagesOf, saveDraft } from "../draft.ts";
import { EditError } from "../errors.ts";
import type { Page } from "../file/page-tree.ts";
import type { Encryption } from "../security/encryption.ts";
import { grantedBy } from "../security/permissions.ts";
import { assemble, type SourcePage, summarize } from "./assemble.ts";
import { type Survey, survey } from "./survey.ts";

export interface MergeInput extends Pick<EditOptions, "name" | "password"> {
  source: PdfSource;
  /** A range such as `7-9,1`, or page numbers, in the order that they are to have. By default all. */
  pages?: string | readonly number[];
}

/** One PDF of the pages of several, in the order given, with their bookmarks, links, fields and tags. */
export async function mergePdfs(
  inputs: readonly MergeInput[],
  options: Omit<EditOptions, "name"> = {},
): Promise<EditResult> {
  const surveys = new Map<PdfSource, Survey>();
  const wanted: SourcePage[] = [];
  for (const [i, { source, pages, name, password = options.password }] of inputs.entries()) {
    const label = name ?? (source instanceof Uint8Array ? `PDF ${i + 1}` : undefined);
    const found =
      surveys.get(source) ?? (await survey(await openDraft(source, "pages", { ...options, name: label, password })));
    surveys.set(source, found);
    for (const page of inOrder(found.draft, pages)) wanted.push({ source: found, page });
    options.onProgress?.({ done: i + 1, total: inputs.length });
  }
  if (wanted.length === 0) throw new EditError("invalid_option", "there are no pages to merge");

  const sources = [...surveys.values()].map(({ draft }) => draft);
  for (const draft of sources)
    draft.warnings = draft.warnings.map((warning) => ({ ...warning, message: `${draft.name}: ${warning.message}` }));
  const strictest = strictestOf(sources);
  const { draft, lostLinks } = await assemble(wanted, strictest?.encryption);
  if (strictest && sources.length > 1)
    draft.warnings.push({
      code: "encrypted",
      message: `the result has the passwords and permissions of ${strictest.name}`,
    });
  return { ...(await saveDraft(draft)), warnings: summarize([...sources, draft], lostLinks) };
}

function inOrder(draft: Draft, pages: MergeInput["pages"]): Page[] {
  if (pages === undefined) return draft.pages;
  const pieces =
    typeof pages === "string" ? (pages.match(/[^,]*[^,\s][^,]*/g) ?? [pages]) : pages.map((page) => [page]);
  return pieces.flatMap((piece) => pagesOf(draft, piece));
}

/** A file has only one encryption, so it takes that of a source which guards all that the others guard. */
function strictestOf(sources: readonly Draft[]): Draft | undefined {
  const locked = sources.filter((draft): draft is Draft & { encryption: Encryption } => draft.encryption !== undefined);
  const guards = (one: Encryption, other: Encryption): boolean =>
    (other.opensFreely || !one.opensFreely) &&
    grantedBy(one).every((permission) => grantedBy(other).includes(permission));
  const strictest = locked.find((one) => locked.every((other) => guards(one.encryption, other.encryption)));
  if (strictest || locked.length === 0) return strictest;
  const names = locked.map(({ name }) => name).join(" and ");
  throw new EditError(
    "unsupported_encryption",
    `${names} are protected in different ways, and one file cannot keep both: decrypt one first`,
  );
}
