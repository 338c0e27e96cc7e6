import { rounded } from "../markup.ts";

const SYMBOLS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
};

export const escapeTex = (text: string): string =>
  text.replace(/[\\~^#$%&_{}]/g, (character) => SYMBOLS[character] ?? `\\${character}`);

/** TeX's `bp` is the point of PDF. */
export const bp = (length: number): string => `${rounded(length)}bp`;
export const fontSize = (size: number, leading: number): string =>
  `\\fontsize{${bp(size)}}{${bp(size * leading)}}\\selectfont`;
export const ALIGNMENTS = { left: "\\raggedright", center: "\\centering", right: "\\raggedleft", justify: "" };

export function emphasised(text: string, style: { bold?: boolean; italic?: boolean; colour?: string }): string {
  let tex = escapeTex(text);
  if (!text) return tex;
  if (style.bold) tex = `\\textbf{${tex}}`;
  if (style.italic) tex = `\\textit{${tex}}`;
  return style.colour ? `\\textcolor[HTML]{${style.colour}}{${tex}}` : tex;
}
