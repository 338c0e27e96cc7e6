import { boxes } from "@pdf/core";
import { groupBy } from "../../collections/statistics.ts";
import { marginOf } from "../../graphics/margins.ts";
import { type Block, fontSizeOf, type PageLayout, type Typography } from "../../model/blocks.ts";
import { type Candidate, candidatesOf } from "./title-candidates.ts";

/** Where and how a deck sets its titles. */
interface TitleStyle {
  /** The middle of the text, as a share of the page's height. */
  y: number;
  typography: Typography;
}

/** A slide's title starts in this top part of it. */
const TITLE_ZONE = 0.27;
/** Titles shrink to fit, down to about this share of their size. */
const SHRUNK = 0.6;
const STANDS_OUT = 1.08;
const LEAST_BAR_SIZE = 0.75;
/** A text that stays for more pages is the name of a section. */
const MOST_PAGES_A_TITLE = 4;

/** Gives the function that finds a slide's title: by its tags, by the deck's habits, or as the slide's own headline. */
export function slideTitleFinder(
  deck: readonly PageLayout[],
  body: Typography,
): (page: PageLayout) => Candidate | undefined {
  const candidates = new Map(deck.map((page) => [page, candidatesOf(page)]));
  const styles = learnStyles(
    deck.flatMap((page) => {
      const headline = headlineOf(page, candidates.get(page) ?? [], body);
      return headline ? [{ text: headline.text, y: middleOf(headline, page), typography: headline.typography }] : [];
    }),
  );
  const isStyled = (page: PageLayout): boolean =>
    (candidates.get(page) ?? []).some((candidate) => styles.some((style) => hasStyle(candidate, style, page)));
  const bars = findBarTitles(deck, body);
  const usesBars = bars.size > 2 * deck.filter((page) => isStyled(page) && bars.has(page)).length;
  return (page) => {
    const all = candidates.get(page) ?? [];
    return (
      largest(all.filter((candidate) => candidate.tagged)) ??
      (usesBars ? bars.get(page) : undefined) ??
      largest(all.filter((candidate) => styles.some((style) => hasStyle(candidate, style, page)))) ??
      displayTitleOf(page, all, styles[0]?.typography.size ?? STANDS_OUT * body.size) ??
      headlineOf(page, all, body)
    );
  };
}

/** A theme may set its titles on a bar along the top, flush right or smaller than the text, where a running head would be. */
function findBarTitles(deck: readonly PageLayout[], body: Typography): Map<PageLayout, Candidate> {
  const found = deck.flatMap((page) => {
    const blocks = page.blocks.filter((block) => block.lines.length > 0 && marginOf(block.box, page) === "top");
    const [only, other] = candidatesOf({ ...page, blocks }, { furniture: true });
    const fits =
      only && !other && only.typography.color !== body.color && only.typography.size > LEAST_BAR_SIZE * body.size;
    return fits && /\p{L}/u.test(only.text) ? [[page, only] as const] : [];
  });
  const alike = [
    ...groupBy(found, ([, { typography }]) => `${typography.color} ${Math.round(typography.size)}`).values(),
  ];
  const [commonest = []] = alike.sort((a, b) => b.length - a.length);
  const texts = new Set(commonest.map(([, { text }]) => text));
  return new Map(
    commonest.length >= deck.length / 2 && texts.size >= Math.max(2, commonest.length / MOST_PAGES_A_TITLE)
      ? commonest
      : [],
  );
}

const middleOf = ({ box }: Candidate, page: PageLayout): number => boxes.center(box).y / page.height;

/** Of equals, the highest on the page. */
function largest(candidates: readonly Candidate[]): Candidate | undefined {
  const size = Math.max(...candidates.map(({ typography }) => typography.size));
  const [first] = candidates
    .filter(({ typography }) => typography.size > size / STANDS_OUT)
    .sort((a, b) => (boxes.overlapY(a.box, b.box) > 0 ? b.text.length - a.text.length : a.box.top - b.box.top));
  return first;
}

function othersOn(page: PageLayout, { blocks }: Candidate): Block[] {
  return page.blocks.filter((block) => !block.furniture && block.lines.length > 0 && !blocks.includes(block));
}

/** The largest text at the top of a slide, if it differs from the body and no text of its rank comes before it. */
function headlineOf(page: PageLayout, candidates: readonly Candidate[], body: Typography): Candidate | undefined {
  const top = largest(
    candidates.filter(({ box, code, text }) => !code && box.top < TITLE_ZONE * page.height && /\p{L}/u.test(text)),
  );
  if (!top) return undefined;
  const { size, bold, color } = top.typography;
  const others = othersOn(page, top);
  if (others.some((block) => block.box.bottom <= top.box.top && fontSizeOf(block) >= 0.9 * size)) return undefined;
  if (
    top.blocks[0]?.kind === "list-item" &&
    others.some((block) => block.kind === "list-item" && fontSizeOf(block) >= size)
  )
    return undefined;
  const distinct =
    size >= STANDS_OUT * body.size || (size >= 0.95 * body.size && ((bold && !body.bold) || color !== body.color));
  return distinct ||
    ((others.length > 0 || page.blocks.some(({ kind }) => kind === "picture")) &&
      others.every((block) => STANDS_OUT * fontSizeOf(block) <= size))
    ? top
    : undefined;
}

/** The styles that several different headlines share, the commonest first. */
function learnStyles(headlines: readonly (TitleStyle & { text: string })[]): TitleStyle[] {
  const groups: { style: TitleStyle; texts: Set<string> }[] = [];
  for (const { text, ...style } of headlines) {
    const group = groups.find(
      ({ style: { y, typography } }) =>
        Math.abs(y - style.y) < 0.025 &&
        typography.color === style.typography.color &&
        Math.abs(typography.size / style.typography.size - 1) < 0.1,
    );
    if (group) group.texts.add(text);
    else groups.push({ style, texts: new Set([text]) });
  }
  groups.sort((a, b) => b.texts.size - a.texts.size);
  return groups
    .filter(({ texts }) => texts.size >= Math.max(2, (groups[0]?.texts.size ?? 0) / 5))
    .map(({ style }) => style);
}

function hasStyle(candidate: Candidate, style: TitleStyle, page: PageLayout): boolean {
  const { size, color } = candidate.typography;
  const ratio = size / style.typography.size;
  const away = (Math.abs(middleOf(candidate, page) - style.y) * page.height) / style.typography.size;
  if (candidate.code || color !== style.typography.color)
    return away < 0.5 && ratio > 0.9 && ratio < 1.15 && (!candidate.code || color === style.typography.color);
  return (
    away < 1 &&
    ratio > SHRUNK &&
    ratio < 1.5 &&
    (ratio > 0.9 ||
      othersOn(page, candidate).every(
        (block) => fontSizeOf(block) < size || block.box.top > candidate.box.bottom + size / 2,
      ))
  );
}

const MOST_TEXTS_ON_A_COVER = 8;
const MOST_DIVIDER_WORDS = 6;

/** The large text of a cover or a section divider. A lone sentence or question is the slide's content instead. */
function displayTitleOf(page: PageLayout, candidates: readonly Candidate[], titleSize: number): Candidate | undefined {
  const title = largest(candidates.filter(({ code }) => !code));
  if (!title || title.blocks[0]?.kind === "list-item" || !/\p{L}/u.test(title.text)) return undefined;
  const { size } = title.typography;
  const others = othersOn(page, title);
  if (page.number === 1) return others.every((block) => fontSizeOf(block) <= size) ? title : undefined;
  if (size < 0.95 * titleSize || title.box.top > 0.7 * page.height) return undefined;
  if (others.length === 0)
    return title.text.split(" ").length <= MOST_DIVIDER_WORDS && !/[.!?。！？]$|:\/\//.test(title.text)
      ? title
      : undefined;
  const leads = others.every(
    (block) =>
      block.kind !== "table" &&
      !(block.kind === "formula" && block.box.top < title.box.top) &&
      STANDS_OUT * fontSizeOf(block) < size,
  );
  return leads &&
    others.length <= MOST_TEXTS_ON_A_COVER &&
    others.filter(({ box }) => box.top < title.box.top).length <= 1
    ? title
    : undefined;
}
