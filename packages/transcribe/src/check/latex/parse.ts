/** An element of MathML. Only a leaf has text. */
export interface MathNode {
  name: string;
  attributes: string;
  children: MathNode[];
  text: string;
}

/** Gives the formula's tree, or says why it has none. */
export type LatexParser = (latex: string) => MathNode | { error: string };

export type MathMlWriter = (latex: string, isDisplayed: boolean) => string | { error: string };

/** Correct LaTeX that KaTeX lacks. */
const MACROS = {
  "\\mbox": "\\text{#1}",
  "\\textsc": "\\text{#1}",
  "\\textsl": "\\text{#1}",
  "\\ensuremath": "#1",
  "\\label": "\\@firstoftwo{}{#1}",
  "\\mathbbm": "\\mathbb{#1}",
  "\\mathds": "\\mathbb{#1}",
  "\\nicefrac": "{#1}/{#2}",
  "\\sfrac": "{#1}/{#2}",
  "\\hfill": "\\quad",
  "\\AA": "\\text{\\r A}",
  // It takes these for plain letters.
  ...Object.fromEntries([..."ℂℍℕℙℚℝℤ"].map((set) => [set, `\\TextOrMath{}{\\mathbb} ${set.normalize("NFKC")}`])),
};
const OTHER_ENVIRONMENT = /\\(begin|end)\{(?:eqnarray|multline|flalign)\*?\}/g;
const XML = /<(\/?)([a-z]+)([^>]*?)(\/?)>|([^<]+)/g;
const ENTITIES: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#x27;": "'" };
/** No formula on a page is longer, and the parser's time grows faster than the length. */
const LONGEST_FORMULA = 20_000;

export async function loadLatexParser(formulas: readonly string[]): Promise<LatexParser> {
  const toMathMl = await loadMathMlWriter(formulas);
  return (latex) => {
    const xml = toMathMl(latex, true);
    return typeof xml === "string" ? treeOf(xml) : xml;
  };
}

/** KaTeX takes a while to load, so this is called only once a formula has to be parsed. */
export async function loadMathMlWriter(formulas: readonly string[]): Promise<MathMlWriter> {
  const { default: katex } = await import("katex");
  // This adds the commands of chemistry to KaTeX.
  if (formulas.some((latex) => /\\(?:ce|pu)\b/.test(latex))) await import("katex/contrib/mhchem");
  return (latex, displayMode) => {
    if (latex.length > LONGEST_FORMULA) return { error: `it is longer than ${LONGEST_FORMULA} characters` };
    try {
      // A formula can define macros, which KaTeX adds to the object that it is given.
      const options = { output: "mathml", displayMode, strict: "ignore", macros: { ...MACROS } } as const;
      return katex.renderToString(latex.replace(OTHER_ENVIRONMENT, "\\$1{aligned}"), options);
    } catch (error) {
      return { error: error instanceof katex.ParseError ? error.rawMessage : "it is too intricate to parse" };
    }
  };
}

function treeOf(xml: string): MathNode {
  const root: MathNode = { name: "mrow", attributes: "", children: [], text: "" };
  const open = [root];
  for (const [, close, name = "", attributes = "", empty, text] of xml.matchAll(XML)) {
    const parent = open.at(-1) ?? root;
    if (text) parent.text += text.replace(/&[^;]+;/g, (entity) => ENTITIES[entity] ?? entity);
    else if (close) open.pop();
    else {
      const node: MathNode = { name, attributes, children: [], text: "" };
      parent.children.push(node);
      if (!empty) open.push(node);
    }
  }
  return root;
}

/** KaTeX repeats the source as an annotation. */
export function isHidden({ name }: MathNode): boolean {
  return name === "annotation" || name === "mphantom";
}

const ACCENTS = new Map(
  Object.entries({
    hat: "^ˆ",
    bar: "‾ˉ¯",
    tilde: "~˜",
    arrow: "\u20d7→⇀",
    "left arrow": "←↼",
    "double arrow": "↔",
    dot: "˙",
    "double dot": "¨",
    check: "ˇ",
    breve: "˘",
    acute: "ˊ",
    grave: "ˋ",
    ring: "˚",
    brace: "⏞⏟⎴⎵⏠⏡",
  }).flatMap(([name, marks]) => [...marks].map((mark) => [mark, name] as const)),
);

/** The name of the accent, if the node is one that is set over or under its first child. */
export function accentOf({ name, attributes, children }: MathNode): string | undefined {
  if (name !== "mover" && name !== "munder") return undefined;
  let mark = children[1];
  while (mark?.children.length === 1) mark = mark.children[0];
  const accent = ACCENTS.get(mark?.text ?? "") ?? (/accent(?:under)?="true"/.test(attributes) ? "mark" : undefined);
  return accent === "bar" && name === "munder" ? "underline" : accent;
}
