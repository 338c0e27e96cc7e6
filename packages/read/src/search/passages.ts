import { isMarker, type Piece, plainTextOf } from "../text/pieces.ts";

export interface Passage {
  page: number;
  /** The nearest heading above it. */
  section: string;
  /** Its own heading, if it opens the section. */
  title: string;
  text: string;
  /** How its last sentence goes on, on the next page. */
  sequel: string;
}

/** Short blocks in a row, such as a term and its definition, are searched together until they are this long. */
const LEAST_CHARACTERS = 250;
const SEQUEL = /^.{0,120}\S{0,30}/su;
const SENTENCE_END = /[.!?:。！？]["'”’)\]]*$/u;

export function searchedText({ text, sequel }: Passage): string {
  return sequel ? `${text}\n${sequel}` : text;
}

export function passagesOf(pieces: readonly Piece[]): Passage[] {
  const passages: Passage[] = [];
  let section = "";
  /** The last passage on its page that ends in text of each size. Footnotes may follow the one that goes on. */
  let ends = new Map<number, Passage>();
  let endsBefore = ends;
  for (const piece of pieces) {
    if (isMarker(piece)) {
      [endsBefore, ends] = [ends, new Map()];
      continue;
    }
    const text = plainTextOf(piece);
    const [first] = piece.blocks;
    const size = first && "spans" in first ? first.typography.size : 0;
    const cutOff = piece.start === 0 && !piece.heading && size > 0 ? endsBefore.get(size) : undefined;
    if (cutOff?.page === piece.page - 1 && !SENTENCE_END.test(cutOff.text))
      cutOff.sequel = SEQUEL.exec(text)?.[0] ?? "";

    section = piece.heading?.title ?? section;
    const last = passages.at(-1);
    const isFootnote = first && "spans" in first && first.spans[0]?.script === "super";
    if (last?.page === piece.page && !piece.heading && !isFootnote && last.text.length < LEAST_CHARACTERS)
      last.text += `\n${text}`;
    else passages.push({ page: piece.page, section, title: piece.heading?.title ?? "", text, sequel: "" });
    if (!piece.heading) ends.set(size, passages.at(-1) as Passage);
  }
  return passages;
}
