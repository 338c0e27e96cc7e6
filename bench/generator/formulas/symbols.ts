// Every sign that the grammar may use beyond letters and digits, with its name in LaTeX and in LibreOffice's StarMath.
import type { Tree } from "./tree.ts";

interface Sign {
  latex: string;
  starMath: string;
  /** Whether it stands between two operands. */
  infix: boolean;
}

const signs = (table: string, infix: boolean): [string, Sign][] =>
  table.split(/\s*;\s+/).map((entry) => {
    const [sign = "", latex = sign, starMath = latex.replace("\\", "")] = entry.split(" ");
    return [sign, { latex, starMath, infix }];
  });

const INFIX = String.raw`+; − -; =; <; >; /; ± \pm +-; × \times; ⋅ \cdot; ∘ \circ; ∗ *; ⊕ \oplus; ⊗ \otimes;
  ≤ \le <=; ≥ \ge >=; ≠ \ne <>; ≈ \approx; ≡ \equiv; ∼ \sim; ∝ \propto prop; ∣ \mid divides; ⊥ \perp ortho;
  ∈ \in; ∉ \notin; ⊂ \subset; ⊆ \subseteq; ∪ \cup union; ∩ \cap intersection; ∧ \land and; ∨ \lor or;
  → \to toward; ⇒ \Rightarrow drarrow; ⇔ \Leftrightarrow dlrarrow; ← \leftarrow`;

const OTHERS = String.raw`, , ","; : : ":"; ! ! "!"; ′ \prime "′"; ∞ \infty infinity; ∂ \partial; ∇ \nabla; ∀ \forall;
  ∃ \exists; ¬ \neg; ∅ \emptyset; ℏ \hbar; ℓ \ell ℓ; … \dots dotslow; ⋯ \cdots dotsaxis; ⋮ \vdots dotsvert;
  ⋱ \ddots dotsdown; ∑ \sum; ∏ \prod; ∫ \int; ∬ \iint; ∮ \oint lint; ⋃ \bigcup ⋃; ⋂ \bigcap ⋂;
  α \alpha %ialpha; β \beta %ibeta; γ \gamma %igamma; δ \delta %idelta; ε \varepsilon ε; η \eta %ieta;
  θ \theta %itheta; λ \lambda %ilambda; μ \mu %imu; ν \nu %inu; ξ \xi %ixi; π \pi %ipi; ρ \rho %irho;
  σ \sigma %isigma; τ \tau %itau; φ \varphi φ; χ \chi %ichi; ψ \psi %ipsi; ω \omega %iomega;
  Γ \Gamma %GAMMA; Δ \Delta %DELTA; Θ \Theta %THETA; Λ \Lambda %LAMBDA; Σ \Sigma %SIGMA; Φ \Phi %PHI; Ω \Omega %OMEGA`;

export const SIGNS = new Map([...signs(INFIX, true), ...signs(OTHERS, false)]);

export const isInfix = (tree?: Tree): boolean => tree?.type === "atom" && SIGNS.get(tree.text)?.infix === true;

export const LATEX_FUNCTIONS = new Set("sin cos tan tanh exp log ln det dim ker gcd lim max min sup inf".split(" "));
export const FUNCTIONS = new Set([...LATEX_FUNCTIONS, ..."Var Cov tr rank sgn".split(" ")]);

/** Where each alphabet's A and a lie in Unicode. */
const STARTS = {
  bold: [0x1d400, 0x1d41a],
  script: [0x1d49c, 0x1d4b6],
  fraktur: [0x1d504, 0x1d51e],
  blackboard: [0x1d538, 0x1d552],
} as const;
/** The letters that Unicode had earlier, and so left out of those runs. */
const EARLIER = { bold: "", script: "ℬℰℱℋℐℒℳℛ", fraktur: "ℭℌℑℜℨ", blackboard: "ℂℍℕℙℚℝℤ" };
const BOLD_ITALIC_ALPHA = 0x1d736;

export const isGreek = (letter: string): boolean => /^[α-ω]$/.test(letter);

/** The character for a Latin letter in a mathematical alphabet, or for a small Greek letter in bold. */
export function styledLetter(letter: string, alphabet: keyof typeof STARTS): string {
  const from = (start: number, first: string): string =>
    String.fromCodePoint(start + letter.charCodeAt(0) - first.charCodeAt(0));
  if (isGreek(letter)) return from(BOLD_ITALIC_ALPHA, "α");
  const [capitals, smalls] = STARTS[alphabet];
  const earlier = [...EARLIER[alphabet]].find((character) => character.normalize("NFKC") === letter);
  return earlier ?? (letter < "a" ? from(capitals, "A") : from(smalls, "a"));
}
