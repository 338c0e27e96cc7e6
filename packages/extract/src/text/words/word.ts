import type { Box, TextRun, TextStyle } from "@pdf/core";

/** A visible run with clean text, in a frame in which it is upright. */
export interface Word {
  text: string;
  box: Box;
  baseline: number;
  style: TextStyle;
  rightToLeft: boolean;
  spaceAfter: boolean;
  /** Place among the page's words in painting order. */
  order: number;
  /** Place among everything that the page paints. */
  layer: number;
  /** The paragraph-level tag that holds it. */
  tag: BlockTag | undefined;
  url: string | undefined;
  struck: boolean;
  /** An annotation highlights or underlines it. */
  highlighted?: boolean;
  /** A colour or a highlight picks it out of its sentence. */
  stressed?: boolean;
  /** The producer marked it as no part of the content. */
  artifact: boolean;
  /** A cell clips its line, so the text beside it belongs to the next. */
  cutOff?: boolean | undefined;
  /** It stands in for a phrase that runs at another angle. */
  turned?: boolean;
  /** It stands in a row of a listing with line numbers. A row that was wrapped has no number. */
  listed?: { number: number | undefined; gutter: Box };
  /** What it was read from, if it is all of one run. */
  run: TextRun | undefined;
  /** It stands for a whole formula, and its text is how one would type that. */
  formula: WordFormula | undefined;
}

export interface WordFormula {
  /** Missing if the reading is in doubt. */
  latex: string | undefined;
  /** Around all of its ink. */
  box: Box;
  /** Its first relation outside brackets: where that stands, and the LaTeX before it and from it on. */
  relation: { at: number; left: string; right: string } | undefined;
}

/** One object for each tag, so that they compare by identity. */
export interface BlockTag {
  role: string;
  /** Its place in the structure tree. */
  index: number;
  /** For a cell, the places of its row and its table. */
  row?: number | undefined;
  table?: number | undefined;
}

const BOLD_WEIGHT = 600;

export function isBold({ style }: Pick<Word, "style">): boolean {
  return style.weight >= BOLD_WEIGHT;
}

/** Scripts that are written without spaces between words, and their punctuation. */
export const UNSPACED =
  /[\u0e00-\u0eff\u2e80-\u312f\u3190-\u9fff\uf900-\ufaff\ufe30-\ufe4f\uff00-\uffef\ud840-\ud8bf\udc00-\udfff]/;

/** The second half of a surrogate pair says nothing of its script, and mathematical letters have one too. */
export function endsUnspaced(text: string): boolean {
  const code = text.charCodeAt(text.length - 1);
  return code > 0xff && UNSPACED.test(text.charAt(text.length - (code >= 0xdc00 && code <= 0xdfff ? 2 : 1)));
}
