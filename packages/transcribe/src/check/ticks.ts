import { boxes } from "@pdf/core";
import type { PageLayout, TextLine } from "@pdf/extract";
import { addTokens } from "./tokens.ts";

/** The numbers along the axes of a page's charts. A transcript may give an axis by its two ends. */
export function ticksOf({ blocks, ocr }: PageLayout): TextLine[] {
  return blocks.flatMap((block) => {
    if (block.kind !== "diagram" || !block.chart) return [];
    // Where OCR read a chart that has no scale, each of its numbers may be a misread tick.
    if (ocr && block.chart.unread) return block.lines.filter(({ text }) => /\d/.test(text));
    const { baseAxis, valueAxis, secondValueAxis } = block.chart;
    const texts = [baseAxis, valueAxis, secondValueAxis].flatMap((axis) =>
      axis && axis.scale !== "categories" ? axis.ticks : [],
    );
    return block.lines.filter(({ text }) => texts.includes(text));
  });
}

/** Parts a painted line into the ticks in it and the rest, either of which may be empty. */
export function partTicks({ text, box }: TextLine, ticks: readonly TextLine[]): { tick: string; rest: string } {
  const keysOf = (words: string): string[] => addTokens([], words, 0).map(({ key }) => key);
  const touched = ticks.filter((tick) => boxes.touches(tick.box, box));
  const keys = new Set(touched.flatMap((tick) => keysOf(tick.text)));
  if (keys.size === 0) return { tick: "", rest: text };
  // Crowded numbers run together.
  if (text.replaceAll(" ", "") === touched.map((tick) => tick.text).join("")) return { tick: text, rest: "" };
  const words = text.split(" ");
  // Its sign, and each of its digits, may be painted apart from the rest of a number.
  const isTick = (word: string): boolean => keysOf(word).every((own) => [...keys].some((key) => key.includes(own)));
  return { tick: words.filter(isTick).join(" "), rest: words.filter((word) => !isTick(word)).join(" ") };
}
