import { escapeText } from "@pdf/transcribe-format";

/** A page's text inside an `[IMAGE]` or `[DESCRIPTION]` line. */
export function inQuotes(text: string): string {
  return `"${escapeText(text, { lineStart: false })}"`;
}

/** Such as `a, b and c`. */
export function listed(parts: readonly string[]): string {
  return parts.length < 2 ? parts.join("") : `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}`;
}
