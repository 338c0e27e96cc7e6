/** A cell's text that is plainly a number. */
export interface PlainNumber {
  /** As programs write it: `-1234.50`. */
  digits: string;
  decimals: number;
  /** The page puts commas between thousands. */
  grouped: boolean;
}

/** No plus sign and no leading zeros, which mark phone numbers and codes. */
const NUMBER = /^([-−–]?)(0|[1-9]\d*|[1-9]\d{0,2}(?:,\d{3})+|(?=\.))(?:\.(\d+))?$/;
/** Spreadsheets keep no more digits than this. */
const MOST_DIGITS = 15;
/** A longer row of bare digits is an account or article number, which spreadsheets would show as `1.2E+11`. */
const MOST_BARE_DIGITS = 11;
/** A comma before anything but three digits, after a lone zero, or after points between thousands. */
const DECIMAL_COMMA = /^[-−–+]?(?:\d+,(?:\d{1,2}|\d{4,})|0,\d+|\d{1,3}(?:\.\d{3})+(?:,\d+|\.\d{3}))\s?[%€]?$/;
/** A thousand and more in one country, and little more than one in another. */
const EITHER_WAY = /^[-−–]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Gives the function that tells the numbers among the texts of one table. */
export function createNumberReader(texts: readonly string[]): (text: string) => PlainNumber | undefined {
  const hasDecimalCommas = texts.some((text) => DECIMAL_COMMA.test(text));
  return (text) => (hasDecimalCommas && EITHER_WAY.test(text) ? undefined : readNumber(text));
}

function readNumber(text: string): PlainNumber | undefined {
  const [match, sign, whole = "", fraction = ""] = NUMBER.exec(text) ?? [];
  if (!match) return undefined;
  const bare = whole.replaceAll(",", "");
  const grouped = bare !== whole;
  const most = grouped || fraction ? MOST_DIGITS : MOST_BARE_DIGITS;
  if (bare.length + fraction.length > most) return undefined;
  return {
    digits: `${sign ? "-" : ""}${bare || "0"}${fraction && `.${fraction}`}`,
    decimals: fraction.length,
    grouped,
  };
}
