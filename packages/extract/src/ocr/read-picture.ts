import { type Box, boxes, type PageAccess, type PageContent, type TextRun, type ViewPixels } from "@pdf/core";
import { type Language, recognize } from "@pdf/ocr";
import { groupBy, splitWhere, sum } from "../collections/statistics.ts";
import { boxIntoFrame, intoFrame } from "../graphics/frames.ts";
import { LOW_CONFIDENCE } from "./confidence.ts";
import { dpiFor, MOST_PIXELS } from "./resolution.ts";

/** Under this, what was read is more likely a texture or another script than text. */
const LEAST_CONFIDENCE = 0.55;
/** A picture's text has at least one word or number of this length. Signs alone are noise. */
const WORD = /[\p{L}\p{N}]{3}|\p{Ideographic}{2}/u;
/** Icons, arrows and corners read as a letter or two. Numbers and the brackets of code count. */
const TELLS = /\p{L}{3}|\p{Ideographic}|\p{N}\S*\s*\p{N}|[\p{L}\p{N}] ?(?:[-+*/<>!]?=|[:;(])|^[{}]/u;
/** A few doubtful characters are not worth a warning. */
const NOTABLE_CHARACTERS = 60;

/** The lines of text in a picture, as far as the page shows it. */
export async function readPicture(
  access: PageAccess,
  page: PageContent,
  box: Box,
  languages: Language[],
): Promise<{ text?: string[]; unsure?: boolean }> {
  const view = { box, dpi: dpiFor(box, page.pictures), maxPixels: MOST_PIXELS, withoutText: true };
  const [pixels] = (await access.draw([view])) as [ViewPixels];
  const found = await recognize(pixels, { dpi: pixels.dpi, languages });
  if (!found) return {};
  // pdf.js draws the page's own text over the picture.
  const ownAt = boxes.index(page.runs.filter((run) => !run.hidden));
  const isOwn = ({ box: at, text }: TextRun): boolean =>
    ownAt({
      left: box.left + at.left,
      top: box.top + at.top,
      right: box.left + at.right,
      bottom: box.top + at.bottom,
    }).some((run) => text.includes(run.text));
  const runs = found.runs.filter((run) => !isOwn(run));
  const text = [...groupBy(runs, (run) => run.angle).values()].flatMap(toLines).filter((line) => TELLS.test(line));
  const unsure = found.confidence < LOW_CONFIDENCE && sum(text, (line) => line.length) >= NOTABLE_CHARACTERS;
  return found.confidence >= LEAST_CONFIDENCE && text.some((line) => WORD.test(line)) ? { text, unsure } : { unsure };
}

/** Row by row: the rows of a listing, a terminal or a table belong together, whatever gaps they have. */
function toLines(runs: readonly TextRun[]): string[] {
  const upright = runs.map((run) => ({
    ...run,
    box: boxIntoFrame(run.box, run.angle),
    origin: intoFrame(run.origin, run.angle),
  }));
  const phrases = [...groupBy(upright, (run) => Math.round(100 * run.origin.y) / 100)].sort(([a], [b]) => a - b);
  return splitWhere(phrases, ([y, [run]], _, [first]) => y - (first?.[0] ?? y) > 0.5 * (run?.style.size ?? 0)).map(
    (row) => {
      const words = row.flatMap(([, own]) => own).sort((a, b) => a.box.left - b.box.left);
      const backwards = sum(words, (run) => (run.direction === "rtl" ? 1 : -1)) > 0;
      const ordered = backwards ? words.reverse() : words;
      return ordered
        .map((run, i) => {
          const previous = ordered[i - 1];
          const touches =
            !previous || (!previous.spaceAfter && boxes.overlapX(previous.box, run.box) > -0.05 * run.style.size);
          return touches ? run.text : ` ${run.text}`;
        })
        .join("");
    },
  );
}
