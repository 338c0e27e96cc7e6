import { type Block, type Drawing, range } from "../../model.ts";
import type { Kind } from "../compose.ts";
import { beside, bullets, paragraph, prose } from "../prose.ts";
import type { Setting } from "../setting.ts";
import { title } from "../words.ts";
import { chart } from "./charts.ts";
import { circuit } from "./circuits.ts";
import { matrices } from "./matrices.ts";
import { contents, outline, proseColumns } from "./text-pages.ts";

/** Two figures stand side by side only in a column of at least so many font sizes. */
const WIDE_EMS = 44;

const figure =
  (draw: (setting: Setting) => Drawing) =>
  (setting: Setting): Block[] => {
    const { random, size, width, page } = setting;
    const isPair = width > WIDE_EMS * size && random.chance(0.4);
    const drawn = isPair ? beside(setting, 2, size, (narrow) => [draw(narrow)]) : draw(setting);
    if (page.isSlide || random.chance(0.3)) return [drawn];
    const caption = `Figure ${random.int(1, 12)}: ${title(random)}`;
    return [drawn, paragraph(setting, caption, { size: 0.92 * size, align: "center", spaceAfter: 1.3 * size })];
  };

const equations = (setting: Setting): Block[] =>
  range(setting.random.int(1, setting.page.isSlide ? 2 : 3)).flatMap(() => [prose(setting, 1), matrices(setting)]);

export const LOOK_ALIKE_KINDS: Kind[] = [
  { name: "chart", content: figure(chart) },
  { name: "circuit", content: figure(circuit) },
  { name: "matrix", content: equations },
  { name: "contents", content: contents, formats: ["paper", "paper", "paper", "slide"], standsAlone: true },
  { name: "outline", content: outline, formats: ["paper", "slide"], standsAlone: true },
  { name: "slide-bars", content: (setting) => bullets(setting, 3), formats: ["slide"], showsBars: true },
  { name: "prose-columns", content: proseColumns, formats: ["paper", "paper", "slide"], standsAlone: true },
];
