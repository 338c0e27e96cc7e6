import type { LocatedLine } from "@pdf/transcribe-format";

/** Code spans and escapes, which stay, and then what would make a viewer run or fetch something. */
const ACTIVE =
  /(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)|\\.|<\/?(?:br|sub|sup|del|mark) ?\/?>|(<(?=[a-z/!?])|(?<=!)\[|(?<=\])\((?!https?:)|^\s*\[(?=[^\]]*\]:))/gi;
/** In a formula a backslash would be a command, but a space changes nothing for LaTeX and breaks the markup too. */
const FORMULA = /\$\$.+?\$\$|(?<!\\)\$[^$]+\$/g;

/** A page can talk a model into writing markup, and a model may drop the draft's escapes. Either way it stays text. */
export function madeInert({ text, kind }: LocatedLine, inDisplay: boolean): string {
  if (kind === "code" || kind === "drawing" || kind === "fence") return text;
  const formulas = [...text.matchAll(FORMULA)].map(({ index, 0: { length } }) => [index, index + length] as const);
  return text.replace(ACTIVE, (whole: string, _ticks: string, active: string | undefined, at: number) => {
    if (active === undefined) return whole;
    if (inDisplay || formulas.some(([from, to]) => at > from && at < to)) return whole === "<" ? "< " : ` ${whole}`;
    return `${whole.slice(0, -1)}\\${whole.slice(-1)}`;
  });
}
