import type { PDFRef } from "@cantoo/pdf-lib";
import type { Draft } from "../draft.ts";
import { blankDraft, setPages } from "../file/blank.ts";
import type { Page } from "../file/page-tree.ts";
import { setAt } from "../objects/access.ts";
import type { Encryption } from "../security/encryption.ts";
import { Excerpt } from "./excerpt.ts";
import { copySettings, describeLosses, joinLabels, joinLayers, joinNames } from "./join-catalogs.ts";
import { joinFields } from "./join-fields.ts";
import { joinTags } from "./join-tags.ts";
import { writeOutline } from "./outline.ts";
import type { Survey } from "./survey.ts";

export interface SourcePage {
  source: Survey;
  page: Page;
}

/** A new document of these pages, in this order, and the number of links that led to pages that it lacks. */
export function assemble(
  wanted: readonly SourcePage[],
  encryption: Encryption | undefined,
): { draft: Draft; lostLinks: number } {
  const sources = [...new Set(wanted.map(({ source }) => source.draft))];
  const version = sources
    .map((each) => each.version)
    .sort()
    .at(-1) as string;
  const packed = sources.some((each) => each.packed);
  const draft = blankDraft({ name: sources[0]?.name as string, version, packed, encryption });

  const groups = groupBySource(wanted);
  const excerptOf = new Map<Group, Excerpt>();
  let tagOffset = 0;
  for (const group of new Set(groups)) {
    excerptOf.set(group, new Excerpt(group.source, group.pages, draft.context, tagOffset));
    tagOffset += [...group.source.parentTree.keys()].reduce((most, key) => Math.max(most, key + 1), 0);
  }
  const excerpts = [...excerptOf.values()];
  const sequence = wanted.map(({ page }, i) => ({ page, excerpt: excerptOf.get(groups[i] as Group) as Excerpt }));

  setPages(
    draft,
    sequence.map(({ excerpt, page }) => excerpt.copy(page.ref) as PDFRef),
  );
  setAt(
    draft.catalog,
    "Outlines",
    writeOutline(
      draft.context,
      excerpts.flatMap((excerpt) => excerpt.bookmarks()),
    ),
  );
  draft.warnings.push(...joinFields(draft, excerpts), ...excerpts.flatMap(describeLosses));
  copySettings(draft, excerpts);
  joinNames(draft, excerpts);
  joinLayers(draft, excerpts);
  joinLabels(draft, sequence);
  joinTags(draft, excerpts);
  return { draft, lostLinks: excerpts.reduce((sum, excerpt) => sum + excerpt.countLostLinks(), 0) };
}

interface Group {
  source: Survey;
  pages: Set<Page>;
}

/** The group of each page. A source's pages travel together, so that links between them hold, until one is repeated. */
function groupBySource(wanted: readonly SourcePage[]): Group[] {
  const groups: Group[] = [];
  return wanted.map(({ source, page }) => {
    let group = groups.find((each) => each.source === source && !each.pages.has(page));
    if (!group) {
      group = { source, pages: new Set() };
      groups.push(group);
    }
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
