// The structures of tables. Where a page would not show whether a cell spans, the cell does not span.
import { itemAt, range } from "../../model.ts";
import { PICTURE_COUNT } from "../../pictures.ts";
import type { Setting } from "../setting.ts";
import { capitalised, list, phrase, title } from "../words.ts";
import { blank, chooseAlignment, type Draft, type Entry, headsOf, type Row, valuesOf } from "./draft.ts";
import type { Look } from "./look.ts";
import { chooseSubject, type Field, proseFields, type Subject } from "./subjects.ts";

export type Drafter = (setting: Setting, look: Look) => Draft;

/** About how many font sizes a column of figures takes. */
const COLUMN_EMS = 6;

const left = (text: string, more: Partial<Entry> = {}): Entry => ({ text, align: "left", ...more });
const centred = (text: string, more: Partial<Entry> = {}): Entry => ({ text, align: "center", ...more });
const mostFields = ({ width, size }: Setting): number => Math.max(2, Math.floor(width / size / COLUMN_EMS) - 1);
const rowCount = ({ random, page }: Setting): number => random.int(3, page.isSlide ? 7 : 14);

function labelsOf({ random }: Setting, { labels }: Subject, count: number): string[] {
  const chosen = random.sample(labels, count);
  return labels.filter((label) => chosen.includes(label));
}

function fieldsOf(setting: Setting, { fields }: Subject, least = 2): Field[] {
  return setting.random.sample(fields, setting.random.int(least, Math.min(7, mostFields(setting))));
}

function listing(setting: Setting, subject: Subject, fields: Field[], count: number): Draft {
  const { random } = setting;
  const alignment = chooseAlignment(random);
  const body = labelsOf(setting, subject, count).map(
    (label): Row => ({ role: "body", entries: [left(label), ...valuesOf(random, fields, alignment)] }),
  );
  return [{ role: "header", entries: [left(subject.stub), ...headsOf(fields, alignment)] }, ...body];
}

/** A header over labelled rows; at times with an empty corner, missing values or a closing row. */
export const plain: Drafter = (setting) => {
  const { random, language } = setting;
  const subject = chooseSubject(random, language);
  const fields = fieldsOf(setting, subject, random.chance(0.2) ? 1 : 2);
  const draft = listing(setting, subject, fields, Math.max(rowCount(setting), 5 - fields.length));
  if (fields.length > 1 && random.chance(0.15)) itemAt(draft, 0).entries[0] = blank();
  if (fields.length > 2 && random.chance(0.25)) {
    const missing = random.pick(["", "", "–", "n/a"]);
    for (const { entries } of draft.slice(2).filter(() => random.chance(0.4))) {
      itemAt(entries, random.int(1, fields.length)).text = missing;
    }
  }
  if (fields.every(({ sort }) => sort === "number") && random.chance(0.4)) {
    const last = itemAt(draft, draft.length - 1);
    last.role = "total";
    last.entries[0] = left(language === "zh" ? "总体" : random.pick(["Overall", "All", "Combined"]));
  }
  return draft;
};

/** A header of two or three tiers. */
export const tiers: Drafter = (setting, look) => {
  const { random, language } = setting;
  const subject = chooseSubject(random, language);
  const numbers = subject.fields.filter(({ sort }) => sort === "number");
  const hasThird = mostFields(setting) >= 7 && random.chance(0.4);
  const shared = random.sample(numbers, hasThird ? 2 : random.int(2, 3));
  const isEven = hasThird || random.chance(0.7);
  const names = random.sample(subject.tiers, hasThird || mostFields(setting) < 6 ? 2 : random.int(2, 3));
  const groups = (hasThird ? [...names, ...names] : names).map((name) => ({
    name,
    fields: isEven ? shared : random.sample(numbers, random.int(2, 3)),
  }));
  const loose = random.sample(
    subject.fields.filter(({ sort }) => sort === "word"),
    random.int(0, 1),
  );
  const draft = listing(setting, subject, [...loose, ...groups.flatMap(({ fields }) => fields)], rowCount(setting));
  const over = (text: string, columnSpan: number): Entry =>
    centred(text, { columnSpan, underlined: !look.betweenColumns });
  const year = random.int(2005, 2023);
  const upper = [
    ...(hasThird ? [range(2).map((step) => over(String(year + step), 4))] : []),
    groups.map(({ name, fields }) => over(name, fields.length)),
  ].map((entries): Row => ({ role: "header", entries }));
  const leading = 1 + loose.length;
  if (look.betweenColumns) {
    const stubs = itemAt(draft, 0).entries.splice(0, leading);
    itemAt(upper, 0).entries.unshift(...stubs.map((stub) => ({ ...stub, rowSpan: upper.length + 1 })));
  } else for (const { entries } of upper) entries.unshift(...range(leading).map(blank));
  return [...upper, ...draft];
};

/** Narrow columns of marks or scores under headings that read upwards. */
export const turned: Drafter = (setting) => {
  const { random, language } = setting;
  const subject = chooseSubject(random, language);
  const marks = random.pick([list("1|2|3|4|5"), list("x|x|"), list("Y|N"), range(90).map(String), list("A|B|C|D")]);
  const heads = new Set(range(random.int(4, 12)).map(() => capitalised(phrase(random))));
  const fields = [...heads].map((head): Field => ({ head, sort: "word", value: (from) => from.pick(marks) }));
  return listing(setting, subject, fields, rowCount(setting)).map(({ role, entries }) => ({
    role,
    entries: entries.map((entry, column) => (column ? centred(entry.text, { turned: role === "header" }) : entry)),
  }));
};

/** Rows in groups, each named by a row of its own or by a label that spans the group. */
export const grouped: Drafter = (setting, look) => {
  const { random, language, tint, size, page } = setting;
  const subject = chooseSubject(random, language);
  const fields = fieldsOf(setting, subject);
  const names = random.sample(subject.groups, random.int(2, page.isSlide ? 2 : 4));
  const sizes = names.map(() => random.int(2, 3));
  const [header, ...body] = listing(setting, subject, fields, 3 * names.length);
  const top = header ? [header] : [];
  const members = sizes.map((count) => body.splice(0, count));
  if (look.ends && !look.body && random.chance(0.3)) {
    header?.entries.unshift(left(language === "zh" ? "类别" : "Group"));
    members.forEach((rows, index) => {
      const first = itemAt(rows, 0);
      first.role = "opening";
      first.entries.unshift(left(itemAt(names, index), { rowSpan: rows.length }));
    });
    return [...top, ...members.flat()];
  }
  const spans = Boolean(look.betweenColumns) || (Boolean(look.ends) && !look.afterStub && random.chance(0.3));
  const bold = language === "zh" || random.chance(0.7);
  const style = { bold, italic: !bold, fill: !look.body && random.chance(0.4) ? tint : undefined };
  const align = look.betweenColumns && random.chance(0.6) ? "left" : "center";
  const indent = !spans && random.chance(0.7) ? size : 0;
  const groups = members.flatMap((rows, index): Row[] => {
    const text = itemAt(names, index);
    for (const { entries } of rows) itemAt(entries, 0).indent = indent;
    const entries: Entry[] = spans
      ? [{ text, align, columnSpan: fields.length + 1, ...style }]
      : [left(text, style), ...fields.map(() => left("", style))];
    return [{ role: "group", entries }, ...rows];
  });
  return [...top, ...groups];
};

/** Columns of running text beside short ones. */
export const multiline: Drafter = (setting) => {
  const { random, language, page } = setting;
  const subject = chooseSubject(random, language);
  const long = proseFields(random, random.int(1, mostFields(setting) > 4 ? 3 : 1), language);
  const short = random.sample(subject.fields, random.int(0, 2));
  const fields = random.chance(0.5) ? [...long, ...short] : [...short, ...long];
  return listing(setting, subject, fields, random.int(3, page.isSlide ? 4 : 7));
};

/** A catalogue with a picture in each row, in a column of its own or above the row's label. */
export const illustrated: Drafter = (setting) => {
  const { random, language } = setting;
  const subject = chooseSubject(random, language);
  const fields = [
    ...proseFields(random, random.int(0, 1), language),
    ...random.sample(subject.fields, random.int(1, 3)),
  ];
  const draft = listing(setting, subject, fields, random.int(3, 6));
  const size = setting.size * random.between(2, 5);
  const column = random.pick([undefined, 0, 1, fields.length + 1]);
  for (const { role, entries } of draft) {
    const picture = role === "header" ? undefined : { index: random.int(0, PICTURE_COUNT - 1), size };
    if (column === undefined) itemAt(entries, 0).picture = picture;
    else entries.splice(column, 0, centred(picture ? "" : random.pick(["Picture", "Photo", "Symbol"]), { picture }));
  }
  return draft;
};

const FORM_LABELS = list("Name|Date|Address|Postcode|Telephone|Department|Reference|Position|Start date|Account|Town");

/** A grid to be filled in: under a header, with or without row labels, or beside labels alone. */
export const form: Drafter = (setting) => {
  const { random, language } = setting;
  const style = random.pick(["labelled", "numbered", "bare", "pairs"]);
  if (style === "pairs") {
    const perRow = mostFields(setting) > 4 ? random.int(1, 2) : 1;
    const labels = random.sample(FORM_LABELS, FORM_LABELS.length);
    return range(random.int(3, 5)).map(() => ({
      role: "body",
      entries: labels.splice(0, perRow).flatMap((label) => [left(label), blank()]),
    }));
  }
  const subject = chooseSubject(random, language);
  return listing(setting, subject, fieldsOf(setting, subject), rowCount(setting)).map(({ role, entries }, row) => {
    if (role === "header") return { role, entries: style === "numbered" ? entries.with(0, left("No.")) : entries };
    const label = { labelled: itemAt(entries, 0), numbered: left(String(row)), bare: blank() }[style];
    return { role, entries: [label, ...entries.slice(1).map(blank)] };
  });
};

export const singleColumn: Drafter = (setting) => {
  const { random, language } = setting;
  const subject = chooseSubject(random, language);
  const align = random.pick(["left", "center"]);
  const labels = labelsOf(setting, subject, Math.max(4, rowCount(setting)));
  const texts = random.chance(0.6) ? [subject.stub, ...labels] : ["Topic", ...labels.map(() => title(random))];
  return texts.map((text, row) => ({ role: row === 0 ? "header" : "body", entries: [{ text, align }] }));
};

/** Labelled rows of figures, whose corner is empty because the labels stand outside the grid. */
export const cornerless: Drafter = (setting) => {
  const subject = chooseSubject(setting.random, setting.language);
  const align = setting.random.pick(["left", "right"]);
  return listing(setting, subject, fieldsOf(setting, subject), rowCount(setting)).map(({ role, entries }) => ({
    role,
    entries: entries.with(0, role === "header" ? blank() : { ...itemAt(entries, 0), align }),
  }));
};
