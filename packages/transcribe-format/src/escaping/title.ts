import { escapeText } from "../markdown/escape-text.ts";
import { BLANK_MARK, NO_TITLE } from "../syntax.ts";
import { protectFragile, toReference } from "./references.ts";

const ESCAPE = /\\([!-/:-@[-`{-~])|&#(\d{1,7}|[xX][\dA-Fa-f]{1,6});|&(amp|lt|gt|quot);/g;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"' };
const LAST_CODE_POINT = 0x10ffff;

export function encodeTitle(title: string | null): string {
  if (title === null) return NO_TITLE;
  if (title === "") return BLANK_MARK;
  if (title === NO_TITLE) return NO_TITLE.replace("_", "\\_");
  return protectFragile(escapeText(title)).replace(/^\s|\s$/g, toReference);
}

export function decodeTitle(line: string): string | null {
  const text = line.trim();
  if (text === NO_TITLE) return null;
  if (text === BLANK_MARK) return "";
  return text.replace(ESCAPE, (whole, punctuation?: string, digits?: string, entity?: string) => {
    if (digits === undefined) return punctuation ?? ENTITIES[entity ?? ""] ?? whole;
    const codePoint = Number(`0${digits}`);
    return codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : whole;
  });
}
