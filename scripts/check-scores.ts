// Fails where a score on the corpus is under its floor. Arguments name the sets to measure; by default, all.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Floors, judgeScores } from "./scores/floors.ts";
import { measure } from "./scores/measure.ts";
import { root } from "./setup.mjs";

const FLOORS_FILE = "bench/floors.json";

function checkScores(corpus: string, named: string[]): boolean {
  const floors: Record<string, Floors> = JSON.parse(readFileSync(join(root, FLOORS_FILE), "utf8"));
  const verdicts = (named.length > 0 ? named : Object.keys(floors)).flatMap((set) => {
    const own = floors[set];
    if (!own) throw new Error(`${FLOORS_FILE} has no set ${set}: use one of ${Object.keys(floors).join(", ")}`);
    const judged = judgeScores(set, measure(corpus, set), own);
    for (const { line } of judged) console.log(line);
    return judged;
  });
  return verdicts.every(({ holds }) => holds);
}

const corpus = process.env.PDF_CORPUS;
if (!corpus) console.log("skipped: set PDF_CORPUS to the corpus folder");
else if (!checkScores(resolve(corpus), process.argv.slice(2))) {
  console.error(`A score is under its floor in ${FLOORS_FILE}.`);
  process.exitCode = 1;
}
