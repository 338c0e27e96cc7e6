import { eastAsianWidth } from "get-east-asian-width";

/** Columns in a fixed-width font: two for a CJK character, none for a combining mark. */
export function textWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...text.replace(/\p{Mn}|\p{Cf}/gu, "")].reduce(
    (sum, character) => sum + eastAsianWidth(character.codePointAt(0) ?? 0),
    0,
  );
}
