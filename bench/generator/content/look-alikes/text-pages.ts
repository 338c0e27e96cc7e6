// Text whose indents and gaps line up, though it is not a table.
import { type Block, range } from "../../model.ts";
import { DoesNotFit } from "../compose.ts";
import { heightOf, textWidth } from "../measure.ts";
import { beside, bullets, heading, paragraph, prose } from "../prose.ts";
import type { Setting } from "../setting.ts";
import { title } from "../words.ts";

/** Adds parts while they fit in a share of the page. */
function filled(setting: Setting, share: number, start: Block[], part: (index: number) => Block[]): Block[] {
  const blocks = [...start];
  for (let index = 0; ; index++) {
    const next = part(index);
    if (heightOf([...blocks, ...next], setting) <= share * setting.height) blocks.push(...next);
    else if (index > 0) return blocks;
    else throw new DoesNotFit("the first part is taller than the page");
  }
}

export function contents(setting: Setting): Block[] {
  const { random, size, face, width, page } = setting;
  const leaders = random.pick(["all", "sections", "none"]);
  const isNumbered = random.chance(0.8);
  const mostSections = page.isSlide ? random.int(0, 1) : random.pick([0, 3, 5]);
  const spaceAfter = size * random.between(0.1, 0.6);
  let pageNumber = 1;
  const entry = (number: string, isChapter: boolean): Block => {
    const label = isNumbered ? { text: number, width: size * (isChapter ? 2.2 : 3.2) } : undefined;
    const [text, indent, bold] = [title(random), isChapter ? 0 : 2.2 * size, isChapter && mostSections > 0];
    if (textWidth(text, { face, size, bold }) > width - 9 * size) throw new DoesNotFit("an entry takes two lines");
    pageNumber += random.int(0, 6);
    const trailer = { text: String(pageNumber), dotted: leaders === "all" || (leaders === "sections" && !bold) };
    return paragraph(setting, text, { label, indent, bold, trailer, spaceAfter });
  };
  const top = heading(setting, 1.6, { text: random.pick(["Contents", "Table of Contents"]) });
  return filled(setting, random.between(0.55, 0.9), [top], (index) => [
    entry(String(index + 1), true),
    ...range(random.int(0, mostSections)).map((section) => entry(`${index + 1}.${section + 1}`, false)),
  ]);
}

/** Numbered headings, each over a few bullets. */
export function outline(setting: Setting): Block[] {
  const { random, size, page } = setting;
  const pattern = random.pick(["#.", "#", `${random.int(2, 9)}.#`, "(#)"]);
  const width = size * random.between(3, 4.5);
  const indent = random.pick([0, width]);
  const scale = random.pick([1, 1.1, 1.2]);
  return filled(setting, random.between(0.7, 0.9), [heading(setting, 1.6)], (index) => [
    heading(setting, scale, {
      label: { text: pattern.replace("#", String(index + 1)), width },
      spaceAfter: 0.4 * size,
    }),
    ...bullets(setting, random.int(1, page.isSlide ? 2 : 4), indent),
  ]);
}

/** Two to four columns of paragraphs, as in a newsletter. */
export function proseColumns(setting: Setting): Block[] {
  const { random, size, width, page } = setting;
  const count = random.int(2, Math.max(2, Math.min(4, Math.floor(width / size / 14))));
  const headed = random.pick(["top", "throughout", "none"]);
  const share = random.between(0.4, 0.75);
  const column = (narrow: Setting): Block[] =>
    filled(narrow, share, headed === "none" ? [] : [heading(narrow, 1.1)], (index) => [
      ...(headed === "throughout" && index > 0 && random.chance(0.4) ? [heading(narrow, 1.1)] : []),
      prose(narrow, page.isSlide ? random.int(1, 2) : random.int(2, 4)),
    ]);
  return [heading(setting, 1.7), beside(setting, count, size * random.between(1.3, 3), column)];
}
