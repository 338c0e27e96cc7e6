import type { Random } from "../random.ts";
import { accented, fence, frac, m, root, styled } from "./notation.ts";
import type { Tree } from "./tree.ts";

/** The letters of one formula, and expressions in them that nest to a given depth. */
export class Terms {
  readonly random: Random;
  /** Variables. */
  readonly x: string;
  readonly y: string;
  /** Functions. */
  readonly f: string;
  readonly g: string;
  /** Constants. */
  readonly a: string;
  readonly b: string;
  /** Indices, and their bound. */
  readonly i: string;
  readonly j: string;
  readonly n: string;
  /** Matrices or sets. */
  readonly A: string;
  readonly B: string;
  /** A Greek parameter. */
  readonly p: string;
  readonly #d: Tree;

  constructor(random: Random) {
    const pair = (pairs: string): [string, string] => {
      const letters = random.pick(pairs.split(" "));
      return [letters.charAt(0), letters.charAt(1)];
    };
    this.random = random;
    [this.x, this.y] = pair("xy xy xz ts uv zw ry");
    [this.f, this.g] = pair("fg fg gh FG hf φψ pq");
    [this.a, this.b] = pair("ab ab cd αβ bc");
    [this.i, this.j] = pair("ij ij kj jk kℓ");
    [this.A, this.B] = pair("AB AB MQ ST UV XY");
    this.n = random.pick([..."nnnNmK"]);
    this.p = random.pick([..."θθλλμσγηρτωξνδ"]);
    this.#d = random.chance(0.3) ? styled("upright", "d") : m`d`;
  }

  /** Only the chosen rule is run. */
  oneOf(...rules: (() => Tree)[]): Tree {
    return this.random.pick(rules)();
  }

  /** One of the alternatives that `|` separates, in the notation of `m`. */
  any(alternatives: string): Tree {
    return m`${this.random.pick(alternatives.split("|"))}`;
  }

  count(): Tree {
    return m`${this.random.int(2, this.random.pick([4, 9, 24]))}`;
  }

  decimal(): Tree {
    return m`${this.random.between(0.01, this.random.pick([1, 10])).toFixed(this.random.int(2, 3))}`;
  }

  sign(): Tree {
    return this.any("+|−");
  }

  relation(): Tree {
    return this.any("=|=|=|≤|≥|<|>|≈|≠");
  }

  index(): Tree {
    const { i, j, n } = this;
    return this.any(`${i}|${i}|${n}|0|1|2|${i}+1|${n}−1|${i} ${j}|${i},${j}|${n}_${i}`);
  }

  exponent(): Tree {
    const { i, n, p } = this;
    return this.any(`2|2|2|3|${n}|${i}|−1|${n}−1|2${i}+1|1/2|${p}|${n}^2`);
  }

  numbers(): Tree {
    return styled("blackboard", this.random.pick([..."RRRCZNQ"]));
  }

  vector(letter: string): Tree {
    return styled("bold", letter);
  }

  variable(): Tree {
    const letter = this.random.pick([this.x, this.x, this.y, this.p]);
    return this.oneOf(
      () => m`${letter}`,
      () => m`${letter}`,
      () => m`${letter}_${this.index()}`,
      () => (this.random.chance(0.5) ? accented(this.random.pick(["hat", "bar", "tilde"]), letter) : m`${letter}`),
    );
  }

  monomial(): Tree {
    const factor = this.any(`||${this.a}|${this.b}_${this.i}|${this.random.int(2, 9)}`);
    return this.random.chance(0.5)
      ? m`${factor} ${this.variable()}^${this.exponent()}`
      : m`${factor} ${this.variable()}`;
  }

  /** A product, with no sign between its parts. */
  term(depth: number): Tree {
    if (depth === 0) return this.monomial();
    const inner = (): Tree => this.sum(depth - 1);
    return this.oneOf(
      () => this.monomial(),
      () => frac(inner(), this.term(depth - 1)),
      () => frac(this.any(`1|${this.a}|${this.x}^2`), inner()),
      () => m`${frac(1, this.count())} ${this.variable()}`,
      () => root(inner(), this.random.chance(0.2) ? this.any(`3|${this.n}`) : undefined),
      () => m`(${inner()})^${this.exponent()}`,
      () => m`${this.any("sin|cos|tan|log|ln|exp|tanh")}(${inner()})`,
      () => m`${this.any("sin|cos|sin^2|cos^2|ln|log_2")} ${this.variable()}`,
      () => m`${this.any(`|${this.a}`)} e^{−${this.monomial()}}`,
      () => m`${this.any(`${this.f}|${this.g}|${this.f}^′|${this.g}_${this.i}`)}(${this.variable()})`,
      () => fence("|", this.sum(0)),
    );
  }

  /** Two different terms with a sign between them. */
  sum(depth: number): Tree {
    const first = this.term(depth);
    const second = this.random.chance(0.3) ? this.any(`1|${this.b}|${this.random.int(2, 12)}`) : this.term(depth);
    return m`${first} ${this.sign()} ${JSON.stringify(first) === JSON.stringify(second) ? 1 : second}`;
  }

  /** The differential of a variable, with an italic or an upright d. */
  differential(variable: string): Tree {
    return m`~ ${this.#d} ${variable}`;
  }
}
