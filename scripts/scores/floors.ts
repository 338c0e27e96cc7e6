import type { Scores } from "./measure.ts";

/** By measure, the lowest score that a set of the corpus may have. */
export type Floors = Record<string, number>;

export interface Verdict {
  holds: boolean;
  line: string;
}

/** A measure that has a floor and no score fails. */
export function judgeScores(set: string, scores: Scores, floors: Floors): Verdict[] {
  return Object.entries(floors).map(([name, floor]) => {
    const score = scores[name];
    const holds = typeof score === "number" && score >= floor;
    const standing = holds ? "floor" : "UNDER its floor of";
    return { holds, line: `${set} ${name}: ${score?.toFixed(5) ?? "no score"}, ${standing} ${floor}` };
  });
}
