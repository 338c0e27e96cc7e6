import { describePages } from "@pdf/core";
import type { Finding } from "@pdf/transcribe";
import { oneLine } from "./wording.ts";

export function faultsOf(findings: readonly Finding[]): Finding[] {
  return findings.filter(({ severity }) => severity === "error");
}

/** Faults come first, so that doubts cannot push them into a later part. */
export function listFindings(findings: readonly Finding[]): string[] {
  const doubts = findings.filter(({ severity }) => severity !== "error");
  return [...faultsOf(findings), ...doubts].map(({ line, severity, pages, message }) => {
    const kind = severity === "error" ? "fault" : "doubt";
    return oneLine(`line ${line}: ${kind}: ${pages ? `${describePages(pages)}: ` : ""}${message}`);
  });
}
