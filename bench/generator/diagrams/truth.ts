// What a diagram says, as a list of facts, and the same as a transcript gives them.
import { nameOf, type Sketch } from "./sketch.ts";

const edgeFact = (from: string, to: string, arrow: boolean, label = ""): string =>
  `${arrow ? `${from} > ${to}` : [from, to].sort().join(" - ")} [${label}]`;
const runFact = (texts: readonly string[]): string => `cells ${texts.join("|")}`;

export function truthOf({ parts, edges, runs }: Sketch): string[] {
  return [
    ...edges.map(({ from, to, arrow, label }) => edgeFact(nameOf(from), nameOf(to), arrow, label)),
    ...runs.map((run) => runFact(run.map(({ text, struck }) => (struck ? "/" : text)))),
    ...parts.flatMap(({ text, double }) => (double ? `double ${text}` : [])),
  ];
}

const all = (text: string, pattern: RegExp): string[][] => [...text.matchAll(pattern)].map(([, ...groups]) => groups);
const END = '(?:the [a-z ]+ of )?"([^"]*)"(?: \\(\\d+\\w\\w\\))?';
const EDGE = new RegExp(`(from|between) ${END} (?:to|and) ${END}(?: \\((?:[^()"]*labelled "([^"]*)")?)?`, "g");

/** Reads the `[DESCRIPTION]` and `[IMAGE]` lines of a block. */
export function factsIn(content: string): string[] {
  const text = all(content, /^(\[(?:DESCRIPTION|IMAGE)\].*)/gm).join("\n");
  const cellOf = (cell: string): string => /"(.*?)"/.exec(cell)?.[1] ?? (cell.includes("struck") ? "/" : "");
  return [
    ...all(text, EDGE).map(([word, from = "", to = "", label]) => edgeFact(from, to, word === "from", label)),
    ...all(text, /\bpointing ([a-z ]+)/g).map(([way]) => `loose arrow ${way}`),
    ...all(text, /(?:left to right|top to bottom): (.*?)\)[;.,\]]/g).map(([cells = ""]) =>
      runFact(cells.split(", ").map(cellOf)),
    ),
    // A table of one column says what a stack of cells does.
    ...all(content, /^((?:\+[-=]+\+\n\|[^|\n]*\|\n)+).*\n```\n.*a table of/gm).map(([grid = ""]) =>
      runFact(all(grid, /\| *(.*?) *\|/g).flat()),
    ),
    ...all(text, /double borders? \((.*?)\)/g).flatMap(([names = ""]) =>
      all(names, /"(.*?)"/g).map(([name]) => `double ${name}`),
    ),
  ];
}

export interface Grade {
  grade: "right" | "not traced" | "wrong";
  missing: string[];
  invented: string[];
}

/** Art must give every fact. A figure that says that it is not traced may leave facts out, but add none. */
export function gradeDiagram(content: string, truth: readonly string[]): Grade {
  const missing = [...truth];
  const isTraced = /^\[DESCRIPTION\]/m.test(content);
  const invented = factsIn(content).filter((fact) => {
    const at = missing.findIndex((known) => known === fact || (!isTraced && known.replace(/\[.*/, "[]") === fact));
    return at < 0 || missing.splice(at, 1).length === 0;
  });
  const isMarked = /^\[IMAGE\]/m.test(content);
  const grade =
    invented.length > 0 ? "wrong" : isTraced && missing.length === 0 ? "right" : isMarked ? "not traced" : "wrong";
  return { grade, missing, invented };
}
