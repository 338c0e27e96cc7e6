import { type Box, boxes, type PageContent } from "@pdf/core";
import { pause } from "../pause.ts";

interface Phrase {
  text: string;
  box: Box;
  size: number;
}

/** A wider gap parts two phrases, and a narrower one than the second parts no words. */
const PHRASE_GAP_EMS = 1;
const WORD_GAP_EMS = 0.15;
/** How far from its field a label may be: before it, where leaders bridge the gap; after it; above it. */
const BEFORE_EMS = 20;
const AFTER_EMS = 2.5;
const ABOVE_EMS = 1.5;

/** The words around a field that may be its label. */
interface Neighbours {
  after: string | undefined;
  before: string | undefined;
  /** Above it, or far before it. */
  further: string | undefined;
}

/** Gives a function that guesses a label for each of one field's boxes from the words printed around them. */
export function printedLabels(
  page: PageContent,
  fields: readonly Box[],
  signal: AbortSignal | undefined,
): (own: readonly Box[], isButton: boolean) => Promise<(string | undefined)[]> {
  const all = phrasesOf(page).filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
  // A lone letter is part of a word that runs down the margin, unless it is a choice, such as Y or N.
  const words = all.filter(({ text }) => /\p{L}.*\p{L}|[\p{N}\p{Lo}]/u.test(text));
  return async (own, isButton) => {
    const around: Neighbours[] = [];
    for (const box of own) {
      await pause(signal);
      around.push(neighboursOf(box, isButton && own.length > 1 ? all : words, fields));
    }
    // In a row of buttons each has words on both sides, and only the row's ends tell which side the labels are on.
    const count = (side: keyof Neighbours): number => around.filter((each) => each[side]).length;
    const follows = isButton && count("after") >= count("before");
    return around.map(({ after, before, further }) =>
      ((follows ? after : undefined) ?? before ?? further)?.replace(/[\s:]+$|(?:\s*[._]){2,}\s*$/, ""),
    );
  };
}

function neighboursOf(field: Box, phrases: Phrase[], fields: readonly Box[]): Neighbours {
  const nearest = (candidates: Phrase[], gapOf: (box: Box) => number, ems: number): string | undefined =>
    candidates
      .filter(({ box, size }) => gapOf(box) > -size / 2 && gapOf(box) < ems * size)
      .sort((a, b) => gapOf(a.box) - gapOf(b.box))[0]?.text;
  const isBeside = (box: Box): boolean =>
    boxes.overlapY(box, field) > Math.min(boxes.height(box), boxes.height(field)) / 2;
  const beside = phrases.filter(({ box }) => isBeside(box));
  // Words beyond another field are that one's label.
  const barrier = (beside.length > 0 ? fields : [])
    .filter((other) => other !== field && isBeside(other) && other.right <= field.left + 1)
    .reduce((most, { left }) => Math.max(most, left), -Infinity);
  const over = phrases.filter(({ box }) => boxes.overlapX(box, field) > 0);
  const before = (ems: number): string | undefined =>
    nearest(
      beside.filter(({ box }) => box.right > barrier),
      (box) => field.left - box.right,
      ems,
    );
  const after = nearest(beside, (box) => box.left - field.right, AFTER_EMS);
  const above = nearest(over, (box) => field.top - box.bottom, ABOVE_EMS);
  return { after, before: before(AFTER_EMS), further: above ?? before(BEFORE_EMS) };
}

function phrasesOf({ runs }: PageContent): Phrase[] {
  const phrases: Phrase[] = [];
  for (const { text, box, style, spaceAfter } of runs.filter(({ hidden }) => !hidden)) {
    const last = phrases.at(-1);
    const gap =
      last && boxes.overlapY(last.box, box) > boxes.height(box) / 2
        ? (box.left - last.box.right) / style.size
        : Number.NaN;
    const word = spaceAfter ? `${text} ` : text;
    if (last && Math.abs(gap) < PHRASE_GAP_EMS) {
      last.text = gap > WORD_GAP_EMS ? `${last.text.trimEnd()} ${word}` : last.text + word;
      last.box = boxes.around([last, { box }]);
    } else phrases.push({ text: word, box, size: style.size });
  }
  return phrases;
}
