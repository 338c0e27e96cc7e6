import { describePages } from "@pdf/core";
import type { Finding } from "@pdf/transcribe";
import { printable } from "./terminal.ts";

/** A line for each finding, which starts as editors expect of a place in a file. */
export function listFindings(file: string, findings: readonly Finding[]): string[] {
  return findings.map(({ line, severity, pages, message }) => {
    const kind = severity === "error" ? "fault" : "doubt";
    return printable(`${file}:${line}: ${kind}: ${pages ? `${describePages(pages)}: ` : ""}${message}`);
  });
}
