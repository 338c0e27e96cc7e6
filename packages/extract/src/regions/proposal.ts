import { boxes } from "@pdf/core";
import type { Placed } from "../model/analysis.ts";
import type { Reading } from "../model/blocks.ts";
import type { Line } from "../text/lines/line.ts";

/** A claim that some of the page is one thing. Detectors do not know of each other. */
export interface Proposal extends Reading {
  /** The text that it explains. */
  phrases: readonly Line[];
  /** It still holds for the rest when another reading takes a part. A table or a formula stands or falls whole. */
  divisible?: boolean;
  /** Its content. Without any, its text goes on to the prose stage. */
  placed?: Placed;
}

/** A reading that makes no block: if it wins, the prose stage sets its text. */
export function readingOf(
  kind: Reading["kind"],
  phrases: readonly Line[],
  confidence: number,
  evidence: string,
): Proposal {
  return { kind, box: boxes.around(phrases), confidence, evidence: [evidence], phrases, divisible: true };
}
