// Unicode's mathematical alphabets.

export type Alphabet = "plain" | "script" | "fraktur" | "blackboard" | "sans" | "typewriter";

export interface Letter {
  /** Without its style. */
  text: string;
  alphabet: Alphabet;
  bold: boolean;
  italic: boolean;
}

const LATIN = { start: 0x1d400, letters: 52 };
const GREEK = { start: 0x1d6a8, letters: 58 };
const DIGITS = { start: 0x1d7ce, end: 0x1d7ff };
/** In the order of their blocks, with `b` for bold and `i` for italic. */
const LATIN_STYLES =
  "plain b,plain i,plain bi,script ,script b,fraktur ,blackboard ,fraktur b,sans ,sans b,sans i,sans bi,typewriter ".split(
    ",",
  );
const GREEK_STYLES = "plain b,plain i,plain bi,plain b,plain bi".split(",");
const DIGIT_STYLES = "plain b,blackboard ,sans ,sans b,typewriter ".split(",");
/** These were in Unicode earlier, and leave holes in their blocks. */
const OLDER = { script: "ℬℰℱℋℐℒℳℛℯℊℴ", fraktur: "ℭℌℑℜℨ", blackboard: "ℂℍℕℙℚℝℤ" };
const FIRST = { script: 0x1d49c, fraktur: 0x1d504, blackboard: 0x1d538 };
/** Each Greek block ends with these, which normalising would turn into their common forms. */
const GREEK_VARIANTS = "∂ϵϑϰϕϱϖ";

export type SpecialAlphabet = keyof typeof FIRST;

/** What a character of a mathematical alphabet is. Missing for any other. */
export function readLetter(character: string): Letter | undefined {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x2100 || code > DIGITS.end) return undefined;
  const text = character.normalize("NFKC");
  const styled = (style = "plain i", own = text): Letter => {
    const [alphabet, flags = ""] = style.split(" ") as [Alphabet, string];
    return { text: own, alphabet, bold: flags.includes("b"), italic: flags.includes("i") };
  };
  if (code >= DIGITS.start) return styled(DIGIT_STYLES[Math.floor((code - DIGITS.start) / 10)]);
  if (code >= GREEK.start) {
    const place = code - GREEK.start;
    const variant = GREEK_VARIANTS[(place % GREEK.letters) - (GREEK.letters - GREEK_VARIANTS.length)];
    return styled(GREEK_STYLES[Math.floor(place / GREEK.letters)], variant);
  }
  if (code >= LATIN.start) return styled(LATIN_STYLES[Math.floor((code - LATIN.start) / LATIN.letters)]);
  if (character === "ℎ") return styled();
  const older = Object.entries(OLDER).find(([, letters]) => letters.includes(character));
  return older && styled(older[0]);
}

/** A Latin letter in one of the alphabets that give it another meaning. Any other text stays as it is. */
export function inAlphabet(letter: string, alphabet: SpecialAlphabet): string {
  if (alphabet === "blackboard" && /^\d$/.test(letter)) return String.fromCodePoint(DIGITS.start + 10 + Number(letter));
  if (!/^[A-Za-z]$/.test(letter)) return letter;
  const place = Number.parseInt(letter, 36) - 10 + (letter < "a" ? 0 : LATIN.letters / 2);
  const older = [...OLDER[alphabet]].find((each) => each.normalize("NFKC") === letter);
  return older ?? String.fromCodePoint(FIRST[alphabet] + place);
}
