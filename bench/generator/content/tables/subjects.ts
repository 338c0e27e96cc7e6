// What tables are about: the labels of their rows, and the fields that fill their columns.
import { range } from "../../model.ts";
import type { Random } from "../../random.ts";
import { capitalised, clause, type Language, list, phrase, sentence } from "../words.ts";

export interface Field {
  head: string;
  value(random: Random): string;
  sort: "number" | "word" | "prose";
}

export interface Subject {
  stub: string;
  labels: string[];
  fields: Field[];
  /** Headings that can stand over several columns. */
  tiers: string[];
  /** Headings that can stand over several rows. */
  groups: string[];
}

export const amount = (value: number, decimals: number): string =>
  value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

const number = (head: string, most: number, decimals = 0, pattern = "#"): Field => ({
  head,
  sort: "number",
  value: (random) => pattern.replace("#", amount(most * random.between(0.1, 1) ** 2, decimals)),
});
const change = (head: string, most: number, negative: string): Field => ({
  head,
  sort: "number",
  value: (random) => (random.chance(0.35) ? negative : "#").replace("#", amount(random.between(0.1, most), 1)),
});
const spread = (head: string): Field => ({
  head,
  sort: "number",
  value: (random) => `${amount(random.between(40, 99), 1)} ± ${amount(random.between(0.1, 3), 1)}`,
});
const word = (head: string, values: string): Field => ({
  head,
  sort: "word",
  value: (random) => random.pick(list(values)),
});
const code = (head: string, prefix: string): Field => ({
  head,
  sort: "word",
  value: (random) => `${prefix}${random.int(1000, 9999)}`,
});
const date = (head: string): Field => ({
  head,
  sort: "word",
  value: (random) => new Date(Date.UTC(2021, 0, random.int(1, 1400))).toISOString().slice(0, 10),
});

const ENGLISH: Subject[] = [
  {
    stub: "Country",
    labels: list(
      "Austria|Brazil|Canada|Chile|Denmark|Egypt|Finland|Ghana|India|Japan|Kenya|Mexico|New Zealand|Norway|Peru|" +
        "South Africa|Spain|United Kingdom|Vietnam",
    ),
    fields: [
      number("Population", 90000),
      number("Share", 100, 1, "#%"),
      change("Growth (%)", 9, "-#"),
      number("Exports", 9000, 1),
      number("Imports", 9000, 1),
      number("Rank", 90),
      number("Income per head", 70000, 0, "$#"),
      word("Trend", "Rising|Falling|Stable"),
    ],
    tiers: list("Urban|Rural|Coastal|Inland"),
    groups: list("Members|Observers|Partners|Candidates"),
  },
  {
    stub: "Method",
    labels: list(
      "Baseline|Linear model|Random forest|Boosted trees|Nearest neighbour|CNN|LSTM|Transformer|Ensemble|Greedy|" +
        "Beam search|Ours|Ours (small)|No pruning|Oracle",
    ),
    fields: [
      number("Acc.", 99, 1),
      number("F1", 1, 3),
      number("Recall", 1, 2),
      spread("Score"),
      number("Time (s)", 600, 1),
      number("Params", 340, 0, "#M"),
      number("Error rate", 30, 2),
      word("Tuned", "yes|no"),
    ],
    tiers: list("Training|Validation|Test set|Held out"),
    groups: list("Supervised|Unsupervised|Prior work|Ablations"),
  },
  {
    stub: "Item",
    labels: list(
      "Revenue|Cost of sales|Wages and salaries|Depreciation|Interest paid|Other income|Income tax|Inventories|" +
        "Trade receivables|Cash and equivalents|Provisions|Leases|Goodwill|Dividends|Research and development",
    ),
    fields: [
      number("Actual", 900000),
      number("Budget", 900000),
      change("Variance", 900, "(#)"),
      number("Prior year", 90000),
      change("Change", 40, "-#"),
      number("Forecast", 9000, 2, "$#"),
      number("Note", 30),
    ],
    tiers: list("Group|Company|First half|Second half"),
    groups: list("Operations|Investing|Financing|Other items"),
  },
  {
    stub: "Product",
    labels: list(
      "Hex bolt M8|Washer|Ball bearing|Copper pipe|Cable tie|Hinge|Pressure valve|Air filter|Drive belt|Gasket set|" +
        "Relay|Wall bracket|Fuse 10 A|Spring clip|Hose clamp|Control unit",
    ),
    fields: [
      code("Part no.", "P"),
      number("Qty", 400),
      number("Unit price", 300, 2, "£#"),
      number("Weight", 40, 1, "# kg"),
      word("Material", "Steel|Brass|Nylon|Cast iron|Rubber"),
      word("Status", "In stock|Ordered|Sold out"),
      date("Delivery"),
      number("Amount", 9000, 2),
    ],
    tiers: list("North depot|South depot|Retail|Wholesale"),
    groups: list("Spares|Consumables|New lines|Clearance"),
  },
  {
    stub: "Variable",
    labels: list(
      "Age (years)|Body mass index|Heart rate|Blood pressure|Glucose|Cholesterol|Sleep (hours)|Daily steps|Sodium|" +
        "Length of stay|Pain score|Dose (mg)|Visits|Iron",
    ),
    fields: [
      number("n", 900),
      number("Mean", 140, 1),
      number("SD", 20, 2),
      number("Median", 140),
      number("p value", 0.9, 3),
      spread("Adjusted"),
      change("Effect", 4, "-#"),
    ],
    tiers: list("Treated|Control|Women|Men"),
    groups: list("At entry|Week 6|Week 12|Follow-up"),
  },
  {
    stub: "Task",
    labels: list(
      "Site survey|Design review|Order parts|Install wiring|Load test|Staff training|Safety audit|Data migration|" +
        "Pilot run|Handover|Final report|Maintenance|Permits",
    ),
    fields: [
      word("Owner", "Finance|Legal|Operations|Field team|Supplier"),
      word("Priority", "High|Medium|Low"),
      date("Due date"),
      word("State", "Done|In progress|Not started|On hold"),
      code("Reference", "T"),
      number("Hours", 200),
      number("Complete", 100, 0, "#%"),
      number("Cost", 20000),
    ],
    tiers: list("Planned|Actual|Revised|Agreed"),
    groups: list("Phase one|Phase two|Phase three|Closing"),
  },
  {
    stub: "Year",
    labels: range(24).map((index) => String(2001 + index)),
    fields: [
      number("Rainfall (mm)", 1400),
      number("Yield", 12, 2),
      number("Area", 8000),
      number("Min", 12, 1),
      number("Max", 42, 1),
      change("Anomaly", 3, "-#"),
      number("Days of frost", 90),
    ],
    tiers: list("Wheat|Barley|Maize|Oats"),
    groups: list("Lowland|Upland|Valley|Plateau"),
  },
];

const CHINESE: Subject[] = [
  {
    stub: "地区",
    labels: list("北京|上海|天津|重庆|河北|山西|辽宁|江苏|浙江|安徽|福建|广东|四川|内蒙古|黑龙江"),
    fields: [
      number("人口（万人）", 9000),
      number("产值", 90000, 1),
      change("增长率", 12, "-#"),
      number("占比", 60, 1, "#%"),
      number("企业数", 4000),
      word("等级", "优秀|良好|合格|待改进"),
    ],
    tiers: list("城镇|农村|上半年|下半年"),
    groups: list("第一批|第二批|第三批|试点地区"),
  },
  {
    stub: "项目名称",
    labels: list("办公设备|原材料|运输费用|技术服务|房屋租金|员工培训|水电费|维修保养|广告宣传|软件许可|差旅费|保险"),
    fields: [
      number("数量", 500),
      number("单价（元）", 3000, 2),
      number("金额", 90000, 2),
      word("负责部门", "财务部|采购部|技术中心|办公室"),
      word("状态", "已完成|进行中|未开始"),
      date("日期"),
    ],
    tiers: list("本期|上期|计划|实际"),
    groups: list("经营支出|管理支出|专项支出|其他"),
  },
];

export const chooseSubject = (random: Random, language: Language): Subject =>
  random.pick(language === "zh" ? CHINESE : ENGLISH);

/** Columns of running text, whose cells take one line or several. */
export function proseFields(random: Random, count: number, language: Language): Field[] {
  const heads = language === "zh" ? "说明|备注|主要措施" : "Description|Remarks|Finding|Action needed|Risk|Purpose";
  const value = (from: Random): string =>
    from.chance(0.4) ? sentence(from, language) : capitalised((from.chance(0.7) ? clause : phrase)(from, language));
  return random.sample(list(heads), count).map((head) => ({ head, value, sort: "prose" }));
}
