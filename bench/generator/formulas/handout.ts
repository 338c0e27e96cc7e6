// A page of notes, or a few slides, with formulas among prose.
import { capitalised, clause, list, NOUNS, phrase, sentence, title } from "../content/words.ts";
import { range } from "../model.ts";
import type { Random } from "../random.ts";
import { formula } from "./grammar.ts";
import type { Tree } from "./tree.ts";

export type Style = "italic" | "bold" | "code" | "raised";
export type Run = string | { text: string; style: Style } | { formula: Tree };
export type Display = { type: "display"; formula: Tree; number?: string };
export type Block =
  | { type: "heading" | "paragraph" | "footnote"; runs: Run[] }
  | { type: "bullets"; items: Run[][] }
  | { type: "table"; rows: Run[][][]; ruled: boolean }
  | Display;

export interface Handout {
  /** Each starts with its heading. */
  pages: Block[][];
  /** Of the text, in points. */
  size: number;
  justified: boolean;
}

const OPENERS = list("Suppose that|Recall that|We write|Note that|Consider|Assume|It follows that|Here we use|Take");
const LINKS = list("and hence|together with|provided that|rather than|which gives|as well as");
const LEAD_INS = list("This gives|We obtain|By definition,|After one more step,|The result is|In general we have");
const CODE = list("x_max = a[i] + 1|sum(xs) / n|y = f(x)|i <= n - 1|2^k|echo $HOME|np.sqrt(x**2)");
const ITALICS = list("a priori|in vitro|et al.|ad hoc|convex|unbiased|if and only if");

const raised = (text: string): Run => ({ text, style: "raised" });

/** A sentence with something that a reader of PDFs could take for mathematics. */
function decoy(random: Random): Run[] {
  const noun = random.pick(NOUNS);
  const [unit, power] = [random.pick(["m", "km", "cm"]), random.pick(["2", "3"])];
  const [rank, ending] = random.pick([
    ["1", "st"],
    ["2", "nd"],
    ["3", "rd"],
    ["19", "th"],
  ]);
  const area = random.chance(0.5) ? raised(power) : power === "2" ? "²" : "³";
  return random.pick<Run[]>([
    [`The ${noun} covers ${random.int(12, 900)} ${unit}`, area, " in all."],
    [`See the ${rank}`, random.chance(0.5) ? raised(ending) : ending, ` edition for the ${noun}.`],
    [`Each ${noun} costs $${random.int(2, 40)}, or $${random.int(41, 99)}.50 with ${random.int(5, 20)}% tax.`],
    ["The program has ", { text: random.pick(CODE), style: "code" }, " in its loop."],
    ["The text says ", { text: random.pick(ITALICS), style: "italic" }, ` of this ${noun}.`],
    [
      { text: `${random.pick(list("Theorem|Lemma|Example"))} ${random.int(1, 9)}.`, style: "bold" },
      " ",
      { text: sentence(random), style: "italic" },
    ],
    [`Plan B has one ${noun} (see part ${random.int(1, 9)}) and/or an I/O test.`],
  ]);
}

function statement(random: Random, formulas: number): Run[] {
  const inline = (): Run => ({ formula: formula(random, "inline") });
  const start = random.chance(0.6) ? random.pick(OPENERS) : `${capitalised(clause(random))} for`;
  const more = range(formulas - 1).flatMap(() => [` ${random.pick(LINKS)} `, inline()]);
  return [
    `${start} `,
    inline(),
    ...more,
    random.pick([".", `, where ${clause(random)}.`, ` in the ${phrase(random)}.`]),
  ];
}

function heading(random: Random): Block {
  const runs: Run[] = random.chance(0.6)
    ? [`${capitalised(phrase(random))} of `, { formula: formula(random, "short") }]
    : [title(random)];
  return { type: "heading", runs };
}

const bullets = (random: Random, count: number): Block => ({
  type: "bullets",
  items: [...range(count).map(() => statement(random, 1)), decoy(random)],
});

function table(random: Random): Block {
  const header = list("Quantity|Expression|Count").map((text): Run[] => [{ text, style: "bold" }]);
  const rows = random
    .sample(NOUNS, 3)
    .map((noun): Run[][] => [[capitalised(noun)], [{ formula: formula(random, "short") }], [`${random.int(1, 500)}`]]);
  return { type: "table", rows: [header, ...rows], ruled: random.chance(0.5) };
}

/** Makes displayed formulas with the words that lead to them. Some handouts number them. */
function displays(random: Random): (before?: Run[]) => Block[] {
  const [share, chapter] = [random.pick([0, 0.6, 1]), random.pick(["", `${random.int(1, 9)}.`])];
  let count = random.int(0, 12);
  return (before = []) => [
    { type: "paragraph", runs: [...before, random.pick(LEAD_INS)] },
    {
      type: "display",
      formula: formula(random, "displayed"),
      number: random.chance(share) ? `${chapter}${++count}` : undefined,
    },
  ];
}

function notes(random: Random): Block[] {
  const display = displays(random);
  const mark = raised(String(random.int(1, 9)));
  const parts: (() => Block[])[] = [
    () => display([...statement(random, 2), " ", ...decoy(random), " "]),
    () => display([`${capitalised(clause(random))}.`, mark, " ", ...statement(random, 1), " "]),
    () => display([...decoy(random), " ", ...statement(random, random.int(1, 2)), " "]),
    () => [...display(), ...display()],
    () => [bullets(random, random.int(2, 3))],
    () => (random.chance(0.6) ? [table(random)] : [heading(random), ...display([...statement(random, 1), " "])]),
  ];
  const footnote: Block = { type: "footnote", runs: [mark, `${capitalised(clause(random))}.`] };
  return [heading(random), ...random.sample(parts, parts.length).flatMap((part) => part()), footnote];
}

function slides(random: Random): Block[][] {
  const display = displays(random);
  return [
    [heading(random), bullets(random, 3), ...display()],
    [heading(random), ...display([...statement(random, 2), " "]), ...display([...decoy(random), " "])],
    [heading(random), table(random), ...display([...statement(random, 1), " "])],
  ];
}

export const handoutOf = (random: Random, onSlides: boolean): Handout => ({
  pages: onSlides ? slides(random) : [notes(random)],
  size: random.pick(onSlides ? [10, 11] : [10, 11, 12]),
  justified: random.chance(0.5),
});

/** The block's texts, none of which runs on into the next. */
export function linesOf(block: Block): Run[][] {
  if (block.type === "bullets") return block.items;
  if (block.type === "table") return block.rows.flat();
  return block.type === "display" ? [] : [block.runs];
}
