import { type AnnotationKind, describePages, type Warning } from "@pdf/core";
import { MARKS, type PageAnnotation } from "../model/annotations.ts";
import { type PageLayout, plainText } from "../model/blocks.ts";
import { spansIn } from "../model/formulas.ts";
import { LINE_END_HYPHEN } from "../text/lines/spans.ts";

const BROKEN_WORD = new RegExp(`(\\p{L}*)${LINE_END_HYPHEN}(?=(\\p{L}*))`, "gu");
const DRAWINGS: readonly AnnotationKind[] = ["shape", "ink"];

/** Spells the marked text as the page's blocks do. Then the pages show their annotations, or a warning counts those. */
export function settleAnnotations(pages: readonly PageLayout[], isWanted = false): Warning[] {
  const annotated = pages.filter(({ annotations }) => annotations);
  for (const page of annotated) {
    const text = page.blocks.map((block) => plainText(spansIn(block))).join(" ");
    for (const annotation of page.annotations ?? [])
      annotation.markedText = annotation.markedText.replace(BROKEN_WORD, (_, start: string, end: string) =>
        text.includes(start + end) ? start : `${start}-`,
      );
    if (isWanted) page.showsAnnotations = true;
  }
  return isWanted ? [] : warnAboutLeftOut(annotated);
}

function warnAboutLeftOut(annotated: readonly PageLayout[]): Warning[] {
  const lossesOn = ({ annotations = [] }: PageLayout): string[] => annotations.flatMap(lossesOf);
  const pages = annotated.filter((page) => lossesOn(page).length > 0).map(({ number }) => number);
  if (pages.length === 0) return [];
  const counts = new Map<string, number>();
  for (const noun of annotated.flatMap(lossesOn)) counts.set(noun, (counts.get(noun) ?? 0) + 1);
  const counted = [...counts].sort().map(([noun, count]) => `${count} ${noun}${count === 1 ? "" : "s"}`);
  const wayOut = "pass --annotations to transcribe, markdown or read, or list them with pdf annotations";
  const message = `${describePages(pages)}: left out annotations (${counted.join(", ")}): ${wayOut}`;
  return [{ code: "annotations_left_out", pages, message }];
}

/** A strike-out shows anyway, and so does the text of a text box. */
function lossesOf({ kind, comment, replies }: PageAnnotation): string[] {
  const answers = replies.map(() => "comment");
  if (kind === "speaker-note") return ["speaker note", ...answers];
  if (kind === "free-text") return answers;
  const own = comment === "" ? [] : ["comment"];
  if (MARKS[kind] === "highlighted") own.push("highlight");
  else if (DRAWINGS.includes(kind)) own.push("drawing");
  else if (!MARKS[kind] && comment === "" && kind !== "note") own.push(kind);
  return [...own, ...answers];
}
