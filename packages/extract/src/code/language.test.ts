import { expect, test } from "vitest";
import { detectLanguage } from "./language.ts";

test.for([
  ["c", "int *p = NULL;"],
  ["cpp", '#include <stdio.h>\nstd::cout << "hi";'],
  ["cuda", "add<<<1, 32>>>(a, b);"],
  ["rust", "fn main() {\n    let mut n = 0;\n}"],
  ["java", 'System.out.printf("%d", n);'],
  ["python", "def area(r):\n    return r * r"],
  ["r", "double <- function(x) 2 * x"],
  ["sql", "SELECT name\nFROM users"],
  ["asm", "addi sp, sp, -8"],
  ["console", "$ sudo make install"],
  [undefined, "x = y + 1;"],
  [undefined, "int n = 3;"],
])("%s: %s", ([language, code]) => {
  expect(detectLanguage(code)).toBe(language);
});
