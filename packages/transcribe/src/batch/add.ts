import { describePages } from "@pdf/core";
import {
  type LocatedBlock,
  locateBlocks,
  parseTranscript,
  printTranscript,
  type TranscriptBlock,
  validateTranscript,
} from "@pdf/transcribe-format";
import { compareBlock } from "../check/compare.ts";
import { gatherEvidence, type PageEvidence } from "../check/evidence.ts";
import { type Finding, isFault } from "../check/finding.ts";
import { findForeignImages } from "../images/foreign.ts";
import { pagesOf } from "../slide.ts";
import { digestOf } from "./digest.ts";
import { draftPages } from "./draft.ts";
import { extendBlock } from "./extend.ts";
import { type BatchOptions, pagesAfter, type Session, storeBatch, withBlocks, withSession } from "./session.ts";

export interface AddOptions extends BatchOptions {
  /** Takes the blocks although their text differs from the pages'. Faults of the format always reject them. */
  acceptFaults?: boolean;
  /** The blocks take the place of accepted ones for the same pages. */
  replace?: boolean;
}

export interface Added {
  /** `unchanged`: the very same blocks were added before. */
  outcome: "added" | "unchanged" | "rejected";
  /** The pages that were added. */
  pages: number[];
  /** All pages of the earlier block, if the first one continued it. */
  widened?: number[];
  pagesLeft: number;
  /** With the lines of the text that was given. */
  findings: Finding[];
}

/** Appends blocks for the pages that come next, as many as they cover: all of the blocks, or none. */
export async function addBatch(pdf: string | URL, text: string | Uint8Array, options: AddOptions = {}): Promise<Added> {
  return withSession(pdf, options, async (session): Promise<Added> => {
    const refusal = { outcome: "rejected", pages: [] as number[], pagesLeft: session.left.length } as const;
    const located = locateBlocks(text);
    const held = session.plan.pages.filter(
      (page) => page >= (located[0]?.firstPage ?? 0) && located.some(({ lastPage }) => page <= lastPage),
    );
    const format = [
      ...validateTranscript(text, located.length > 0 ? { pages: held } : {}),
      ...findForeignImages(located),
    ];
    if (format.some(isFault)) return { ...refusal, findings: format };

    const given = parseTranscript(text);
    const digest = await digestOf([printTranscript(given)]);
    const { replace } = options;
    if (!replace && session.digests.includes(digest)) return { ...refusal, outcome: "unchanged", findings: [] };
    const misplaced = findMisplacement(session, located, replace);
    if (misplaced) return { ...refusal, findings: [misplaced] };

    const pages = held.filter((page) => replace || session.left.includes(page));
    const draft = await draftPages(session, pages, options);
    const evidence = gatherEvidence(draft.layout.pages).filter(({ number }) => pages.includes(number));
    const [first, ...rest] = given as [TranscriptBlock, ...TranscriptBlock[]];
    const last = replace ? await findStem(session, located[0] as LocatedBlock, evidence) : session.blocks.at(-1);
    const continues = last && (first.firstPage <= last.lastPage || (draft.continues && first.title === last.title));
    const widened = continues ? extendBlock(last, first) : undefined;
    const differences = located.map((block, i) => {
      const own = evidence.filter(({ number }) => number >= block.firstPage && number <= block.lastPage);
      return widened && last && i === 0 ? compareWidened(widened, last, block, own) : compareBlock(block, own);
    });
    const findings = [...format, ...(await Promise.all(differences)).flat()].sort((a, b) => a.line - b.line);
    if (findings.some(isFault) && !options.acceptFaults) return { ...refusal, findings };

    const blocks = [widened ?? first, ...rest];
    await storeBatch(session, { digest, blocks });
    const pagesLeft = pagesAfter(session.plan, withBlocks(session.blocks, blocks)).length;
    return { outcome: "added", pages, widened: widened && pagesOf(widened), pagesLeft, findings };
  });
}

function findMisplacement(
  { blocks, left: [next] }: Session,
  given: readonly LocatedBlock[],
  replace = false,
): Finding | undefined {
  const [first, last] = [given[0] as LocatedBlock, blocks.at(-1)];
  const fault = (rule: Finding["rule"], message: string): Finding => ({
    rule,
    severity: "error",
    line: first.line,
    message,
  });
  if (next !== undefined && first.firstPage > next)
    return fault("page-gap", `no block holds page ${next}, which comes next`);
  if (replace) {
    const edges = [first.firstPage, (given.at(-1) as LocatedBlock).lastPage + 1];
    const cut = blocks.find(({ firstPage, lastPage }) => edges.some((edge) => edge > firstPage && edge <= lastPage));
    return cut && fault("page-overlap", `one block holds ${describePages(pagesOf(cut))}: replace all of those pages`);
  }
  if (!last || (first.firstPage >= last.firstPage && first.lastPage > last.lastPage)) return undefined;
  const done = describePages(pagesOf({ ...first, lastPage: Math.min(first.lastPage, last.lastPage) }));
  const wayOn =
    next === undefined
      ? ""
      : `start at page ${next}, continue the last block as "# PAGE_${last.firstPage}-${next}:", or `;
  return fault("page-overlap", `an earlier batch holds ${done}: ${wayOn}ask to replace it`);
}

/** A corrected block may again bring only what is new. It then continues the block as that was before it was widened. */
async function findStem(
  { history }: Session,
  first: LocatedBlock,
  evidence: readonly PageEvidence[],
): Promise<TranscriptBlock | undefined> {
  const stem = history.findLast(
    ({ firstPage, lastPage }) => firstPage === first.firstPage && lastPage < first.lastPage,
  );
  const own = evidence.filter(({ number }) => stem && number >= stem.firstPage && number <= stem.lastPage);
  return (await compareBlock(first, own)).some((finding) => finding.rule === "missing-text" && isFault(finding))
    ? stem
    : undefined;
}

/** The new pages against the whole widened block. What the earlier block wrote was judged when it was added. */
async function compareWidened(
  widened: TranscriptBlock,
  earlier: TranscriptBlock,
  given: LocatedBlock,
  pages: readonly PageEvidence[],
): Promise<Finding[]> {
  const [whole, old] = [widened, earlier].map((block) => locateBlocks(printTranscript([block]))[0]?.lines ?? []);
  const judged = new Set(old?.map(({ text }) => text));
  const lines = (whole ?? []).map((each) => ({
    ...each,
    line: judged.has(each.text) ? 0 : (given.lines.find(({ text }) => text === each.text)?.line ?? given.line),
  }));
  return (await compareBlock({ ...given, lines }, pages)).filter(
    ({ line, rule }) => line > 0 && rule !== "repeated-text",
  );
}
