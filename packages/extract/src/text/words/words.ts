import { boxes, type PageContent, type Tag, type TextRun } from "@pdf/core";
import { intoFrame, snapAngle } from "../../graphics/frames.ts";
import { isMathFont } from "../symbols/identify.ts";
import { cleanText, DINGBAT_FONT, LINE_FONT, PLAIN, textOfSymbols } from "./characters.ts";
import { withoutEchoes } from "./duplicates.ts";
import { withFieldValues } from "./fields.ts";
import type { BlockTag, Word } from "./word.ts";

const HANGING_EMS = 0.2;
const THICKEST_MINUS_EMS = 0.12;
const BLOCK_ROLE = /^(?:P|H[1-6]?|Title|LI|Caption|TOCI|TD|TH|Note|Formula|Code)$/;

/** The page's visible words in painting order, by the angle of their frame. */
export function readWords(page: PageContent): Map<number, Word[]> {
  const runs = withFieldValues(withoutEchoes(page.runs.filter((run) => !run.hidden)), page.fields);
  const tags = blockTags(page.tags);
  const links = page.links.filter((link) => link.url);
  const linksAt = boxes.neighbours(links);
  const frames = new Map<number, Word[]>();
  let font = "";
  let [isTextFont, hasSymbols] = [true, false];
  for (let order = 0; order < runs.length; order++) {
    const original = runs[order] as TextRun;
    const run = original.angle === 0 ? original : straightened(original, runs.slice(Math.max(0, order - 2), order + 3));
    if (run.style.font !== font) {
      font = run.style.font;
      hasSymbols = isMathFont(font);
      isTextFont = !hasSymbols && !DINGBAT_FONT.test(font) && !LINE_FONT.test(font);
    }
    const isPlain = isTextFont && !run.unmapped && PLAIN.test(run.text);
    const glyphs = hasSymbols ? page.closeUp?.glyphsOf(original) : undefined;
    const text = isPlain
      ? run.text
      : isBitmapMinus(original, page)
        ? "−"
        : glyphs?.length
          ? textOfSymbols(glyphs, font)
          : cleanText(run);
    if (text === "" && !glyphs?.length) continue;
    const angle = run.angle === 0 ? 0 : snapAngle(run.angle);
    const { size } = run.style;
    const { x, y: origin } = intoFrame(run.origin, angle);
    const ink = angle === 0 ? glyphs?.[0]?.ink : undefined;
    // TeX's large signs hang from their origin.
    const y =
      ink && ink.top > origin - HANGING_EMS * size && boxes.height(ink) > size / 2
        ? boxes.center(ink).y + size / 4
        : origin;
    const link =
      links.length > 0 ? linksAt(run.box).find(({ box }) => boxes.shareInside(run.box, box) > 0.4) : undefined;
    const words = frames.get(angle) ?? [];
    if (words.length === 0) frames.set(angle, words);
    words.push({
      text,
      box: { left: x, top: y - 0.8 * size, right: x + run.length, bottom: y + 0.2 * size },
      baseline: y,
      style: run.style,
      rightToLeft: run.direction === "rtl" && !hasSymbols,
      spaceAfter: run.spaceAfter,
      order,
      layer: run.order,
      tag: run.tag === undefined ? undefined : tags[run.tag],
      url: link?.url,
      struck: false,
      artifact: run.artifact === true,
      cutOff: run.cutOff,
      run: run === original ? run : undefined,
      formula: undefined,
    });
  }
  return frames;
}

/** TeX's companion fonts have their minus at the code of "=", and as bitmaps they say no more than that code. */
function isBitmapMinus(run: TextRun, { closeUp }: PageContent): boolean {
  const ink = run.text === "=" && run.unmapped ? closeUp?.glyphsOf(run)[0]?.character.ink : undefined;
  return ink !== undefined && boxes.height(ink) < THICKEST_MINUS_EMS;
}

/** A glyph that is turned to make another, such as a quote or an arrow, belongs to the line around it. */
function straightened(run: TextRun, neighbours: readonly TextRun[]): TextRun {
  if (
    run.text.length > 1 ||
    neighbours.some((other) => other !== run && other.angle === run.angle && /[\p{L}\p{N}]/u.test(other.text))
  )
    return run;
  const reach = boxes.grow(run.box, run.style.size, 0);
  const host = neighbours.find((other) => other.angle === 0 && boxes.touches(reach, other.box));
  return host ? { ...run, angle: 0, origin: { x: run.box.left, y: host.origin.y }, length: boxes.width(run.box) } : run;
}

/** For each tag, the paragraph-level tag that it is or lies in. A list item's paragraph counts as the item. */
function blockTags(tags: readonly Tag[]): (BlockTag | undefined)[] {
  const found: (BlockTag | undefined)[] = [];
  const ancestor = (from: number | undefined, role: string): number | undefined =>
    from === undefined || tags[from]?.role === role ? from : ancestor(tags[from]?.parent, role);
  for (const [index, { role, parent }] of tags.entries()) {
    const outer = parent === undefined ? undefined : found[parent];
    const isBlock = BLOCK_ROLE.test(role) && !(role === "P" && outer && outer.role !== "P");
    const cell =
      role === "TD" || role === "TH" ? { row: ancestor(parent, "TR"), table: ancestor(parent, "Table") } : {};
    found.push(isBlock ? { role, index, ...cell } : outer);
  }
  return found;
}
