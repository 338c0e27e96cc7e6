import { itemAt, range, type Shape, WHITE } from "../model.ts";
import type { Setting } from "./setting.ts";
import { box, circle, label, line, through } from "./shapes.ts";
import { capitalised, list, NOUNS, phrase, title } from "./words.ts";

/** What one slide of a deck shows in a margin. */
export type Bar = (slide: number) => Shape[];

const SECTIONS = list("Introduction|Background|Methods|Data|Results|Examples|Discussion|Outlook|Summary");
const sizeOf = ({ page }: Setting): number => page.height * 0.021;

/** Three or four fields in a row, or in two: on coloured boxes, under a rule, or bare. */
export function footerBar(setting: Setting): Bar {
  const { random, page, accent, tint, language } = setting;
  const size = sizeOf(setting);
  const height = 1.8 * size;
  const style = random.pick(["boxes", "boxes", "rule", "bare", "two-rows"]);
  const [first, total] = [random.int(2, 20), random.int(24, 60)];
  const texts = [capitalised(phrase(random, language)), title(random, language)];
  const term = `${random.pick(list("Spring|Autumn|March|October"))} ${random.int(2010, 2025)}`;
  const hasTerm = random.chance(0.5);
  return (slide) => {
    const number = `${first + slide} / ${total}`;
    const rows =
      style === "two-rows"
        ? [texts, [term, number]]
        : [hasTerm ? [term, itemAt(texts, 0), number] : [...texts, number]];
    return rows.flatMap((fields, row) => {
      const top = page.height - height * (rows.length - row + (style === "rule" || style === "bare" ? 0.5 : 0));
      const width = page.width / fields.length;
      const rule = line(through(page.margin.x, top, page.width - page.margin.x, top), accent);
      const shapes = fields.flatMap((text, index) => {
        const middle = [width * (index + 0.5), top + height / 2] as const;
        if (style === "rule" || style === "bare") return [label(middle, text, size, "center", "555555")];
        const isDark = (index + row) % 2 === 0;
        const ground = box([width * index, top], width, height, { fill: isDark ? accent : tint });
        return [ground, label(middle, text, size, "center", isDark ? WHITE : accent)];
      });
      return style === "rule" ? [rule, ...shapes] : shapes;
    });
  };
}

/** The deck's sections along the top: as tabs, over a dot for each slide, or listed beside their subsections. */
export function navigationBar(setting: Setting): Bar {
  const { random, page, accent, tint } = setting;
  const size = sizeOf(setting);
  const style = random.pick(["dots", "tabs", "split"]);
  const chosen = random.sample(SECTIONS, style === "split" ? 3 : random.int(3, 6));
  const sections = SECTIONS.filter((name) => chosen.includes(name));
  const topics = random.sample(NOUNS, sections.length).map(capitalised);
  const dots = sections.map(() => random.int(2, 6));
  const width = page.width / sections.length;
  const middle = page.width / 2;
  const entry = (name: string, index: number, isCurrent: boolean): Shape[] => {
    const [left, colour] = [width * index, isCurrent ? WHITE : "B8BEC8"];
    const topic = itemAt(topics, index);
    if (style === "split") {
      const y = size * (0.9 + 1.3 * index);
      return [label([middle - size, y], name, size, "right", colour), label([middle + size, y], topic, size, "left")];
    }
    if (style === "dots") {
      const paint = isCurrent ? { fill: WHITE } : { stroke: colour, lineWidth: 0.4 };
      const marks = range(itemAt(dots, index)).map((dot) =>
        circle([left + size * (1.3 + dot), 2.5 * size], size / 3, paint),
      );
      return [label([left + size, size], name, size, "left", colour), ...marks];
    }
    return [
      box([left, 0], width, 2 * size, { fill: isCurrent ? tint : accent, stroke: WHITE }),
      label([left + width / 2, size], name, size, "center", isCurrent ? accent : WHITE),
      label([left + width / 2, 2.9 * size], topic, size, "center", accent),
    ];
  };
  const grounds = {
    dots: [box([0, 0], page.width, 3.4 * size, { fill: accent })],
    tabs: [box([0, 2 * size], page.width, 1.8 * size, { fill: "F0F0F0" })],
    split: [box([0, 0], middle, 4.4 * size, { fill: accent }), box([middle, 0], middle, 4.4 * size, { fill: tint })],
  };
  return (slide) => [
    ...grounds[style],
    ...sections.flatMap((name, index) => entry(name, index, index === slide % sections.length)),
  ];
}
