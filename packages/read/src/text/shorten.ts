/** One line of at most so many characters, without control codes. An ellipsis shows a cut. */
export function shorten(text: string, length: number): string {
  const characters = [...text.replace(/[\s\p{Cc}]+/gu, " ").trim()];
  if (characters.length <= length) return characters.join("");
  const kept = characters.slice(0, length - 1).join("");
  return `${kept.trimEnd()}…`;
}
