import { isFigureLink } from "@pdf/figures";
import type { TranscriptBlock } from "@pdf/transcribe-format";
import { isAboutDoubtfulFormula, type Line, linesOf, pairRemarks, type Remark, remarksIn } from "./remarks.ts";

/**
 * Gives the blocks of a model or an agent the figures of the offline draft, whose blocks each lie within one of them.
 * A figure goes after the author's line about it. Where it is not plain which that is, the figure gets a line of its
 * own, since under another's description it would teach something false.
 */
export function carryImages(draft: readonly TranscriptBlock[], blocks: readonly TranscriptBlock[]): TranscriptBlock[] {
  return blocks.map((block) => {
    const own = draft.filter(({ firstPage }) => firstPage >= block.firstPage && firstPage <= block.lastPage);
    const drafted = linesOf(own.map(({ content }) => content).join("\n\n"));
    return drafted.some(isLink) ? { ...block, content: withLinksOf(drafted, linesOf(block.content)) } : block;
  });
}

const isLink = ({ kind, text }: Line): boolean => kind === "markdown" && isFigureLink(text);

function withLinksOf(drafted: readonly Line[], written: readonly Line[]): string {
  const remarks = remarksIn(drafted);
  const pairs = pairRemarks(remarks, remarksIn(written));
  /** By the index of the line that they follow. */
  const added = new Map<number, string[]>();
  const placed = new Set<string>();
  let remark: Remark | undefined;
  let isAnnounced = false;
  for (const [at, line] of drafted.entries()) {
    if (!isLink(line)) {
      if (line.text.trim() !== "") [remark, isAnnounced] = [remarks.find((each) => each.at === at), false];
      continue;
    }
    const link = line.text.trim();
    const partner = remark && pairs.get(remark);
    const after = partner?.at ?? placeFor(drafted.slice(at), written);
    if (placed.has(`${after} ${link}`)) continue;
    placed.add(`${after} ${link}`);
    added.set(after, [...(added.get(after) ?? []), ...(partner || isAnnounced ? [] : [lineFor(remark)]), link]);
    isAnnounced = true;
  }
  const lines = written.flatMap(({ text }, at) => {
    const pieces = added.get(at) ?? [];
    if (pieces.length === 0) return text;
    // Under a list item, the indentation keeps the list whole.
    const [indent = ""] = /^ *(?:[-+*] +)?(?=\[(?:IMAGE|DESCRIPTION)\])/.exec(text) ?? [];
    if (indent !== "") return [text, ...pieces.map((piece) => " ".repeat(indent.length) + piece)];
    return [...(text ? [text, ""] : []), pieces.join("\n\n"), ...(written[at + 1]?.text.trim() ? [""] : [])];
  });
  return [...(added.get(-1) ?? []), lines.join("\n")].join("\n\n");
}

/** Before the first paragraph that follows the figure in the draft and that the author kept, or else at the end. */
function placeFor(following: readonly Line[], written: readonly Line[]): number {
  for (const { text, kind } of following) {
    if (kind !== "markdown" || !/^[^\s$|]/.test(text)) continue;
    const opensParagraph = (line: Line, at: number): boolean =>
      line.kind === "markdown" && line.text === text && !written[at - 1]?.text.trim();
    const at = written.findIndex(opensParagraph);
    if (at >= 0) return at === 0 ? -1 : Math.max(0, at - 2);
  }
  return written.length - 1;
}

function lineFor(remark: Remark | undefined): string {
  const [, place] = /^\[\w+\] ((?:Top|Bottom|Left|Right|Center)[-a-z]*)[,:]/.exec(remark?.text ?? "") ?? [];
  const what = remark && isAboutDoubtfulFormula(remark.text) ? "formula" : "figure";
  return `[IMAGE] ${place ? `${place}: a` : "A"} ${what}, as the page shows it.`;
}
