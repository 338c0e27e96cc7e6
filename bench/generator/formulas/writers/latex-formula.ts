import { isGreek, LATEX_FUNCTIONS, SIGNS } from "../symbols.ts";
import { CLOSINGS, isPrime, isTall, type Scripts, type Tree } from "../tree.ts";

const ALPHABETS = { bold: "mathbf", blackboard: "mathbb", script: "mathcal", fraktur: "mathfrak", upright: "mathrm" };
const MATRICES = { "(": "pmatrix", "[": "bmatrix", "|": "vmatrix" };
const BRACKETS: Record<string, string> = {
  "{": "\\{",
  "}": "\\}",
  "‖": "\\|",
  "⟨": "\\langle",
  "⟩": "\\rangle",
  "⌊": "\\lfloor",
  "⌋": "\\rfloor",
  "⌈": "\\lceil",
  "⌉": "\\rceil",
};

/** Keeps a command's name apart from a letter after it. */
const joined = (parts: string[]): string =>
  parts.reduce((all, part) => all + (/\\[A-Za-z]+$/.test(all) && /^[A-Za-z]/.test(part) ? " " : "") + part, "");

const group = (tree: Tree): string => `{${latexOf(tree)}}`;
const script = (mark: string, tree?: Tree): string => (tree ? mark + group(tree).replace(/^\{(\w)\}$/, "$1") : "");
const scripts = ({ base, sub, sup }: Scripts): string =>
  latexOf(base) + script("_", sub) + (sup && isPrime(sup) ? "'" : script("^", sup));

const environment = (name: string, rows: Tree[][]): string =>
  `\\begin{${name}} ${rows.map((row) => row.map(latexOf).join(" & ")).join(" \\\\ ")} \\end{${name}}`;

/** The spelling that TeX, KaTeX and MathJax all read. It is the truth as well. */
export function latexOf(tree: Tree): string {
  switch (tree.type) {
    case "row":
      return joined(tree.items.map(latexOf));
    case "atom": {
      const name = SIGNS.get(tree.text)?.latex ?? tree.text;
      return tree.alphabet ? `\\${isGreek(tree.text) ? "boldsymbol" : ALPHABETS[tree.alphabet]}{${name}}` : name;
    }
    case "function":
      return LATEX_FUNCTIONS.has(tree.name) ? `\\${tree.name}` : `\\operatorname{${tree.name}}`;
    case "text":
      return `\\text{${tree.text}}`;
    case "space":
      return tree.wide ? "\\quad" : "\\,";
    case "scripts":
      return scripts(tree);
    case "fraction":
      return `\\frac${group(tree.over)}${group(tree.under)}`;
    case "binomial":
      return `\\binom${group(tree.over)}${group(tree.under)}`;
    case "root":
      return `\\sqrt${tree.index ? `[${latexOf(tree.index)}]` : ""}${group(tree.body)}`;
    case "accent":
      return `\\${tree.accent}${group(tree.body)}`;
    case "brace":
      return `\\${tree.side}brace${group(tree.body)}${script(tree.side === "over" ? "^" : "_", tree.label)}`;
    case "fence": {
      const bracket = (side: string, sign: string): string =>
        (isTall(tree.body) ? side : "") + (BRACKETS[sign] ?? sign);
      return joined([bracket("\\left", tree.opening), latexOf(tree.body), bracket("\\right", CLOSINGS[tree.opening])]);
    }
    case "matrix":
      return environment(MATRICES[tree.opening], tree.rows);
    case "cases":
    case "aligned":
      return environment(tree.type, tree.rows);
  }
}
