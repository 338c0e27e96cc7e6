import { boxes } from "@pdf/core";
import type { LocatedBlock } from "@pdf/transcribe-format";
import type { EvidenceLine, PageEvidence } from "./evidence.ts";
import type { Token } from "./tokens.ts";
import type { Written } from "./written.ts";

/** Tokens of the page, and those of the block that may stand for them. */
export type Pairing = Pick<Written, "claimed" | "spare"> & { tokens: Token[] };

/**
 * The tokens of each slide of a sheet, with those under its heading, so that the letters of one slide's formulas do not
 * pair with another's by chance. Empty unless the block has a heading for each slide.
 */
export function bySlide({ tokens, claimed, spare }: Pairing, page: PageEvidence, block: LocatedBlock): Pairing[] {
  if (page.slides.length < 2) return [];
  const starts = block.lines.flatMap(({ kind, text }, i) => (kind === "markdown" && text.startsWith("### ") ? i : []));
  if (starts.length !== page.slides.length) return [];
  return page.slides.map((box, i) => {
    const isUnder = ({ line }: Token): boolean => line >= (starts[i] as number) && line < (starts[i + 1] ?? Infinity);
    return {
      tokens: tokens.filter(({ line }) => boxes.contains(box, boxes.center((page.lines[line] as EvidenceLine).box))),
      claimed: claimed.filter(isUnder),
      spare: spare.filter(isUnder),
    };
  });
}
