import { expect, test } from "vitest";
import { changeBetween, faultsOf, rastersOf, structureOf, wordsOf } from "../../../../test/judges.ts";
import { makePdf, stream, text } from "../../../../test/make-pdf.ts";
import { corpus, fixture } from "../../../../test/support.ts";
import { needJudges, ROBOTO, saved, textOf } from "../../../../test/written.ts";
import { encryptPdf } from "../security/passwords.ts";
import { fillForm } from "./fill.ts";
import { readValues } from "./json.ts";
import { listFields } from "./list-fields.ts";

const FORM = fixture("form");
const widget = (y: number, entries: string): string =>
  `<< /Subtype /Widget /F 4 /Rect [100 ${y} 300 ${y + 40}] ${entries} >>`;
const button = (y: number, state: string): string => widget(y, `/Parent 10 0 R /AP << /N << /${state} null >> >>`);
const OBJECTS = [
  "<< /T (size) /FT /Btn /Ff 32768 /Opt [(Small) (Large)] /Kids [11 0 R 12 0 R] >>",
  button(700, "0"),
  button(650, "1"),
  widget(600, "/T (code) /FT /Tx /Ff 16777216 /MaxLen 4"),
  widget(550, "/T (notes) /FT /Tx /Ff 4096"),
  widget(500, "/T (days) /FT /Ch /Ff 2097152 /Opt [[(mo) (Monday)] [(tu) (Tuesday)] [(we) (Wednesday)]]"),
  widget(450, "/T (locked) /FT /Tx /Ff 1 /V (fixed)"),
];
const KINDS = makePdf([{ content: "", entries: "/Annots [11 0 R 12 0 R 13 0 R 14 0 R 15 0 R 16 0 R]" }], {
  objects: OBJECTS,
  catalog: "/AcroForm << /DA (/Helv 10 Tf 0 g) /Fields [10 0 R 13 0 R 14 0 R 15 0 R 16 0 R] >>",
});
const valuesIn = async (bytes: Uint8Array) =>
  Object.fromEntries((await listFields(bytes)).fields.map(({ name, value }) => [name, value]));

test("fields are listed with their printed labels, values and places", async () => {
  expect((await listFields(FORM)).fields).toMatchObject([
    {
      name: "event",
      label: "Event",
      type: "text",
      value: "Compiler workshop",
      page: 1,
      box: { left: 181.55, top: 82.6 },
    },
    { label: "Projector needed", type: "checkbox", value: true },
    { label: "Catering needed", value: false },
    { type: "choice", value: "Seminar room", options: ["Lecture hall", "Seminar room", "Computer lab"] },
  ]);
});

test("values show in Poppler, in any script, and flattening changes no pixel", async (context) => {
  needJudges(context);
  const values = { event: "Ёлка (draft)", projector: false, catering: true, room: "Computer lab" };
  const result = await fillForm(FORM, { values, font: ROBOTO });
  const path = saved(result);
  expect(await valuesIn(result.bytes)).toEqual(values);
  expect(structureOf(path).fields).toContain("event=Ёлка (draft) on 1");
  expect(textOf(context, path)).toMatch(/Ёлка \(draft\).*Computer lab/s);
  const unticked = saved(await fillForm(result.bytes, { values: { catering: false } }));
  expect(changeBetween(rastersOf(path)[0], rastersOf(unticked)[0])).toMatchObject({
    left: expect.closeTo(183, -1),
    top: expect.closeTo(140, -1),
  });

  const flat = saved(await fillForm(result.bytes, { flatten: true }));
  expect(structureOf(flat)).toMatchObject({ fields: [], annotations: [] });
  expect(changeBetween(rastersOf(path)[0], rastersOf(flat)[0])).toBeUndefined();
  expect([...faultsOf(path), ...faultsOf(flat)]).toEqual([]);
});

test("radio buttons, combs, wrapped text and lists", async (context) => {
  needJudges(context);
  const notes = "word ".repeat(30).trim();
  const result = await fillForm(KINDS, { values: { size: "Large", code: 123, notes, days: ["Monday", "we"] } });
  expect(await valuesIn(result.bytes)).toEqual({
    size: "Large",
    code: "123",
    notes,
    days: ["mo", "we"],
    locked: "fixed",
  });
  const [words] = wordsOf(saved(result));
  expect(
    words.filter(({ text }) => /^\d$/.test(text)).map(({ left, right }) => Math.round((left + right) / 2)),
  ).toEqual([125, 175, 225]);
  expect(
    words.filter(({ text, right, top, bottom }) => text === "word" && right < 300 && top > 210 && bottom < 250),
  ).toHaveLength(30);
  const [{ grey, width }] = rastersOf(saved(result));
  expect([grey[80 * width + 200], grey[130 * width + 200]]).toEqual([255, 0]);
  expect((await fillForm(KINDS, { values: { notes: notes.repeat(30) } })).warnings).toMatchObject([
    { code: "clipped" },
  ]);
});

test("the IRS 1040 is labelled from its XFA, and shows what is filled in", async (context) => {
  needJudges(context);
  const input = corpus(context, "everyday/form-irs-1040-2024.pdf");
  const { fields } = await listFields(input);
  expect(fields.filter(({ label }) => !label)).toEqual([]);
  const [comb, box] = [fields.find((field) => field.comb), fields.find(({ type }) => type === "checkbox")];
  const result = await fillForm(input, { values: { [comb.name]: "987654321", [box.name]: true } });
  expect(result.warnings).toMatchObject([{ code: "xfa_removed" }]);
  const inside = wordsOf(saved(result))[0].filter(
    ({ left, top }) => left > comb.box.left && Math.abs(top - comb.box.top - 4) < 4,
  );
  expect(inside.map(({ text }) => text).join("")).toBe("987654321");
  expect(changeBetween(rastersOf(input)[0], rastersOf(saved(result))[0]).bottom).toBeCloseTo(box.box.bottom, -1);
});

test.for([
  [{ note: "x" }, 'there is no field "note": the fields are "notes", "size"'],
  [{ size: "Medium" }, '"size" takes one of "Small", "Large", not "Medium"'],
  [{ code: "12345", locked: "x" }, '"code" takes at most 4 characters, and "12345" has 5; "locked" is read-only'],
  [{ code: true }, "takes text"],
  [{ code: "1\n2" }, "takes one line"],
  [{ size: ["Small", "Large"] }, "takes one value"],
  [{ notes: "雪" }, '"雪" (U+96EA)'],
])("%o is refused", async ([values, message]) => {
  await expect(fillForm(KINDS, { values, font: ROBOTO })).rejects.toThrow(message);
});

test("a form that allows only filling can be filled, but not flattened", async () => {
  const { bytes } = await encryptPdf(FORM, { ownerPassword: "owner", allow: ["fill"] });
  expect(await valuesIn((await fillForm(bytes, { values: { event: "a) \\" } })).bytes)).toMatchObject({
    event: "a) \\",
  });
  await expect(fillForm(bytes, { flatten: true })).rejects.toMatchObject({ code: "not_permitted" });
});

test("text is placed as the page is displayed, and never off it", async (context) => {
  needJudges(context);
  const source = makePdf([{ content: "3 0 0 3 0 0 cm", entries: "/Rotate 90 /CropBox [50 50 550 750]" }]);
  const [[word]] = wordsOf(saved(await fillForm(source, { place: [{ x: 600, y: 100, text: "Ada" }] })));
  expect(word).toMatchObject({ text: "Ada", left: 600, bottom: expect.closeTo(102.07) });
  await expect(fillForm(source, { place: [{ x: 690, y: 100, text: "Ada" }] })).rejects.toThrow("runs off page 1");
  await expect(fillForm(source, { values: { a: "b" } })).rejects.toMatchObject({ code: "no_fields" });
});

test("JSON is read as Windows saves it, with its numbers as they were typed", async () => {
  const json = '{"Größe": 12.50,\r\n"account": 12345678901234567890, "say \\"1\\"": true}';
  const wide = Buffer.from(`\ufeff${json}`, "utf16le");
  for (const bytes of [Buffer.from(`\ufeff${json}`), wide, Buffer.from(wide).swap16(), wide.subarray(2)])
    expect(await readValues(bytes)).toEqual({ Größe: "12.50", account: "12345678901234567890", 'say "1"': true });
  await expect(readValues(Buffer.from(json, "latin1"))).rejects.toThrow("save it as UTF-8");
  await expect(readValues(Buffer.from('{"a": 1, "a": 2}'))).rejects.toThrow('"a" twice');
  await expect(readValues(Buffer.from('{\n"a": 1,\n}'))).rejects.toThrow("not valid JSON at line 3");
});

test.for([
  ["before", [100, 160], [125, 185]],
  ["after", [120, 180], [100, 160]],
] as const)(
  "LaTeX's radio buttons have readable values, and the labels that stand %s them",
  async ([, words, lefts]) => {
    const objects = ["yes", "no"].map((value, i) => {
      const state = `/\\376\\377${value.replace(/./g, "\\000$&")}`;
      const rectangle = `[${lefts[i]} 698 ${lefts[i] + 14} 712]`;
      return `<< /Subtype /Widget /FT /Btn /Ff 49152 /T (r) /Rect ${rectangle} /AP << /N << ${state} 12 0 R >> >> >>`;
    });
    const content = text("Y", words[0], 700) + text("N", words[1], 700);
    const form = makePdf([{ content, entries: "/Annots [10 0 R 11 0 R]" }], {
      objects: [...objects, stream("", "/BBox [0 0 1 1]")],
      catalog: "/AcroForm << /Fields [10 0 R] >>",
    });
    const { bytes } = await fillForm(form, { values: { r: "no" } });
    expect((await listFields(bytes)).fields).toMatchObject([
      { value: "no", options: ["yes", "no"], optionLabels: ["Y", "N"] },
    ]);
  },
);

test("the fields of a damaged, encrypted file are listed", async () => {
  const { bytes } = await encryptPdf(FORM, { userPassword: "user" });
  const damaged = Buffer.concat([bytes, Buffer.from("startxref\n77\n%%EOF\n")]);
  const { fields, warnings } = await listFields(damaged, { password: "user" });
  expect(warnings).toMatchObject([{ code: "repaired" }]);
  expect(fields).toEqual((await listFields(FORM)).fields);
});
