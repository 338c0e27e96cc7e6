import { boxes, type PageContent } from "@pdf/core";
import { boxIntoFrame } from "../graphics/frames.ts";
import { MARKS } from "../model/annotations.ts";
import type { Word } from "../text/words/word.ts";
import { cutAtAreas } from "./cover.ts";

/** An underline may lie this far outside the box of its word, in points. */
export const AREA_REACH = 4;

/** The words of a frame, with those that annotations strike out or highlight marked so. Parts of words become words. */
export function withAnnotationMarks(words: Word[], { annotations, closeUp }: PageContent, angle: number): Word[] {
  const marks = (annotations ?? []).flatMap(({ kind, areas }) => {
    const mark = MARKS[kind];
    return mark ? areas.map((area) => ({ mark, box: boxIntoFrame(area, angle) })) : [];
  });
  if (marks.length === 0) return words;
  const marksAt = boxes.index(marks);
  return words.flatMap((whole) =>
    cutAtAreas(whole, marksAt(boxes.grow(whole.box, 0, AREA_REACH)), { angle, closeUp }).map(({ word, areas }) =>
      areas.length === 0 ? word : { ...word, ...Object.fromEntries(areas.map(({ mark }) => [mark, true])) },
    ),
  );
}

/** The page as it is laid out unless annotations are asked for. Struck-out text must never read as if it held. */
export function withOnlyStrikeOuts(page: PageContent): PageContent {
  if (!page.annotations) return page;
  const annotations = page.annotations.filter(({ kind }) => MARKS[kind] === "struck");
  return { ...page, annotations, closeUp: page.closeUp };
}
