// The one form of a formula. The grammar builds it, and each writer spells it for its producer.

export type Alphabet = "bold" | "blackboard" | "script" | "fraktur" | "upright";
export type Accent = "hat" | "bar" | "tilde" | "vec" | "dot" | "ddot" | "overline";
export type Opening = keyof typeof CLOSINGS;

export type Tree =
  | { type: "row"; items: Tree[] }
  /** A letter, a number or a sign, in Unicode. */
  | { type: "atom"; text: string; alphabet?: Alphabet }
  | { type: "function"; name: string }
  | { type: "text"; text: string }
  | { type: "space"; wide: boolean }
  | Scripts
  | { type: "fraction" | "binomial"; over: Tree; under: Tree }
  | { type: "root"; body: Tree; index?: Tree }
  | { type: "accent"; accent: Accent; body: Tree }
  | { type: "brace"; side: "over" | "under"; body: Tree; label: Tree }
  | { type: "fence"; opening: Opening; body: Tree }
  | { type: "matrix"; opening: "(" | "[" | "|"; rows: Tree[][] }
  | { type: "cases" | "aligned"; rows: [Tree, Tree][] };

export interface Scripts {
  type: "scripts";
  base: Tree;
  sub?: Tree;
  sup?: Tree;
}

export const CLOSINGS = { "(": ")", "[": "]", "{": "}", "|": "|", "‖": "‖", "⟨": "⟩", "⌊": "⌋", "⌈": "⌉" };

export const isLargeOperator = (tree: Tree): boolean => tree.type === "atom" && /^[∑∏⋃⋂∫∬∮]$/.test(tree.text);
export const isPrime = (tree: Tree): boolean => tree.type === "atom" && tree.text === "′";

/** Whether a displayed formula sets this base's scripts below and above it. */
export function takesLimits(base: Tree): boolean {
  if (base.type === "function") return /^(lim|max|min|sup|inf)$/.test(base.name);
  return base.type === "atom" && /^[∑∏⋃⋂]$/.test(base.text);
}

/** Whether brackets around it have to grow. */
export function isTall(tree: Tree): boolean {
  if (tree.type === "row") return tree.items.some(isTall);
  if (tree.type === "scripts") return isTall(tree.base);
  if ("body" in tree) return isTall(tree.body);
  return "over" in tree || "rows" in tree || isLargeOperator(tree);
}
