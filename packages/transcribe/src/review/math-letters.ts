// Chromium and Safari know only "normal" of MathML's variants, and want the others as Unicode's own letters.

const CAPITAL_A: Record<string, number> = {
  bold: 0x1d400,
  "bold-italic": 0x1d468,
  script: 0x1d49c,
  fraktur: 0x1d504,
  "double-struck": 0x1d538,
  "sans-serif": 0x1d5a0,
  monospace: 0x1d670,
};
/** These had their places before the alphabets were added. */
const EARLIER: Record<string, string> = { script: "ℬℰℱℋℐℒℳℛℯℊℴ", fraktur: "ℭℌℑℜℨ", "double-struck": "ℂℍℕℙℚℝℤ" };
const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

export function withUnicodeLetters(mathMl: string): string {
  return mathMl.replace(/<mi mathvariant="([a-z-]+)">([A-Za-z]+)</g, (whole, variant: string, letters: string) => {
    const start = CAPITAL_A[variant];
    if (start === undefined) return whole;
    const styled = (letter: string): string =>
      [...(EARLIER[variant] ?? "")].find((each) => each.normalize("NFKC") === letter) ??
      String.fromCodePoint(start + LETTERS.indexOf(letter));
    return `<mi mathvariant="normal">${[...letters].map(styled).join("")}<`;
  });
}
