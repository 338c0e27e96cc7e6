import { describeFont, type Typeface } from "../page/font.ts";
import { IDENTITY, type Matrix, multiply, transformPoint } from "../page/matrix.ts";
import { baselineOf, type Glyph, uprightOrigin } from "../page/runs.ts";

/** The parts of pdf.js's untyped font object that are read here. */
export interface Font {
  name?: string;
  bold?: boolean;
  italic?: boolean;
  vertical?: boolean;
  isType3Font?: boolean;
  fontMatrix?: number[];
}

/** A glyph, or a step back in thousandths of an em. */
export type Shown =
  { unicode: string; originalCharCode: number; width: number; isSpace: boolean; vmetric?: number[] } | number;

/** The text parameters of PDF's graphics state. */
export interface TextState {
  font: Font;
  size: number;
  matrix: Matrix;
  lineMatrix: Matrix;
  leading: number;
  rise: number;
  characterSpacing: number;
  wordSpacing: number;
  horizontalScale: number;
  mode: number;
}

export const INITIAL_TEXT_STATE: TextState = {
  font: {},
  size: 1,
  matrix: IDENTITY,
  lineMatrix: IDENTITY,
  leading: 0,
  rise: 0,
  characterSpacing: 0,
  wordSpacing: 0,
  horizontalScale: 1,
  mode: 0,
};

function moveLine(state: TextState, x: number, y: number): Partial<TextState> {
  const matrix = multiply([1, 0, 0, 1, x, y], state.lineMatrix);
  return { matrix, lineMatrix: matrix };
}

/** What an operator changes in the text state. */
export function changeTextState(state: TextState, operator: string, args: unknown[]): Partial<TextState> | undefined {
  const [first, second] = args as [number, number];
  switch (operator) {
    case "beginText":
      return { matrix: IDENTITY, lineMatrix: IDENTITY };
    case "setTextMatrix":
      return { matrix: args[0] as Matrix, lineMatrix: args[0] as Matrix };
    case "moveText":
      return moveLine(state, first, second);
    case "setLeadingMoveText":
      return { ...moveLine(state, first, second), leading: -second };
    case "nextLine":
      return moveLine(state, 0, -state.leading);
    case "setLeading":
      return { leading: first };
    case "setTextRise":
      return { rise: first };
    case "setCharSpacing":
      return { characterSpacing: first };
    case "setWordSpacing":
      return { wordSpacing: first };
    case "setHScale":
      return { horizontalScale: first / 100 };
    case "setTextRenderingMode":
      return { mode: first };
    default:
      return undefined;
  }
}

/** Places the glyphs of one text-showing operator on the page, and moves the state past them. */
export function placeGlyphs(state: TextState, shown: Shown[], toPage: Matrix): { glyphs: Glyph[]; matrix: Matrix } {
  const { font, size, horizontalScale } = state;
  const textToPage = multiply(state.matrix, toPage);
  const matrix = multiply([size * horizontalScale, 0, 0, size, 0, 0], textToPage);
  const em = Math.hypot(matrix[0], matrix[1]);
  const unit = font.fontMatrix?.[0] ?? 0.001;
  const glyphs: Glyph[] = [];
  let [x, y] = [0, 0];
  for (const item of shown) {
    let step: number;
    if (typeof item === "number") step = (-item / 1000) * size;
    else {
      const point = transformPoint(textToPage, x, y + state.rise);
      const origin = font.vertical ? uprightOrigin(point, baselineOf(matrix), em) : point;
      const [text, unmapped] = [item.unicode || "\ufffd", !item.unicode];
      const character = { code: item.originalCharCode, text, unmapped, width: item.width * unit };
      glyphs.push({ ...origin, text, advance: character.width * em, unmapped, character });
      const width = font.vertical ? (item.vmetric?.[0] ?? -1000) : item.width;
      step = width * unit * size + state.characterSpacing + (item.isSpace ? state.wordSpacing : 0);
    }
    if (font.vertical) y += step;
    else x += step * horizontalScale;
  }
  state.matrix = multiply([1, 0, 0, 1, x, y], state.matrix);
  return { glyphs, matrix };
}

export function typefaceOf(font: Font, shown: Shown[]): Typeface {
  const widths = new Map<string, number>();
  for (const item of shown) {
    if (typeof item !== "number" && /^[!-~]$/.test(item.unicode)) {
      widths.set(item.unicode, item.width * (font.fontMatrix?.[0] ?? 0.001));
    }
  }
  const name = font.isType3Font ? "" : (font.name ?? "");
  return describeFont({ name, bold: font.bold === true, italic: font.italic === true, widths });
}
