const SEVERITY = {
  encoding: "error",
  "header-shape": "error",
  "page-order": "error",
  "page-overlap": "error",
  "missing-section": "error",
  "title-one-line": "error",
  "end-rule": "error",
  "stray-text": "error",
  "no-blocks": "error",
  "page-gap": "error",
  "page-unexpected": "error",
  "heading-level": "error",
  "unescaped-structure": "error",
  "unclosed-fence": "error",
  "description-placement": "error",
  "description-missing": "warning",
  "note-filled": "warning",
} as const;

export interface TranscriptFault {
  /** Line of the file, from 1. */
  line: number;
  rule: keyof typeof SEVERITY;
  severity: "error" | "warning";
  message: string;
}

/** The structure of a transcript is broken. `faults` holds every fault that stopped the parser. */
export class TranscriptError extends Error {
  override readonly name = "TranscriptError";
  readonly code = "invalid_transcript";
  readonly faults: readonly TranscriptFault[];

  constructor(faults: readonly TranscriptFault[]) {
    const [first] = faults;
    const more = faults.length > 1 ? ` (and ${faults.length - 1} more)` : "";
    super(`not a valid transcript${first ? `: line ${first.line}: ${first.message}` : ""}${more}`);
    this.faults = faults;
  }
}

/** A fault on the line with this zero-based index. */
export function faultAt(index: number, rule: TranscriptFault["rule"], message: string): TranscriptFault {
  return { line: index + 1, rule, severity: SEVERITY[rule], message };
}

export function inLineOrder(faults: readonly TranscriptFault[]): TranscriptFault[] {
  return faults.toSorted((a, b) => a.line - b.line);
}
