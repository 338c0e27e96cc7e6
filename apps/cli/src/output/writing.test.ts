import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixture, pdf, program, scratch } from "../../../../test/support.ts";
import { ROBOTO, textOf } from "../../../../test/written.ts";

test("a document goes through each command, and stays locked until it is decrypted", (context) => {
  const cwd = scratch();
  const run = (...args: string[]): string => {
    const { status, stdout, stderr } = pdf(args, { cwd, env: { PDF_PASSWORD: "open" } });
    expect({ status, errors: stderr.match(/^error.*/m) }).toEqual({ status: 0, errors: null });
    return stdout;
  };
  writeFileSync(join(cwd, "notes.md"), "# First\n\\newpage\n# Second\n");
  run("create", "notes.md", "-o", "a.pdf");
  run("encrypt", "a.pdf", "--user-password", "open", "-o", "b.pdf");
  run("merge", "b.pdf:2", `${fixture("form")}:1`, "-o", "c.pdf");
  run("rotate", "c.pdf", "--by", "-90", "--pages", "1", "-o", "d.pdf");
  run("watermark", "d.pdf", "--text", "Проба", "--angle", "0", "--font", ROBOTO, "-o", "e.pdf");
  run("meta", "e.pdf", "--title", "Whole\u009b2J", "-o", "f.pdf");
  expect(run("meta", "f.pdf")).toContain("title:    Whole\ufffd2J\n");
  writeFileSync(join(cwd, "values.json"), run("form", "f.pdf").replace("Compiler workshop", "Picnic"));
  expect(run("form", "f.pdf", "--fill", "values.json", "-o", "g.pdf")).toBe("g.pdf: 1 field changed\n");
  run("split", "g.pdf");
  expect(readdirSync(join(cwd, "g_split"))).toEqual(["g-1.pdf", "g-2.pdf"]);
  expect(() => textOf(context, join(cwd, "g_split/g-1.pdf"))).toThrow("Incorrect password");
  run("decrypt", "g_split", "--output-dir", "plain");

  expect(textOf(context, join(cwd, "plain/g-1.pdf")).match(/\S+/g).sort()).toEqual(["Second", "Проба"]);
  expect(program(context, "pdfinfo")(join(cwd, "plain/g-1.pdf"))).toMatch(/Page rot: +270/);
  expect(textOf(context, join(cwd, "plain/g-2.pdf"))).toContain("Picnic");
});

test("a refusal writes nothing, and no input is replaced", () => {
  const cwd = scratch();
  const original = readFileSync(fixture("form"));
  writeFileSync(join(cwd, "a.pdf"), original);
  writeFileSync(join(cwd, "values.json"), '{"event": "fine", "rom": "x"}');
  const { files } = JSON.parse(
    pdf(["form", "a.pdf", "--fill", "values.json", "-o", "b.pdf", "--json"], { cwd }).stdout,
  );
  expect(files[0].error).toMatchObject({ code: "unknown_field", message: expect.stringContaining('"room"') });
  expect(existsSync(join(cwd, "b.pdf"))).toBe(false);
  expect(pdf(["merge", fixture("paper"), "a.pdf:1", "-o", "a.pdf", "--force"], { cwd }).stderr).toContain(
    "is the input itself",
  );
  expect(pdf(["rotate", "a.pdf", "--by", "90"], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, "a.pdf"))).toEqual(original);
});
