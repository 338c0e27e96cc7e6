// The shapes of formulas in courses on analysis, algebra, probability, logic, computing and physics. They look right,
// but few are true.
import { range } from "../model.ts";
import type { Random } from "../random.ts";
import { accented, aligned, binom, brace, cases, fence, frac, m, matrix, root, styled, text } from "./notation.ts";
import { Terms } from "./terms.ts";
import type { Tree } from "./tree.ts";

type Rule = (t: Terms) => Tree;

const EXPECTATION = styled("blackboard", "E");
const script = ({ random }: Terms): Tree => styled("script", random.pick([..."ABCDFHLMNOPS"]));
const fraktur = ({ random }: Terms): Tree => styled("fraktur", random.pick([..."abghmpS"]));
const label = ({ random }: Terms): Tree => text(random.pick(["in", "out", "eff", "new", "total", "ref"]));
const sumOver = (t: Terms): Tree => m`∑_{${t.i}=${t.any("0|1")}}^${t.any(`${t.n}|${t.n}|∞|${t.n}−1`)}`;
const integral = (t: Terms): Tree => t.any(`∫|∫_0^1|∫_${t.a}^${t.b}|∫_0^∞|∫_{−∞}^∞|∫_0^{2π}|∫_Ω`);
const partial = (over: string, under: string): Tree => frac(`∂ ${over}`, `∂ ${under}`);

/** Short enough for a heading or a table's cell. */
const SHORT: Rule[] = [
  (t) => m`${t.x}_${t.index()}`,
  (t) => m`${t.p} ${t.relation()} ${t.decimal()}`,
  (t) => m`${t.f}(${t.x}, ${t.y})`,
  (t) => m`${t.numbers()}^${t.any(`2|${t.n}|${t.n}×d`)}`,
  (t) => m`${t.any("O|Θ|Ω")}(${t.any("n log n|n^2|2^n|log^2 n|n^{3/2}|m+n")})`,
  (t) => m`${t.A}^${t.any("−1|T|∗")} ${t.vector(t.x)}`,
  (t) => m`${script(t)}_${t.i}(${t.p})`,
  (t) => m`${t.any("χ|σ|L|R")}^2_${t.any(`${t.n}|${t.n}−1`)}`,
  (t) => m`${accented(t.random.pick(["hat", "bar", "tilde"]), t.p)}_${t.n}`,
  (t) => frac(t.monomial(), t.count()),
  (t) => root(t.monomial()),
  (t) => t.sum(0),
];

const INLINE: Rule[] = [
  (t) => m`${t.any(`${t.x}|${t.n}|${t.p}|${t.A}`)}`,
  (t) => m`${t.f}(${t.x}) = ${t.sum(1)}`,
  (t) => m`${t.variable()} ${t.relation()} ${t.term(1)}`,
  (t) => m`${t.term(1)} ${t.relation()} ${t.any("0|1|ε")}`,
  (t) => m`${t.vector(t.x)} ∈ ${t.numbers()}^${t.n}`,
  (t) => m`${t.f} : ${t.numbers()}^${t.n} → ${t.numbers()}`,
  (t) => m`${t.x}_1, …, ${t.x}_${t.n}`,
  (t) => m`0 ${t.any("<|≤")} ${t.variable()} ${t.any("<|≤")} ${t.any("1|π|2^k")}`,
  (t) => m`${t.x} ${t.any("∈|∉")} [${t.any("0|−1|−π")}, ${t.b}]`,
  (t) => m`${sumOver(t)} ${t.a}_${t.i} ${t.x}^${t.i}`,
  (t) => m`${integral(t)} ${t.f}(${t.x}) ${t.differential(t.x)}`,
  (t) => m`lim_{${t.n}→∞} ${t.a}_${t.n} = ${t.any("0|1|L|e")}`,
  (t) => m`X ∼ ${styled("script", "N")}(${t.any("0|μ|μ_0")}, ${t.p}^2)`,
  (t) => m`P(${t.A} ∣ ${t.B}) ${t.relation()} ${frac(1, t.count())}`,
  (t) => m`${EXPECTATION}[${t.A}^2] ${t.relation()} Var(${t.A})`,
  (t) => m`${t.A} ${t.any("∪|∩|×|⊕")} ${t.B} ${t.any("⊆|⊂|=|≠")} ${t.any("Ω|∅|E_1")}`,
  (t) => m`${accented("overline", `${t.A} ${t.random.pick(["∪", "∩", "+"])} ${t.B}`)} ∈ ${script(t)}`,
  (t) => fence("{", m`${t.x} ∈ ${t.numbers()} ∣ ${t.monomial()} ${t.relation()} 1`),
  (t) => m`∀ ${t.x} ~ ∃ ${t.y} ~ (P(${t.x}) ${t.any("∧|∨|⇒|⇔")} ¬ Q(${t.y}))`,
  (t) => m`${fence("‖", m`${t.vector(t.x)} − ${t.vector(t.y)}`)}_${t.any("1|2|∞")} ≤ ε`,
  (t) => m`⟨${t.x}, ${t.A} ${t.y}⟩ ${t.relation()} 0`,
  (t) => m`${t.any("det|tr|rank|dim|ker")}(${t.A} − λ I)`,
  (t) => m`${fraktur(t)} ${t.any("⊂|⊆|⊗")} ${fraktur(t)}_${t.i}`,
  (t) => m`${accented("vec", t.random.pick([..."Fvp"]))} = ${t.a} ${accented("vec", t.random.pick([..."aur"]))}`,
  (t) => m`${t.A}_${label(t)} ≈ ${t.decimal()} × 10^{${t.any("|−")} ${t.count()}}`,
  (t) => m`${t.i} = ${fence(t.random.pick(["⌊", "⌈"]), t.any("n/2|log_2 n|m/k"))}`,
  (t) => m`(${t.f} ${t.any("∘|∗")} ${t.g})(${t.x})`,
  (t) => m`${t.vector(t.p)}^{(${t.i})} ${t.any("⊥|∝|≡")} ${t.vector(t.x)}_${t.j}`,
];

function grid(t: Terms, rows: number, columns: number, opening: "(" | "[" | "|" = t.random.pick(["(", "["])): Tree {
  const entry = t.random.pick<(row: number, column: number) => Tree>([
    (row, column) => m`${t.a}_${`${row + 1}${column + 1}`}`,
    () => m`${t.any("||−")} ${t.random.int(1, 12)}`,
    (row, column) => (row === column ? t.sum(0) : t.any(`0|1|−${t.b}`)),
    () => t.any(`cos ${t.p}|sin ${t.p}|−sin ${t.p}|0`),
  ]);
  return matrix(
    opening,
    range(rows).map((row) => range(columns).map((column) => entry(row, column))),
  );
}

function dottedMatrix({ a, n, A }: Terms): Tree {
  const rows = [
    [`${a}_11`, "⋯", `${a}_{1 ${n}}`],
    ["⋮", "⋱", "⋮"],
    [`${a}_{${n} 1}`, "⋯", `${a}_{${n} ${n}}`],
  ];
  return m`${A} = ${matrix("[", rows)}`;
}

function piecewise(t: Terms): Tree {
  const when = (relation: string): Tree => m`${text("if ")} ${t.x} ${relation} ${t.any(`0|1|${t.a}`)}`;
  const middle = range(t.random.int(0, 1)).map((): [Tree, Tree] => [t.sum(0), when("=")]);
  return m`${t.f}(${t.x}) = ${cases([t.term(1), when(">")], ...middle, [t.any("0|1|−1"), text("otherwise")])}`;
}

function steps(t: Terms): Tree {
  const later = range(t.random.int(1, 2)).map((): [Tree, Tree] => [m``, m`${t.any("=|=|≤")} ${t.sum(1)}`]);
  return aligned([t.any(`${t.f}(${t.x})|S_${t.n}|Var(${t.A})`), m`= ${t.sum(1)}`], ...later);
}

function braced(t: Terms): Tree {
  const [first = "", second = ""] = t.random.sample(["bias", "noise", "data term", "penalty", "drift"], 2);
  const side = t.random.pick(["under", "over"]);
  return m`${script(t)}(${t.p}) = ${brace("under", t.sum(0), text(first))} + ${brace(side, t.sum(0), text(second))}`;
}

const DISPLAYED: Rule[] = [
  (t) => m`${t.f}(${t.x}) = ${t.sum(2)}`,
  (t) => m`${t.term(2)} ${t.relation()} ${t.sum(1)}`,
  (t) => m`${t.x}_{1,2} = ${frac(m`−${t.b} ± ${root(t.sum(0))}`, m`${t.count()} ${t.a}`)}`,
  (t) => m`${sumOver(t)} ${t.term(1)} ${t.relation()} ${frac(t.sum(0), t.count())}`,
  (t) =>
    m`${t.f}(${t.x}) = ${sumOver(t)} ${frac(`(−1)^${t.i}`, m`(${t.any(`2${t.i}|${t.i}+1`)})!`)} ${t.x}^${t.exponent()}`,
  (t) => m`${t.A} = ${sumOver(t)} ∑_{${t.j} ${t.any("≠|<|≥")} ${t.i}} w_{${t.i} ${t.j}} ${t.term(1)}`,
  (t) => m`L(${t.p}) = ∏_{${t.i}=1}^${t.n} ${t.p}^{${t.x}_${t.i}} (1−${t.p})^{1−${t.x}_${t.i}}`,
  (t) => m`${integral(t)} ${t.term(2)} ${t.differential(t.x)} = ${t.term(1)}`,
  (t) => m`${t.any("∬_D|∫_0^1 ∫_0^1")} ${t.term(1)} ${t.differential(t.x)} ${t.differential(t.y)} ${t.relation()} π`,
  (t) => m`∮_${t.any("C|Γ|{∂ S}")} ${t.vector("F")} ⋅ d ${t.vector("r")} = ${t.term(1)}`,
  (t) => m`lim_{${t.x} → ${t.any("0|∞|0^+|1")}} ${frac(t.sum(1), t.monomial())} = ${t.count()}`,
  (t) => m`${frac("d", `d ${t.x}`)} [${t.sum(1)}] = ${t.term(1)}`,
  (t) => m`${partial(t.f, t.y)} = ${t.p} ${frac(`∂^2 ${t.f}`, `∂ ${t.x}^2`)} ${t.sign()} ${t.term(1)}`,
  (t) => m`${accented("ddot", t.x)} + ${t.count()} ${t.p} ${accented("dot", t.x)} + ω_0^2 ${t.x} = ${t.term(1)}`,
  (t) => m`∇ ${t.any("×|⋅")} ${accented("vec", t.random.pick([..."EBu"]))} = −${frac(m`ℏ ${t.monomial()}`, "ε_0")}`,
  (t) => m`P(${t.A} = ${t.i}) = ${binom(t.n, t.i)} ${t.p}^${t.i} (1−${t.p})^{${t.n}−${t.i}}`,
  (t) => m`${t.f}(${t.x}) = ${frac(1, root(`2π ${t.p}^2`))} exp(−${frac(m`(${t.sum(0)})^2`, `2${t.p}^2`)})`,
  (t) => m`P(${t.A}_${t.i} ∣ ${t.B}) = ${frac(`P(${t.B} ∣ ${t.A}_${t.i})`, `∑_${t.j} P(${t.A}_${t.j})`)}`,
  (t) => m`P(${t.any("⋃|⋂")}_{${t.i}=1}^${t.n} ${t.A}_${t.i}) ≤ ${sumOver(t)} P(${t.A}_${t.i})`,
  (t) => m`${EXPECTATION}_{${t.x} ∼ ${script(t)}}[${t.sum(1)}] ${t.relation()} Cov(${t.A}, ${t.B})`,
  (t) => m`s = ${root(m`${frac(1, `${t.n}−1`)} ${sumOver(t)} (${t.x}_${t.i} − ${accented("bar", t.x)})^2`)}`,
  (t) => m`${t.any("min|max|sup|inf")}_{${t.x} ∈ ${script(t)}} ${t.term(1)} + λ ${fence("‖", t.vector(t.x))}_2^2`,
  (t) => m`${t.vector(t.p)}^{(${t.i}+1)} ← ${t.vector(t.p)}^{(${t.i})} − ${t.a} ∇ ${script(t)}(${t.variable()})`,
  (t) => m`${t.sum(1)} ${t.relation()} 0 ~~ ${text(t.random.pick(["for all ", "whenever "]))} ${t.x} ∈ ${t.numbers()}`,
  (t) => m`T(${t.n}) = ${t.count()} T(${frac(t.n, 2)}) + 2^{2^{${t.i}_${t.any(`1|${t.j}`)}}}`,
  (t) => m`${t.y} = ${frac(1, m`1 + ${frac(t.monomial(), t.sum(0))}`)}`,
  (t) => m`${t.x}^${t.n} = ${brace("over", m`${t.x} ⋅ ${t.x} ⋯ ${t.x}`, m`${t.n} ${text(" times")}`)}`,
  (t) => m`${t.A} = ${grid(t, t.random.int(2, 3), t.random.int(2, 4))}`,
  (t) => m`${grid(t, 2, 2)} ${matrix("(", [[t.x], [t.y]])} = ${t.p} ${t.vector("b")}`,
  (t) => m`det ${t.A} = ${grid(t, 2, 2, "|")} = ${t.sum(0)}`,
  (t) => aligned([t.sum(0), m`= ${t.count()}`], [t.sum(0), m`= ${t.term(1)}`]),
  dottedMatrix,
  piecewise,
  piecewise,
  steps,
  steps,
  braced,
];

export const RULES = { short: SHORT, inline: [...INLINE, ...SHORT], displayed: DISPLAYED };

export const formula = (random: Random, place: keyof typeof RULES): Tree =>
  random.pick(RULES[place])(new Terms(random));
