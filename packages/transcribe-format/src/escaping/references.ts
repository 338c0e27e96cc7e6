/**
 * The printer's last resort is a numeric character reference with a capital X, such as `&#X23;`. Viewers show the
 * character, and hardly anyone else spells references that way, so other escapes can pass through untouched.
 */
const REFERENCE = /&#X(0*)(0|[1-9A-F][\dA-F]{0,3});/g;

/** Controls, line separators, byte-order marks and lone surrogates: files and line-based readers do not keep them. */
const FRAGILE = /(?![\t\n])[\p{Cc}\p{Cs}\u2028\u2029\uFEFF]/gu;

export function toReference(character: string): string {
  return `&#X${character.charCodeAt(0).toString(16).toUpperCase()};`;
}

export function protectFragile(text: string): string {
  return text.replace(FRAGILE, toReference);
}

/** A reference that the text already holds gains a leading zero, which tells it from ours and shows the same. */
export function padReferences(text: string): string {
  return text.replace(REFERENCE, "&#X0$1$2;");
}

export function resolveReferences(text: string): string {
  return text.replace(REFERENCE, (_, zeros: string, digits: string) =>
    zeros ? `&#X${zeros.slice(1)}${digits};` : String.fromCharCode(Number.parseInt(digits, 16)),
  );
}
