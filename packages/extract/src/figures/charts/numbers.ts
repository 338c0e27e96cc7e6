/** A number as a chart prints it, such as `−1,200`, `$3.5k`, `45 %` or `10⁻³`. */
export interface Quantity {
  value: number;
  /** What its last digit is worth. */
  step: number;
  prefix: string;
  suffix: string;
  /** What the suffix stands for if it is `k`, `M` or the like, and otherwise 1. */
  magnitude: number;
  /** It is written as a power, with or without a factor. */
  isPower: boolean;
}

const MAGNITUDES: Record<string, number> = {
  k: 1e3,
  K: 1e3,
  M: 1e6,
  B: 1e9,
  bn: 1e9,
  G: 1e9,
  T: 1e12,
  万: 1e4,
  亿: 1e8,
};
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const MAX_LENGTH = 22;
const NUMBER = /^([-+]?) ?([$€£¥₹]?) ?([-+]?)(\.?\d(?:[\d.,' ]*\d)?)(e[-+]?\d+)?( ?(?:[%‰°×€$万亿]|°?[a-zµμ]{1,2}))?$/i;
const POWER = /^(-?)(?:(\d+(?:\.\d+)?) ?[×·x∙⋅] ?)?(10|2)\^\(?([-+]?\d+(?:\.\d+)?)\)?$/;
const POINT_DECIMALS = /^(?:[1-9]\d{0,2}(?:[,' ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|\d*)(?:\.\d+)?$/;
const COMMA_DECIMALS = /^(?:[1-9]\d{0,2}(?:[.' ]\d{3})+|\d+)(?:,\d+)?$/;

function plain(text: string): string {
  return text
    .replace(/[⁻⁺]?[⁰¹²³⁴-⁹]+/g, (raised) => `^${[...raised].map(lowered).join("")}`)
    .replace(/[−–‐‑]/g, "-")
    .replace(/\s+/g, " ")
    .replace(/^\((.*\d.?)\)$/, "-$1");
}

const lowered = (character: string): string | number =>
  character === "⁻" ? "-" : character === "⁺" ? "" : RAISED.indexOf(character);

/** Where the digits allow both, the comma parts thousands unless `decimalComma` says otherwise. */
export function parseQuantity(text: string, decimalComma = false): Quantity | undefined {
  if (text.length > MAX_LENGTH || !/\d/.test(text)) return undefined;
  const typed = plain(text);
  const power = POWER.exec(typed);
  if (power) {
    const value = Number(`${power[1]}${power[2] ?? 1}`) * Number(power[3]) ** Number(power[4]);
    return { value, step: 0, prefix: "", suffix: "", magnitude: 1, isPower: true };
  }
  const [, sign, prefix = "", laterSign, digits, exponent = "", suffix = ""] = NUMBER.exec(typed) ?? [];
  if (digits === undefined) return undefined;
  const [byPoint, byComma] = [POINT_DECIMALS.test(digits), COMMA_DECIMALS.test(digits)];
  if (!byPoint && !byComma) return undefined;
  const bare =
    byComma && (decimalComma || !byPoint)
      ? digits.replace(/[.' ]/g, "").replace(",", ".")
      : digits.replace(/[,' ]/g, "");
  return {
    value: Number(`${sign || laterSign}${bare}${exponent}`),
    step: Number(`1${exponent}`) / 10 ** (bare.split(".")[1]?.length ?? 0),
    prefix,
    suffix,
    magnitude: MAGNITUDES[suffix.trim()] ?? 1,
    isPower: false,
  };
}

/** Whether the numbers of one axis are written as `0,5` and `1.000`. */
export function hasDecimalComma(texts: readonly string[]): boolean {
  if (texts.some((text) => /(?:^|\D)0,\d|,\d\d?(?![\d,])|\.\d{3}\./.test(text))) return true;
  const pointed = texts.filter((text) => text.includes("."));
  // In `0  1.000  2.000` the zero would have decimals too.
  return (
    pointed.length < texts.length && pointed.length > 0 && pointed.every((text) => /[1-9]\d*\.\d\d0(?!\d)/.test(text))
  );
}

/** What a label such as `1e6`, `·10⁴` or matplotlib's `1e−5+2.5` does to the ticks of its axis. */
export function parseMultiplier(text: string): { factor: number; offset: number } | undefined {
  // An exponent with a plus or a leading zero, as in `1e+06`, is that of a tick.
  const pattern = /^(?:1e(-?[1-9]\d*)|[×·x∙⋅]10\^\(?([-+]?\d+)\)?)?([-+]\d[\d.]*(?:e-?[1-9]\d*)?)?$/;
  const [, typed, raised, offset] = pattern.exec(plain(text).replaceAll(" ", "")) ?? [];
  const exponent = typed ?? raised;
  if (exponent === undefined && !/^\+|e/.test(offset ?? "")) return undefined;
  return { factor: 10 ** Number(exponent ?? 0), offset: Number(offset ?? 0) };
}

/** Without an exponent, idle zeros or the noise of binary fractions. */
export function formatNumber(value: number, step: number): string {
  const rounded = Number((Math.round(value / step) * step).toPrecision(12)) || 0;
  return rounded.toLocaleString("en-US", { useGrouping: false, maximumFractionDigits: 20 });
}
