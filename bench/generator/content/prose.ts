import { type Beside, type Block, type Paragraph, range } from "../model.ts";
import type { Setting } from "./setting.ts";
import { capitalised, clause, sentences, title } from "./words.ts";

export const paragraph = ({ size }: Setting, text: string, more: Partial<Paragraph> = {}): Paragraph => ({
  type: "paragraph",
  text,
  size,
  spaceAfter: 0.8 * size,
  ...more,
});

export function heading(setting: Setting, scale: number, more: Partial<Paragraph> = {}): Paragraph {
  const { random, language, size, headingColour } = setting;
  const style = { size: size * scale, bold: true, colour: headingColour, keepWithNext: true };
  return paragraph(setting, title(random, language), { ...style, ...more });
}

export function prose(setting: Setting, sentenceCount = setting.random.int(2, 6)): Paragraph {
  const { random, language, justified } = setting;
  return paragraph(setting, sentences(random, sentenceCount, language), { align: justified ? "justify" : "left" });
}

export function bullets(setting: Setting, count: number, indent = 0): Paragraph[] {
  const { random, language, size, bullet } = setting;
  const label = { text: bullet.text, width: size * bullet.ems };
  return range(count).map((index) => {
    const spaceAfter = size * (index === count - 1 ? 0.9 : 0.25);
    const text = random.chance(0.35) ? title(random, language) : capitalised(clause(random, language));
    return paragraph(setting, text, { label, indent, spaceAfter });
  });
}

/** What stands around the content under test: mostly prose, at times under a heading or as a list. */
export function passage(setting: Setting): Block[] {
  const { random, page } = setting;
  if (page.isSlide) return bullets(setting, random.int(1, 2));
  if (random.chance(0.15)) return [prose(setting, 1), ...bullets(setting, random.int(2, 4))];
  return random.chance(0.3) ? [heading(setting, 1.15), prose(setting)] : [prose(setting)];
}

/** Stacks side by side, each made for its own width. */
export function beside(
  setting: Setting,
  count: number,
  gap: number,
  stack: (narrow: Setting, index: number) => Block[],
): Beside {
  const width = (setting.width - gap * (count - 1)) / count;
  const stacks = range(count).map((index) => stack({ ...setting, width }, index));
  return { type: "beside", stacks, stackWidth: width, gap };
}
