import { type Block, type PageAnnotation, type PageLayout, withComments } from "@pdf/extract";
import { locateBlocks, printTranscript, type TranscriptBlock } from "@pdf/transcribe-format";
import { squeezed, textOf } from "../slide.ts";
import { isComment, quotesFor, wordingOf } from "./quotes.ts";
import { withAnnotationsOfSteps } from "./steps.ts";

const STRUCK = /(?<!\\)~~(.+?)~~|<del>(.+?)<\/del>/g;
const HIGHLIGHTED = /(?<!\\)<mark>(.+?)<\/mark>/g;
/** A paragraph stands for a block of the page if it has this share of its words. */
const SAME_BLOCK_SHARE = 0.6;

/** Gives the blocks of a model or an agent each comment and mark of their pages that the author left out. */
export function carryAnnotations(blocks: readonly TranscriptBlock[], pages: readonly PageLayout[]): TranscriptBlock[] {
  const annotated = pages.filter(({ annotations }) => annotations);
  return blocks.map((block) => {
    const own = annotated.filter(({ number }) => number >= block.firstPage && number <= block.lastPage);
    return own.length > 0 ? withAnnotationsOf(own, block) : block;
  });
}

function withAnnotationsOf(pages: readonly PageLayout[], block: TranscriptBlock): TranscriptBlock {
  const { annotations = [], showsAnnotations } = withAnnotationsOfSteps(pages);
  const paragraphs = paragraphsOf(block);
  const written = new Set(block.content.split("\n").filter(isQuote).map(wordingOf));
  const isWritten = (quote: string): boolean => quote.split("\n").every((line) => written.has(wordingOf(line)));
  const text = [block.titleMarkdown ?? "", ...block.content.split("\n").filter((line) => !isQuote(line))].join("\n");
  /** By the index of the paragraph that they follow. */
  const added = new Map<number, Set<string>>();
  for (const annotation of annotations) {
    const blocks = pages.find((page) => page.annotations?.includes(annotation))?.blocks ?? [];
    const { brief, full } = quotesFor(annotation, showsAnnotations);
    const missing = (isMarkedIn(text, annotation) ? brief : full).filter((quote) => !isWritten(quote));
    if (missing.length === 0 || full.every(isWritten)) continue;
    const at = placeOf(hostOf(annotation, blocks), paragraphs);
    added.set(at, (added.get(at) ?? new Set<string>()).add(missing.join("\n\n")));
  }
  if (added.size === 0) return block;
  const pieces = paragraphs.flatMap((paragraph, i) => [paragraph, ...(added.get(i) ?? [])]);
  return { ...block, content: [...(added.get(-1) ?? []), ...pieces].join("\n\n") };
}

const isQuote = (line: string): boolean => /^\s*>/.test(line);

function isMarkedIn(markdown: string, { kind, markedText }: PageAnnotation): boolean {
  // A text box is among the page's text, which the check has seen to.
  if (kind === "free-text") return true;
  const pattern = kind === "strike-out" || kind === "replacement" ? STRUCK : HIGHLIGHTED;
  const marked = [...markdown.matchAll(pattern)].map(([, text, other]) => text ?? other).join(" ");
  return squeezed(wordingOf(marked)).includes(squeezed(wordingOf(markedText))) && marked !== "";
}

/** The page's block that a comment on the annotation follows. */
function hostOf(annotation: PageAnnotation, blocks: readonly Block[]): Block | undefined {
  const commented = { ...annotation, replies: [{ comment: "" }] };
  // A comment on the whole page follows all blocks, and so the last one too.
  const placed = withComments(blocks, { annotations: [commented], showsAnnotations: true });
  return placed.slice(-1).some(isComment) ? undefined : placed[placed.findIndex(isComment) - 1];
}

/** After the paragraph that has the most of the host's words, and the comments on that. Else at the end. */
function placeOf(host: Block | undefined, paragraphs: readonly string[]): number {
  const words = host ? wordingOf(textOf(host)).split(" ") : [];
  const shares = paragraphs.map((paragraph) => {
    const own = new Set(isQuote(paragraph) ? [] : wordingOf(paragraph).split(" "));
    return words.filter((word) => word !== "" && own.has(word)).length / Math.max(1, words.length);
  });
  const best = shares.reduce((most, share) => Math.max(most, share), 0);
  if (best < SAME_BLOCK_SHARE) return paragraphs.length - 1;
  let at = shares.indexOf(best);
  while (isQuote(paragraphs[at + 1] ?? "")) at++;
  return at;
}

/** The content, cut at the blank lines that lie outside fences, displayed formulas and list items. */
function paragraphsOf(block: TranscriptBlock): string[] {
  const content = block.content.trim();
  const [located] = locateBlocks(printTranscript([{ ...block, title: null, content }]));
  const lines = content === "" ? [] : content.split("\n");
  const paragraphs: string[][] = [[]];
  let inDisplay = false;
  for (const [i, line] of lines.entries()) {
    const isFenced = /^(?:code|drawing)$/.test(located?.lines[i]?.kind ?? "");
    if (!isFenced && line.trim() === "$$") inDisplay = !inDisplay;
    if (line === "" && !isFenced && !inDisplay && /^\S/.test(lines[i + 1] ?? "")) paragraphs.push([]);
    else paragraphs.at(-1)?.push(line);
  }
  return paragraphs.map((each) => each.join("\n")).filter((paragraph) => paragraph !== "");
}
