import { expect, test } from "vitest";
import { readExtensionGlyphs } from "./tex-math.ts";

test("the pieces of a tall bracket are the same by their private codes as by TeX's", () => {
  const read = (text, unmapped) => readExtensionGlyphs(text, "CMEX10", unmapped).text;
  expect(read("\uf8eb\uf8ec\uf8ed\uf8f9\uf8fb\uf8f2\uf8fe", false)).toBe("⎛⎜⎝⎤⎦⎨⎭");
  expect(read("\x30\x42\x40\x33\x35\x3c\x3b", true)).toBe("⎛⎜⎝⎤⎦⎨⎭");
});
