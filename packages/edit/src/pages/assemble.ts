import type { PDFRef } from "@cantoo/pdf-lib";
import type { Draft } from "../draft.ts";
import { blankDraft, setPages } from "../file/blank.ts";
import type { Page } from "../file/page-tree.ts";
import { setAt } from "../objects/access.ts";
import { pause } from "../pause.ts";
import type { Encryption } from "../security/encryption.ts";
import { Excerpt } from "./excerpt.ts";
import { copySettings, describeLosses, joinLabels, joinLayers, joinNames } from "./join-catalogs.ts";
import { joinFields } from "./join-fields.ts";
import { joinTags } from "./join-tags.ts";
import { type Bookmark, writeOutline } from "./outline.ts";
import type { Survey } from "./survey.ts";

export interface SourcePage {
  source: Survey;
  page: Page;
}

/** A new document of these pages, in this order, and the number of links that led to pages that it lacks. */
export async function assemble(
  wanted: readonly SourcePage[],
  encryption: Encryption | undefined,
): Promise<{ draft: Draft; lostLinks: number }> {
  const sources = [...new Set(wanted.map(({ source }) => source.draft))];
  const version = sources
    .map((each) => each.version)
    .sort()
    .at(-1) as string;
  const packed = sources.some((each) => each.packed);
  const { name, signal } = sources[0] as Draft;
  const draft = blankDraft({ name, version, packed, encryption, signal });

  const groups = groupBySource(wanted);
  const excerptOf = new Map<Group, Excerpt>();
  let tagOffset = 0;
  for (const group of new Set(groups)) {
    excerptOf.set(group, new Excerpt(group.source, group.pages, draft.context, tagOffset));
    tagOffset += group.source.tagKeyCount;
  }
  const excerpts = [...excerptOf.values()];
  const sequence = wanted.map(({ page }, i) => ({ page, excerpt: excerptOf.get(groups[i] as Group) as Excerpt }));

  const pages: PDFRef[] = [];
  for (const { excerpt, page } of sequence) {
    await pause(signal);
    pages.push((await excerpt.copyAll([page.ref]))[0] as PDFRef);
  }
  setPages(draft, pages);
  const bookmarks: Bookmark[][] = [];
  for (const excerpt of excerpts) bookmarks.push(await excerpt.bookmarks());
  setAt(draft.catalog, "Outlines", writeOutline(draft.context, bookmarks.flat()));
  draft.warnings.push(...(await joinFields(draft, excerpts)), ...excerpts.flatMap(describeLosses));
  copySettings(draft, excerpts);
  await joinNames(draft, excerpts);
  joinLayers(draft, excerpts);
  await joinLabels(draft, sequence);
  await joinTags(draft, excerpts);
  return { draft, lostLinks: excerpts.reduce((sum, excerpt) => sum + excerpt.countLostLinks(), 0) };
}

interface Group {
  source: Survey;
  pages: Set<Page>;
}

/** The group of each page. A source's pages travel together, so that links between them hold, until one is repeated. */
function groupBySource(wanted: readonly SourcePage[]): Group[] {
  const groups = new Map<Survey, Group[]>();
  const uses = new Map<Page, number>();
  return wanted.map(({ source, page }) => {
    const [own, use] = [groups.get(source) ?? [], uses.get(page) ?? 0];
    const group = own[use] ?? { source, pages: new Set() };
    own[use] = group;
    groups.set(source, own);
    uses.set(page, use + 1);
    group.pages.add(page);
    return group;
  });
}

/** Each message once, and one for the links. */
export function summarize(drafts: readonly Draft[], lostLinks: number): Draft["warnings"] {
  const warnings = new Map(drafts.flatMap((draft) => draft.warnings).map((warning) => [warning.message, warning]));
  const message = `${lostLinks === 1 ? "1 link was" : `${lostLinks} links were`} removed, for leading to a page that is not in the same file`;
  return [...warnings.values(), ...(lostLinks > 0 ? [{ code: "links_removed", message }] : [])];
}
