// Mistakes in LaTeX and in prose, made by editing the text. Nothing here shares code with the check.
import type { Random } from "../generator/random.ts";

/** Gives the text with one mistake, or nothing if it cannot have this one. */
export type Plant = (text: string, random: Random) => string | undefined;

const pairsOf = (list: string): Map<string, string> =>
  new Map(list.split(" ").map((pair) => pair.split(":") as [string, string]));

const OPPOSITES = pairsOf(
  String.raw`+:- -:+ =:\neq <:> >:< \lt:> \gt:< \le:\ge \leq:< \ge:\le \geq:> \ne:= \neq:= \pm:\mp \mp:\pm \times:+ \cdot:+ \forall:\exists \exists:\forall \in:\notin \notin:\in \cup:\cap \cap:\cup \land:\lor \lor:\land \wedge:\vee \vee:\wedge \subset:\supset \subseteq:\subset \supseteq:\subseteq \to:\gets \rightarrow:\leftarrow \leftarrow:\rightarrow \Rightarrow:\Leftrightarrow \approx:= \equiv:= \sim:= \sum:\prod \prod:\sum \otimes:\oplus \oplus:\otimes \neg:- \lnot:-`,
);
const OPPOSITES_IN_PROSE = pairsOf(
  "+:− −:+ =:≠ <:> >:< ≤:≥ ≥:≤ ≠:= ±:+ ×:+ ∀:∃ ∃:∀ ∈:∉ ∪:∩ ∩:∪ ∧:∨ ∨:∧ →:← ←:→ ⇒:⇔ ≈:= ¬:−",
);
/** Text, and the names of environments, hold no signs or scripts. */
const TOKEN = /\\(?:text[a-z]*|mbox|ce|begin|end|tag)\s*\{(?:[^{}]|\{[^{}]*\})*\}|\\[a-zA-Z]+|\\[\s\S]|\S/gu;
const TAKES_ARGUMENT = /^\\(?:math[a-z]+|boldsymbol|hat|bar|tilde|vec)$/;

interface Part {
  text: string;
  start: number;
  end: number;
}

function tokensOf(latex: string): Part[] {
  return [...latex.matchAll(TOKEN)].map(({ 0: text, index }) => ({ text, start: index, end: index + text.length }));
}

/** The group or the single token that comes next. */
function argumentAt(latex: string, from: number): Part {
  const tokens = tokensOf(latex).filter(({ start }) => start >= from);
  let depth = 0;
  const last = tokens.find(({ text }) => {
    depth += Number(text === "{") - Number(text === "}");
    return depth === 0 && !TAKES_ARGUMENT.test(text);
  });
  const end = last?.end ?? from;
  return { text: latex.slice(from, end).trim(), start: from, end };
}

function replaced(text: string, start: number, end: number, by: string): string {
  return `${text.slice(0, start)}${by}${text.slice(end)}`;
}

/** Tries the tokens in a random order, until one can be changed. */
function atToken(change: (token: Part, latex: string) => string | false | undefined): Plant {
  return (latex, random) => {
    const tokens = tokensOf(latex);
    for (const token of random.sample(tokens, tokens.length)) {
      const changed = change(token, latex);
      if (changed) return changed;
    }
    return undefined;
  };
}

/** A prime or a degree looks much the same on the line as raised, and an empty script shows nothing. */
function atScript(change: (mark: Part, script: Part, latex: string) => string | false): Plant {
  return atToken((mark, latex) => {
    const script = /^[_^]$/.test(mark.text) && argumentAt(latex, mark.end);
    return script && !/^[{}\s]*(?:'|\\prime\s*|\\circ\s*)*[{}\s]*$/.test(script.text) && change(mark, script, latex);
  });
}

export const IN_LATEX: Record<string, Plant> = {
  "a sign changed": atToken(
    ({ text, start, end }, latex) => OPPOSITES.has(text) && replaced(latex, start, end, `${OPPOSITES.get(text)} `),
  ),
  "a sign deleted": atToken(({ text, start, end }, latex) => OPPOSITES.has(text) && replaced(latex, start, end, "{}")),
  "a script moved up or down": atScript((mark, script, latex) => {
    // Where a base has both, they change places.
    const next = tokensOf(latex).find(({ start }) => start >= script.end);
    const flip = (text: string, { start, end, text: sign }: Part): string =>
      replaced(text, start, end, sign === "_" ? "^" : "_");
    const isPair = next && /^[_^]$/.test(next.text);
    if (isPair && argumentAt(latex, next.end).text === script.text) return false;
    return flip(isPair ? flip(latex, next) : latex, mark);
  }),
  "a script put on the line": atScript((mark, script, latex) =>
    replaced(latex, mark.start, script.end, `{${script.text}}`),
  ),
  "a script changed": atScript((_, script, latex) =>
    replaced(latex, script.start, script.end, /^\{?2\}?$/.test(script.text) ? "{3}" : "{2}"),
  ),
  "a fraction turned over": atToken(({ text, end }, latex) => {
    if (!/^\\[dtc]?frac$/.test(text)) return false;
    const over = argumentAt(latex, end);
    const under = argumentAt(latex, over.end);
    return over.text !== under.text && replaced(latex, end, under.end, `{${under.text}}{${over.text}}`);
  }),
};

function inProse(change: (sign: string) => string): Plant {
  return (line, random) => {
    // Formulas, tags and the marks that open a line are no prose.
    const signs = [...line.matchAll(/^[\s>+-]+|\\\$|\$[^$]+\$|<\/?(?:br|su[bp])>|./gu)].filter(([text]) =>
      OPPOSITES_IN_PROSE.has(text),
    );
    if (signs.length === 0) return undefined;
    const { 0: sign, index } = random.pick(signs);
    return replaced(line, index, index + 1, change(sign));
  };
}

export const IN_PROSE: Record<string, Plant> = {
  "a sign changed": inProse((sign) => OPPOSITES_IN_PROSE.get(sign) ?? sign),
  "a sign deleted": inProse(() => " "),
};
