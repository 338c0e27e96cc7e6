import type { Box, Color, Pixels } from "@pdf/core";
import { fillBox } from "./paint.ts";

const COLUMNS = 5;
const ROWS = 7;
const ADVANCE = COLUMNS + 1;
const PADDING = 1;

/** A dot-matrix alphabet, so that labels look the same on a machine without fonts. Each row is a base-32 digit. */
const GLYPHS: Record<string, string> = {
  0: "ehjlphe",
  1: "4c4444e",
  2: "eh1248v",
  3: "u11e11u",
  4: "26aiv22",
  5: "vgu11he",
  6: "68guhhe",
  7: "v124888",
  8: "ehhehhe",
  9: "ehhf12c",
  A: "ehhvhhh",
  B: "uhhuhhu",
  C: "ehggghe",
  D: "uhhhhhu",
  E: "vgguggv",
  F: "vgguggg",
  G: "ehgnhhf",
  H: "hhhvhhh",
  I: "e44444e",
  J: "72222ic",
  K: "hikokih",
  L: "ggggggv",
  M: "hrllhhh",
  N: "hhpljhh",
  O: "ehhhhhe",
  P: "uhhuggg",
  Q: "ehhhlid",
  R: "uhhukih",
  S: "fgge11u",
  T: "v444444",
  U: "hhhhhhe",
  V: "hhhhha4",
  W: "hhhllrh",
  X: "hha4ahh",
  Y: "hha4444",
  Z: "v1248gv",
  " ": "0000000",
  "-": "000e000",
  ".": "00000cc",
  ":": "0cc0cc0",
  "(": "2488842",
  ")": "8422248",
};
const QUESTION_MARK = "eh12404";

/** The size of a label in pixels, when each dot takes `dot` pixels a side. */
export function measureLabel(text: string, dot: number): { width: number; height: number } {
  return {
    width: ([...text.toUpperCase()].length * ADVANCE - 1 + 2 * PADDING) * dot,
    height: (ROWS + 2 * PADDING) * dot,
  };
}

/** White capitals on a coloured tab. */
export function drawLabel(pixels: Pixels, text: string, box: Box, color: Color, dot: number): void {
  fillBox(pixels, box, color);
  for (const [i, character] of [...text.toUpperCase()].entries()) {
    for (const [row, digit] of [...(GLYPHS[character] ?? QUESTION_MARK)].entries()) {
      for (let column = 0; column < COLUMNS; column++) {
        if (!((Number.parseInt(digit, 32) >> (COLUMNS - 1 - column)) & 1)) continue;
        const left = box.left + (PADDING + i * ADVANCE + column) * dot;
        const top = box.top + (PADDING + row) * dot;
        fillBox(pixels, { left, top, right: left + dot, bottom: top + dot }, 0xffffff);
      }
    }
  }
}
