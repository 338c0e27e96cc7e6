import type { LocatedLine } from "@pdf/transcribe-format";
import type { PageEvidence, SureFormula } from "../evidence.ts";
import { type Finding, judged } from "../finding.ts";
import { linesOf } from "../latex/atoms.ts";
import { type LatexParser, loadLatexParser, type MathNode } from "../latex/parse.ts";
import { shownBy } from "../latex/shown.ts";
import { spellingOf } from "../latex/spelling.ts";
import type { Piece } from "../pieces.ts";
import type { Line } from "./cover.ts";
import { type Difference, findDifferences, type Prose } from "./differences.ts";

/** What a written formula puts on the page, for the comparison of words and signs. */
export interface FormulaText {
  claimed: string;
  spare: string;
}

export interface ComparedFormulas {
  findings: Finding[];
  texts: Map<Piece, FormulaText>;
}

interface Parsed<Source> {
  source: Source;
  tree: MathNode;
}

const TAG = /\\tag\*?\s*\{((?:[^{}]|\{[^{}]*\})*)\}/g;
const LONGEST_QUOTE = 200;

/** Parses the block's LaTeX, and holds it against the formulas that were read for sure. */
export async function compareFormulas(
  lines: readonly LocatedLine[],
  pieces: readonly Piece[],
  pages: readonly PageEvidence[],
): Promise<ComparedFormulas> {
  const findings: Finding[] = [];
  const texts = new Map<Piece, FormulaText>();
  const placeOf = ({ line, start, end }: Piece): Pick<Finding, "line" | "column" | "text" | "pages"> => ({
    line: (lines[line] as LocatedLine).line,
    column: start + 1,
    text: lines[line]?.text.slice(start, end),
    ...(pages.length > 0 && { pages: pages.map(({ number }) => number) }),
  });
  const invalid = (piece: Piece, message: string): void =>
    void findings.push({ rule: "invalid-latex", severity: "error", message, ...placeOf(piece) });
  for (const piece of pieces)
    if (piece.kind === "unclosed") invalid(piece, "a displayed formula starts here and is never closed");

  const written = pieces.filter(({ kind }) => kind === "formula");
  // A description may quote a formula that the text has too.
  written.sort((a, b) => Number(a.inRemark ?? false) - Number(b.inRemark ?? false));
  const { ours, theirs } = withoutCopies(pages, written, texts);
  if (theirs.length === 0) return { findings, texts };

  const parse = await loadLatexParser(theirs.map(({ text }) => text));
  const parsed: Parsed<Piece>[] = [];
  for (const piece of theirs) {
    const tree = parse(piece.text.replace(TAG, ""));
    if ("error" in tree) {
      if (!piece.inRemark) invalid(piece, `the LaTeX ${quoted(piece.text)} does not parse: ${tree.error}`);
      texts.set(piece, { claimed: "", spare: piece.text });
      continue;
    }
    const { text, accents } = shownBy(tree);
    const tags = [...piece.text.matchAll(TAG)].map(([, tag = ""]) => tag.replace(/\\[a-z]+/gi, ""));
    texts.set(piece, { claimed: [text, ...tags].join(" "), spare: accents });
    parsed.push({ source: piece, tree });
  }

  const prose = {
    shown: pages.map((page) => page.prose()).reduce((a, b) => (b.length > a.length ? b : a), ""),
    written: pieces.flatMap(({ kind, text }) => (kind === "text" || kind === "drawing" ? text : [])).join(""),
  };
  for (const { ours: own, theirs: piece, what, slight } of differencesOf(parseAll(ours, parse), parsed, prose)) {
    if (piece.inRemark) continue;
    const message = `the formula ${quoted(piece.text)} is not the page's ${quoted(own.latex)}: ${what}`;
    const doubt = slight ? "it may mean the same" : own.doubt;
    findings.push({ ...judged("wrong-formula", message, doubt), ...placeOf(piece), pages: [own.page], box: own.box });
    // One finding is enough for it.
    const { claimed, spare } = texts.get(piece) as FormulaText;
    if (!doubt) texts.set(piece, { claimed: "", spare: `${own.text} ${claimed} ${spare}` });
  }
  return { findings, texts };
}

/** A formula that equals one of the page's to the letter needs no parser: it shows what that one does. */
function withoutCopies(
  pages: readonly PageEvidence[],
  written: readonly Piece[],
  texts: Map<Piece, FormulaText>,
): { ours: SureFormula[]; theirs: Piece[] } {
  if (written.length === 0) return { ours: [], theirs: [] };
  // The steps of a slide show a formula again, so it counts as often as one of them has it.
  const sure = new Map<string, SureFormula[]>();
  for (const { formulas } of pages) {
    const counts = new Map<string, number>();
    for (const formula of formulas) {
      const key = spellingOf(formula.latex);
      const same = sure.get(key) ?? [];
      counts.set(key, (counts.get(key) ?? 0) + 1);
      if (same.length < (counts.get(key) as number)) sure.set(key, [...same, formula]);
    }
  }
  const copied = new Map<string, SureFormula>();
  const theirs = written.filter((piece) => {
    const key = spellingOf(piece.text);
    const formula = sure.get(key)?.shift() ?? (pages.length > 1 ? copied.get(key) : undefined);
    if (!formula) return true;
    copied.set(key, formula);
    texts.set(piece, { claimed: formula.text, spare: "" });
    return false;
  });
  return { ours: [...sure.values()].flat(), theirs };
}

function parseAll(formulas: readonly SureFormula[], parse: LatexParser): Parsed<SureFormula>[] {
  return formulas.flatMap((source) => {
    const tree = parse(source.latex.replace(TAG, ""));
    return "error" in tree ? [] : { source, tree };
  });
}

/** At most one for each written formula. */
function differencesOf(
  ours: readonly Parsed<SureFormula>[],
  theirs: readonly Parsed<Piece>[],
  prose: Prose,
): Difference<SureFormula, Piece>[] {
  const linesFor = <Source>(formulas: readonly Parsed<Source>[], slashed: boolean): Line<Source>[] =>
    formulas.flatMap(({ source, tree }) =>
      linesOf(tree, slashed).map((atoms) => ({ owner: source, atoms, twins: [] })),
    );
  const find = (slashed: boolean): Difference<SureFormula, Piece>[] =>
    ours.length === 0 ? [] : findDifferences(linesFor(ours, slashed), linesFor(theirs, slashed), prose);
  const all = find(false);
  const mayBeSlash = ({ ours, theirs }: Difference<SureFormula, Piece>): boolean =>
    ours.latex.split("/").length !== theirs.text.split("/").length;
  // `a/b` is another way to write a fraction.
  const remaining = all.some(mayBeSlash) ? find(true).filter(({ slight }) => !slight) : [];
  return all
    .filter((each) => !mayBeSlash(each) || remaining.some(({ theirs }) => theirs === each.theirs))
    .filter((each, i, kept) => kept.findIndex(({ theirs }) => theirs === each.theirs) === i);
}

function quoted(latex: string): string {
  const tidy = latex.replace(/\s+/g, " ").trim();
  return `"${tidy.length > LONGEST_QUOTE ? `${tidy.slice(0, LONGEST_QUOTE)}…` : tidy}"`;
}
