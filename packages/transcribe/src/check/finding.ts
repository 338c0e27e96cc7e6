import type { Box } from "@pdf/core";
import type { TranscriptFault } from "@pdf/transcribe-format";

/** Something wrong with a transcript. An `error` is a fault, and a `warning` a doubt. */
export interface Finding {
  rule:
    | TranscriptFault["rule"]
    | "missing-text"
    | "invented-text"
    | "repeated-text"
    | "wrong-formula"
    | "invalid-latex";
  severity: "error" | "warning";
  /** Of the transcript, from 1. For missing text, that of its block's header. */
  line: number;
  message: string;
  /** The pages that it concerns. */
  pages?: number[];
  /** The passage that is missing, invented or repeated, or the formula that is wrong. */
  text?: string;
  /** Where the passage starts in its line of the transcript, from 1. */
  column?: number;
  /** Where the missing passage's line, or the right formula, stands on the first of the pages. */
  box?: Box;
}

export function isFault({ severity }: Finding): boolean {
  return severity === "error";
}

/** Such as `2 faults and 1 doubt`, or `no faults`. */
export function summarizeFindings(findings: readonly Finding[]): string {
  const faults = findings.filter(isFault).length;
  const counted = (count: number, noun: string): string => `${count || "no"} ${noun}${count === 1 ? "" : "s"}`;
  return counted(faults, "fault") + (findings.length > faults ? `, ${counted(findings.length - faults, "doubt")}` : "");
}

/** A fault, or a doubt if there is a reason for one. */
export function judged(
  rule: Finding["rule"],
  message: string,
  doubt: string | undefined,
): Pick<Finding, "rule" | "severity" | "message"> {
  return doubt ? { rule, severity: "warning", message: `${message} (${doubt})` } : { rule, severity: "error", message };
}
