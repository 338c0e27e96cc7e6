import { boxes } from "@pdf/core";
import { type Line, level } from "../../text/lines/line.ts";
import { isBold, type Word } from "../../text/words/word.ts";
import type { Figure } from "./figures.ts";
import { hasText, type Node, rowsOf } from "./nodes.ts";

const SENTENCE = /^(?:\S+ ){3}.*[.?!]$|。$/;
const ITEM_NUMBER = /^(\d{1,2})[.)]?$/;
/** Boxes this near one another are cells, or a card and its heading. */
const JOINED_EMS = 0.2;

const wordingOf = ({ phrases }: Node): string => rowsOf(phrases).join(" ");

/** Whether a figure's shapes are only the dress of ordinary text: cards, or the numbers of an agenda. */
export function onlySetsTextOff({ shapes, links }: Figure, labels: readonly Node[], em: number): boolean {
  const worded = shapes.filter(hasText);
  if (links.length > 0 || worded.length < 2 || worded.some(({ children }) => children.some(hasText))) return false;
  return isAgenda(worded, labels, em) || (labels.length === 0 && areCards(worded, em));
}

/** A column of numbers that count from 1, each with its words to the right. */
function isAgenda(shapes: readonly Node[], labels: readonly Node[], em: number): boolean {
  const numbers = shapes.filter((shape) => ITEM_NUMBER.test(wordingOf(shape))).sort((a, b) => a.box.top - b.box.top);
  const items = [...shapes, ...labels].filter((node) => !numbers.includes(node));
  const leads = (number: Node, item: Node): boolean =>
    item.box.left > boxes.center(number.box).x && level(number.box, item.box) && /\p{L}/u.test(wordingOf(item));
  return (
    numbers.length > 1 &&
    shapes.length <= 2 * numbers.length &&
    numbers.every(
      (number, i) =>
        Number.parseInt(wordingOf(number), 10) === i + 1 &&
        Math.abs(number.box.left - (numbers[0] as Node).box.left) < em,
    ) &&
    items.every((item) => numbers.some((number) => leads(number, item)))
  );
}

/** Separate boxes of one width, each with a sentence, or with a heading over its text. */
function areCards(cards: readonly Node[], em: number): boolean {
  const widths = cards.map(({ box }) => boxes.width(box));
  if (Math.max(...widths) - Math.min(...widths) > em) return false;
  const cardsAt = boxes.index(cards);
  const styleOf = ({ size, words }: Line): string => `${Math.round(size)} ${isBold(words[0] as Word)}`;
  return cards.every((card) => {
    const joined = cardsAt(boxes.grow(card.box, JOINED_EMS * em));
    const body = joined.reduce((a, b) => (b.box.top > a.box.top ? b : a));
    if (card.form !== "box" && card.form !== "rounded") return false;
    if (joined.length === 1 && new Set(card.phrases.map(styleOf)).size > 1) return true;
    return joined.length <= 2 && SENTENCE.test(wordingOf(body));
  });
}
