import bidiFactory from "bidi-js";

/** A stretch of a line that runs one way. */
interface DirectionRun {
  start: number;
  end: number;
  rightToLeft: boolean;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

type Bidi = ReturnType<typeof bidiFactory.default>;
let instance: Bidi | undefined;

function bidi(): Bidi {
  // Its declarations describe an ES module, whose default export a CommonJS file gives directly.
  instance ??= (bidiFactory as unknown as () => Bidi)();
  return instance;
}

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** Whether a paragraph as a whole runs from right to left, as its first letter tells. */
export function startsRightToLeft(text: string): boolean {
  return hasRightToLeft(/\p{L}/u.exec(text)?.[0] ?? "");
}

/** The runs of one line from left to right, by the Unicode bidirectional algorithm. */
export function directionRuns(line: string, rightToLeft = startsRightToLeft(line)): DirectionRun[] {
  if (!rightToLeft && !hasRightToLeft(line)) return [{ start: 0, end: line.length, rightToLeft }];
  const embedding = bidi().getEmbeddingLevels(line, rightToLeft ? "rtl" : "ltr");
  const runs: DirectionRun[] = [];
  for (const index of bidi().getReorderedIndices(line, embedding)) {
    const isOdd = (embedding.levels[index] as number) % 2 === 1;
    const last = runs.at(-1);
    if (isOdd && last?.rightToLeft && last.start === index + 1) last.start--;
    else if (!isOdd && last?.rightToLeft === false && last.end === index) last.end++;
    else runs.push({ start: index, end: index + 1, rightToLeft: isOdd });
  }
  return runs;
}

/** Brackets face the other way in text that runs from right to left. */
export function mirrored(text: string): string {
  return [...text].map((character) => bidi().getMirroredCharacter(character) ?? character).join("");
}
