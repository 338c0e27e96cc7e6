import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makePdf, stream, text } from "../../../test/make-pdf.ts";
import { corpus, fixture, program, scratch } from "../../../test/support.ts";
import { saved } from "../../../test/written.ts";
import { openDraft, saveDraft } from "./draft.ts";
import { rotatePages } from "./pages/rotate.ts";

const LOCKS = {
  "RC4-40": ["40"],
  "RC4-128": ["128", "--use-aes=n"],
  "AES-128": ["128", "--use-aes=y", "--cleartext-metadata"],
  "AES-256, revision 5": ["256", "--force-R5"],
  "AES-256": ["256"],
};

function locked(context, user: string, lock: string[], ...more: string[]): string {
  const path = join(scratch(), "locked.pdf");
  program(context, "qpdf")(
    "--allow-weak-crypto",
    "--encrypt",
    user,
    "öwner",
    ...lock,
    "--",
    ...more,
    fixture("paper"),
    path,
  );
  return path;
}

const resave = async (source, options = {}) => saveDraft(await openDraft(source, "content", options));

test.for(Object.entries(LOCKS))("%s keeps both passwords and its permissions", async ([, lock], context) => {
  const [qpdf, pdftotext, pdfinfo] = ["qpdf", "pdftotext", "pdfinfo"].map((name) => program(context, name));
  for (const [password, streams] of [
    ["usér", "disable"],
    ["öwner", "generate"],
  ]) {
    const input = locked(context, "usér", [...lock, "--extract=n"], `--object-streams=${streams}`);
    const output = saved(await resave(input, { password }));
    for (const each of ["--password=usér", "--password=öwner"])
      expect(qpdf(each, "--show-encryption", output)).toBe(qpdf(each, "--show-encryption", input));
    qpdf("--password=usér", "--check", output);
    expect(readFileSync(output, "latin1")).not.toContain("pdfTeX");
    const plain = join(scratch(), "plain.pdf");
    qpdf("--password=usér", "--decrypt", output, plain);
    expect(pdftotext(plain, "-")).toBe(pdftotext(fixture("paper"), "-"));
    expect(pdfinfo(plain).split("\n").slice(0, 6)).toEqual(pdfinfo(fixture("paper")).split("\n").slice(0, 6));
    await expect(resave(input)).rejects.toMatchObject({ code: "password_required" });
    await expect(resave(input, { password: "guess" })).rejects.toMatchObject({ code: "wrong_password" });
  }
});

test("a file that opens freely is refused only the changes that it forbids", async (context) => {
  const input = locked(context, "", ["256", "--modify=assembly"]);
  await expect(resave(input)).rejects.toMatchObject({
    code: "not_permitted",
    message: expect.stringContaining("forbid changing it"),
  });
  await expect(resave(input, { password: "öwner" })).resolves.toMatchObject({ pageCount: 4 });
  const result = await rotatePages(input, { by: 90, password: "meant for another file" });
  const qpdf = program(context, "qpdf");
  expect(qpdf("--password=öwner", "--show-encryption", saved(result))).toBe(
    qpdf("--password=öwner", "--show-encryption", input),
  );
  expect((await rotatePages(input, { by: 90 })).bytes).toEqual(result.bytes);
});

test("a signed file is refused unless its signatures may be voided; an empty field or usage rights are not", async (context) => {
  const signed = corpus(context, "everyday/signed-twice.pdf");
  await expect(resave(signed)).rejects.toMatchObject({ code: "signed_pdf" });
  expect((await resave(signed, { voidSignatures: true })).warnings).toMatchObject([{ code: "signature_voided" }]);
  for (const name of ["form-empty-signature-field", "form-irs-1040-2024"])
    expect((await resave(corpus(context, `everyday/${name}.pdf`))).warnings).toEqual([]);
});

test("a damaged file is repaired, and stays encrypted", async (context) => {
  const input = locked(context, "user", ["256"], "--object-streams=disable");
  writeFileSync(input, readFileSync(input, "latin1").replace(/startxref\n\d+/, "startxref\n77"), "latin1");
  const result = await resave(input, { password: "user" });
  expect(result.warnings).toMatchObject([{ code: "repaired" }]);
  const [output, pdftotext] = [saved(result), program(context, "pdftotext")];
  expect(program(context, "qpdf")("--password=öwner", "--check", output)).toContain("AESv3");
  expect(pdftotext("-upw", "user", output, "-")).toBe(pdftotext(fixture("paper"), "-"));
});

test("a file that lacks its end is refused", async () => {
  await expect(resave(readFileSync(fixture("paper")).subarray(0, 40_000))).rejects.toMatchObject({
    code: "truncated_pdf",
  });
});

test("a stream is read by its length, and what nothing refers to is dropped", async (context) => {
  const words = text("endstream endobj", 50, 700);
  const objects = [`<< /Length 11 0 R >>\nstream\n${words}\nendstream`, String(words.length), stream("forgotten")];
  const result = await resave(makePdf([{ content: "", entries: "/Contents 10 0 R" }], { objects }));
  expect(result.warnings).toEqual([]);
  expect(program(context, "pdftotext")(saved(result), "-")).toContain("endstream endobj");
  expect(Buffer.from(result.bytes).includes("forgotten")).toBe(false);
});

test.for(Object.entries(LOCKS))(
  "%s with object streams is repaired, whatever PDFium says",
  async ([, lock], context) => {
    const input = locked(context, "user", lock, "--object-streams=generate");
    writeFileSync(input, readFileSync(input, "latin1").replace(/startxref\n\d+/, "startxref\n77"), "latin1");
    const result = await resave(input, { password: "user" });
    expect(result.warnings).toMatchObject([{ code: "repaired" }]);
    const [output, pdftotext] = [saved(result), program(context, "pdftotext")];
    expect(program(context, "qpdf")("--password=user", "--check", output)).toContain("Supplied password is user");
    expect(pdftotext("-upw", "user", output, "-")).toBe(pdftotext(fixture("paper"), "-"));
    await expect(resave(input, { password: "guess" })).rejects.toMatchObject({ code: "wrong_password" });
    await expect(resave(input)).rejects.toMatchObject({ code: "password_required" });
  },
);

test("an object that the cross-references forgot is kept, and not mistaken for one inside a stream", async (context) => {
  const whole = Buffer.from(makePdf([text("kept", 50, 700)])).toString("latin1");
  const decoy = `20 0 obj\n${stream(`11 0 obj\n${stream(text("decoy", 50, 700))}\nendobj`)}\nendobj\n`;
  const short = whole
    .replace("xref\n0 12", `${decoy}xref\n0 11`)
    .replace(/\d{10} 00000 n \ntrailer/, "trailer")
    .replace(/(?<=startxref\n)\d+/, (offset) => String(Number(offset) + decoy.length));
  const result = await resave(Buffer.from(short, "latin1"));
  expect(result.warnings).toMatchObject([{ code: "repaired" }]);
  expect(program(context, "pdftotext")(saved(result), "-").trim()).toBe("kept");
});

test("a signature counts although only its page lists it", async () => {
  const objects = ["<< /Subtype /Widget /FT /Sig /T (s) /V << /ByteRange [0 1 2 3] /Contents <00> >> >>"];
  const signed = makePdf([{ content: "", entries: "/Annots [10 0 R]" }], { objects });
  await expect(resave(signed)).rejects.toMatchObject({ code: "signed_pdf" });
});
