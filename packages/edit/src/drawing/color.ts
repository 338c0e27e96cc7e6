import colorNames from "color-name";
import { EditError } from "../errors.ts";
import { operands } from "./frame.ts";

/** As in CSS, such as `navy` or `#336699`; or red, green and blue from 0 to 1, such as `0.4,0.4,0.4`. */
export type Color = string | readonly [red: number, green: number, blue: number];

/** The operator that fills with this color. */
export function fillWith(color: Color): string {
  const components = typeof color === "string" ? parse(color.trim()) : color;
  if (components.length === 3 && components.every((value) => value >= 0 && value <= 1))
    return `${operands(...components)} rg`;
  const message = `${JSON.stringify(color)} is not a color: use a name, #rrggbb, or three numbers from 0 to 1`;
  throw new EditError("invalid_option", message);
}

function parse(text: string): number[] {
  if (/^[\d.]+(?:[\s,]+[\d.]+){2}$/.test(text)) return text.split(/[\s,]+/).map(Number);
  const digits = /^#?([\da-f]{6}|[\da-f]{3})$/i.exec(text)?.[1];
  const named = Object.entries(colorNames).find(([name]) => name === text.toLowerCase())?.[1] ?? [];
  const bytes = digits ? Buffer.from(digits.length === 3 ? digits.replace(/./g, "$&$&") : digits, "hex") : named;
  return Array.from(bytes, (byte) => byte / 255);
}
