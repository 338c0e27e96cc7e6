import { expect, test } from "vitest";
import { faultsOf, structureOf } from "../../../../test/judges.ts";
import { corpus, fixture, program } from "../../../../test/support.ts";
import { saved, textOf } from "../../../../test/written.ts";
import { decryptPdf, encryptPdf } from "./passwords.ts";

test("AES-256 with two passwords and permissions, which only the owner can lift", async (context) => {
  const locked = await encryptPdf(fixture("form"), {
    userPassword: "пароль",
    ownerPassword: "owner",
    allow: ["print", "fill"],
  });
  const [qpdf, path] = [program(context, "qpdf"), saved(locked)];
  expect(qpdf("--password=owner", "--show-encryption", path)).toMatch(
    /R = 6.*is owner password.*file encryption method: AESv3/s,
  );
  expect(program(context, "pdfinfo")("-upw", "пароль", path)).toContain("print:yes copy:no change:no addNotes:no");
  expect(() => qpdf("--check", path)).toThrow("invalid password");
  expect(faultsOf(path, "пароль")).toEqual([]);
  expect(structureOf(path, "пароль")).toEqual(structureOf(fixture("form")));

  await expect(decryptPdf(path, { password: "пароль" })).rejects.toMatchObject({ code: "not_permitted" });
  await expect(encryptPdf(path, { password: "пароль", userPassword: "x" })).rejects.toMatchObject({
    code: "not_permitted",
  });
  expect(textOf(context, saved(await decryptPdf(path, { password: "owner" })))).toBe(textOf(context, fixture("form")));
});

test("the user's password decrypts a file that restricts nothing", async (context) => {
  const input = corpus(context, "samples/005-libreoffice-writer-password.pdf");
  const output = saved(await decryptPdf(input, { password: "openpassword" }));
  expect(textOf(context, output)).toBe(textOf(context, input, "-upw", "openpassword"));
});

test.for([
  [{}, "needs a user password"],
  [{ userPassword: "a", allow: [] }, "permissions bind nobody"],
  [{ ownerPassword: "a", allow: ["edit"] }, "choose from print, copy"],
  [{ userPassword: "é".repeat(64) }, "at most 127 bytes"],
])("%o is refused", async ([options, message]) => {
  await expect(encryptPdf(fixture("form"), options)).rejects.toThrow(message);
});
