import { boxes, type FontCharacter } from "@pdf/core";
import { readLetter } from "./alphabets.ts";
import { type Features, featuresOf, unpackFeatures } from "./features.ts";
import TEMPLATES from "./templates.json" with { type: "json" };

/** A glyph is recognised if it is this near to a template, and so many times further from any other character. */
const MAX_DISTANCE = 0.22;
const MIN_MARGIN = 1.3;
/** Per square em of difference in height and depth, and per square of the logarithm of the proportions. */
const WEIGHT = { place: 2, aspect: 0.15 };
/** These come in any size, and anywhere about the baseline. */
const STRETCHY = /[∑∏∐∫∮⋃⋂⋀⋁√]/;
const ALIKE = ["oο𝜊", "Σ∑", "Π∏", "∪⋃", "∩⋂", "∧⋀", "∨⋁"];

const MIN_LARGE_EMS = 0.9;

interface Match {
  text: string;
  distance: number;
}

let templates: [text: string, features: Features][] | undefined;

/** The character whose outline in some open font is like the glyph's. Missing unless one clearly is, or is the `claimed` one. */
export function characterLike(character: FontCharacter, claimed?: string): string | undefined {
  const picture = character.draw?.();
  if (!picture || !character.ink) return claimed;
  const [best, next] = rankCharacters(featuresOf(picture, character.ink));
  if (best?.text === claimed) return claimed;
  return best && next && best.distance < MAX_DISTANCE && next.distance > MIN_MARGIN * best.distance
    ? best.text
    : undefined;
}

function rankTemplates(own: Features, isWanted: (text: string) => boolean): Match[] {
  templates ??= Object.entries(TEMPLATES).flatMap(([text, all]) =>
    all.map((packed): [string, Features] => [text, unpackFeatures(packed)]),
  );
  const isLarge = boxes.height(own.ink) > MIN_LARGE_EMS;
  return templates
    .filter(([text]) => isWanted(text))
    .map(([text, features]) => ({ text, distance: distanceBetween(own, features, isLarge && STRETCHY.test(text)) }))
    .sort((a, b) => a.distance - b.distance);
}

/** The nearest template, and the nearest of those for another character. */
function rankCharacters(own: Features): Match[] {
  const ranked = rankTemplates(own, () => true);
  const kindOf = (text: string): string => {
    const letter = readLetter(text);
    const plain = letter?.alphabet === "plain" ? letter.text : text;
    return ALIKE.find((set) => set.includes(plain)) ?? plain;
  };
  const [best] = ranked;
  const next = best && ranked.find(({ text }) => kindOf(text) !== kindOf(best.text));
  return best && next ? [best, next] : [];
}

function distanceBetween(a: Features, b: Features, anySize: boolean): number {
  let total = 0;
  for (let i = 0; i < a.edges.length; i++) total += ((a.edges[i] as number) - (b.edges[i] as number)) ** 2;
  const aspectOf = ({ ink }: Features): number => Math.log(boxes.width(ink) / boxes.height(ink));
  const place = anySize ? 0 : (a.ink.top - b.ink.top) ** 2 + (a.ink.bottom - b.ink.bottom) ** 2;
  return total + WEIGHT.place * place + WEIGHT.aspect * (aspectOf(a) - aspectOf(b)) ** 2;
}

const styles = new WeakMap<FontCharacter, string>();

/** A Latin letter of a font without a name, in the alphabet that its outline is most like: upright, italic or another. */
export function styledLike(character: FontCharacter): string {
  const { text, ink } = character;
  let styled = styles.get(character);
  if (styled === undefined) {
    const picture = /^[A-Za-z]$/.test(text) ? character.draw?.() : undefined;
    const own = picture && ink && featuresOf(picture, ink);
    styled = (own && rankTemplates(own, (other) => other.normalize("NFKC") === text)[0]?.text) || text;
    styles.set(character, styled);
  }
  return styled;
}
