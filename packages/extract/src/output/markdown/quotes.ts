import { escapeText } from "@pdf/transcribe-format";

/** A page's text inside an `[IMAGE]` or `[DESCRIPTION]` line. */
export const inQuotes = (text: string): string => `"${escapeText(text, { lineStart: false })}"`;
