import { type Block, range, type Table } from "../../model.ts";
import type { Kind } from "../compose.ts";
import { beside, paragraph } from "../prose.ts";
import type { Setting } from "../setting.ts";
import { sentence, title } from "../words.ts";
import * as drafts from "./drafts.ts";
import { fitTable, type Spacing } from "./fit.ts";
import {
  ANY,
  BOOKTABS,
  DARK_HEADER,
  GRID,
  type Look,
  PARTLY_RULED,
  RULED,
  SHADED,
  showsRows,
  UNRULED,
} from "./look.ts";
import { statement } from "./statement.ts";

type Captioning = "above" | "below" | "none";

function captioned(table: Table, setting: Setting, captioning: Captioning, number: number): Block[] {
  const { random, language, size } = setting;
  const name = language === "zh" ? `表${number} ` : `Table ${number}${number % 2 ? ":" : "."} `;
  const style = { size: size * 0.92, align: table.align, bold: number % 3 === 0 };
  const caption = paragraph(setting, name + title(random, language), style);
  const above = captioning === "above" ? [{ ...caption, spaceAfter: 0.6 * size, keepWithNext: true }] : [];
  const lead = language === "zh" ? "注：" : random.pick(["Note: ", "Source: ", "* "]);
  const note = paragraph(setting, lead + sentence(random, language), { size: size * 0.8, align: table.align });
  const below = captioning === "below" ? caption : random.chance(0.25) ? note : undefined;
  if (!below) return [...above, table];
  return [...above, { ...table, spaceAfter: 0.7 * size }, { ...below, spaceAfter: table.spaceAfter }];
}

const one =
  (drafters: drafts.Drafter[], looks: Look[], spacing?: (setting: Setting, look: Look) => Spacing) =>
  (setting: Setting): Block[] => {
    const { random, page } = setting;
    const look = random.pick(looks);
    const table = fitTable(random.pick(drafters)(setting, look), look, setting, spacing?.(setting, look));
    const captioning = page.isSlide ? "none" : random.pick(["above", "above", "below", "none"]);
    return captioned(table, setting, captioning, random.int(1, 12));
  };

/** Makes tables of one look. Without captions, each must show by its own rules where it ends. */
function series({ random }: Setting): (setting: Setting, index: number) => Block[] {
  const look = random.pick(ANY);
  const captioning = look.sides && random.chance(0.5) ? "none" : "above";
  const first = random.int(1, 9);
  return (setting, index) => {
    const draft = drafts.plain(setting, look).slice(0, random.int(4, 8));
    return captioned(fitTable(draft, look, setting), setting, captioning, first + index);
  };
}

function sideBySide(setting: Setting): Block[] {
  return [beside(setting, 2, setting.size * setting.random.between(2.5, 4), series(setting))];
}

function stacked(setting: Setting): Block[] {
  const table = series(setting);
  return range(setting.random.int(2, 3)).flatMap((index) => table(setting, index));
}

/** Columns far apart. Where rules part the rows, the lines within a cell are far apart too. */
const widely = ({ random }: Setting, look: Look): Spacing => ({
  stretched: true,
  paddingY: random.between(0.7, 1.3),
  leading: look.betweenRows ? random.between(1.5, 2) : undefined,
});
const toWriteIn = ({ random }: Setting): Spacing => ({ stretched: true, paddingY: random.between(0.3, 0.9) });

const { plain, tiers, grouped, multiline } = drafts;
const TIERED = ANY.filter((look) => look.underHeader && !look.afterStub);
const BOXED = [...RULED, { ...GRID, header: "dark" } as const];
const OUTSIDE = (["stub", "both"] as const).map((outside) => ({ ...GRID, outside }));

export const TABLE_KINDS: Kind[] = [
  { name: "ruled", content: one([plain], RULED) },
  { name: "partly-ruled", content: one([plain], PARTLY_RULED) },
  { name: "shaded", content: one([plain], SHADED) },
  { name: "unruled", content: one([plain], UNRULED) },
  { name: "tiers", content: one([tiers], [...TIERED, ...range(8).map(() => BOOKTABS)]) },
  { name: "turned", content: one([drafts.turned], TIERED) },
  { name: "dark-header", content: one([plain, plain, multiline], DARK_HEADER) },
  { name: "outside-labels", content: one([drafts.cornerless], OUTSIDE) },
  { name: "group-rows", content: one([grouped], ANY) },
  { name: "multiline", content: one([multiline], ANY) },
  { name: "spaced", content: one([plain, multiline], ANY, widely), formats: ["paper", "paper", "slide"] },
  { name: "pictures", content: one([drafts.illustrated], ANY.filter(showsRows)) },
  { name: "form", content: one([drafts.form], BOXED, toWriteIn), formats: ["paper"] },
  { name: "single-column", content: one([drafts.singleColumn], BOXED, () => ({ stretched: false })) },
  { name: "chinese", content: one([plain, tiers, grouped, multiline], [...RULED, ...TIERED]), language: "zh" },
  { name: "side-by-side", content: sideBySide, formats: ["paper", "paper", "slide"] },
  { name: "stacked", content: stacked, formats: ["paper", "paper", "two-columns"] },
  { name: "statement", content: statement, formats: ["paper"], runsOn: true },
];
