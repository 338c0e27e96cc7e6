import { expect, test } from "vitest";
import { nameColor } from "./colors.ts";

test.each([
  [0x000000, "black"],
  [0xffffff, "white"],
  [0x808080, "gray"],
  [0xd3d3d3, "light gray"],
  [0xff0000, "red"],
  [0x8b0000, "dark red"],
  [0xffc0cb, "pink"],
  [0xffa500, "orange"],
  [0x8b4513, "brown"],
  [0xffff00, "yellow"],
  [0xffffe0, "light yellow"],
  [0x008000, "green"],
  [0x008080, "teal"],
  [0x4472c4, "blue"],
  [0xadd8e6, "light blue"],
  [0x000080, "dark blue"],
  [0x7030a0, "purple"],
])("%i is %s", (color, name) => expect(nameColor(color)).toBe(name));
