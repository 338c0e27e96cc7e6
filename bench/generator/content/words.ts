import { range } from "../model.ts";
import type { Random } from "../random.ts";

export type Language = "en" | "zh";

export const list = (items: string): string[] => items.split("|");
export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const NOUNS = list(
  "budget|sample|network|schedule|survey|model|sensor|contract|method|signal|archive|policy|forecast|supply|audit|" +
    "estimate|design|process|capacity|demand|index|protocol|review|baseline|threshold|inventory|output|standard|route",
);
const ADJECTIVES = list(
  "annual|regional|revised|average|initial|external|combined|seasonal|public|manual|digital|local|second|expected|" +
    "shared|current|smaller|proposed|typical|overall|weekly|independent",
);
const VERBS = list(
  "reduces|follows|exceeds|supports|replaces|limits|explains|depends on|agrees with|improves|covers|delays|sets|raises",
);
const CIRCUMSTANCES = list(
  "in most cases|over the whole period|at little cost|when the load is high|as the rules require|by a wide margin|" +
    "after each release|within two weeks|for the reasons given above|in all but one region|once it is approved",
);
const OPENERS = list(
  "However,|In practice,|As a result,|By contrast,|For this reason,|On the whole,|Even so,|Last year,",
);

const ZH_NOUNS = list("预算|样本|网络|计划|调查|模型|设备|合同|方法|政策|需求|库存|标准|产量|流程|质量|成本|服务");
const ZH_ADJECTIVES = list("年度|地区|主要|总体|现有|新增|公共|基本|内部|重点");
const ZH_VERBS = list("影响了|取决于|提高了|降低了|符合|覆盖了|支持|超过了");
const ZH_OPENERS = list("总体来看|与去年相比|在此基础上|根据统计结果|报告期内|按照有关规定");

export function phrase(random: Random, language: Language = "en"): string {
  if (language === "zh") return random.pick(ZH_ADJECTIVES) + random.pick(ZH_NOUNS);
  return `${random.pick(ADJECTIVES)} ${random.pick(NOUNS)}`;
}

export function title(random: Random, language: Language = "en"): string {
  if (language === "zh") return phrase(random, "zh") + random.pick(list("概况|分析|统计|说明|情况"));
  const tail = random.chance(0.45) ? ` ${random.pick(list("and|of the|for the"))} ${random.pick(NOUNS)}` : "";
  return capitalised(phrase(random) + tail);
}

/** A statement without its full stop. */
export function clause(random: Random, language: Language = "en"): string {
  if (language === "zh") return phrase(random, "zh") + random.pick(ZH_VERBS) + phrase(random, "zh");
  const tail = random.chance(0.5) ? ` ${random.pick(CIRCUMSTANCES)}` : "";
  return `the ${phrase(random)} ${random.pick(VERBS)} the ${random.pick(NOUNS)}${tail}`;
}

export function sentence(random: Random, language: Language = "en"): string {
  if (language === "zh") return `${random.pick(ZH_OPENERS)}，${clause(random, "zh")}。`;
  const opener = random.chance(0.3) ? `${random.pick(OPENERS)} ` : "";
  const more = random.pick([
    "",
    "",
    `, and ${clause(random)}`,
    `, because ${clause(random)}`,
    ` (${random.int(2, 98)}% in ${random.int(1995, 2024)})`,
  ]);
  return `${capitalised(opener + clause(random) + more)}.`;
}

export const sentences = (random: Random, count: number, language: Language = "en"): string =>
  range(count)
    .map(() => sentence(random, language))
    .join(language === "zh" ? "" : " ");
