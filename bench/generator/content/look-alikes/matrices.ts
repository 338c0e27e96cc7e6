import { type Drawing, range, type Shape, sum } from "../../model.ts";
import { DoesNotFit } from "../compose.ts";
import { textWidth } from "../measure.ts";
import type { Setting } from "../setting.ts";
import { label, line, through } from "../shapes.ts";

type Fence = "bmatrix" | "pmatrix" | "vmatrix";

/** A part of an equation, drawn from its left edge and the equation's middle. */
interface Term {
  width: number;
  tex: string;
  draw(left: number, middle: number): Shape[];
}

const ROW_EMS = 1.45;
const CURVE_STEPS = 10;

function fenceShape(fence: Fence, x: number, middle: number, half: number, inwards: number): Shape {
  const [top, bottom] = [middle - half, middle + half];
  if (fence === "vmatrix") return line(through(x, top, x, bottom));
  if (fence === "bmatrix") return line(through(x + inwards, top, x, top, x, bottom, x + inwards, bottom));
  const shares = range(CURVE_STEPS + 1).map((step) => (2 * step) / CURVE_STEPS - 1);
  return line(shares.map((share) => [x + 1.4 * inwards * share ** 4, middle + share * half]));
}

function symbol({ face, size }: Setting, text: string): Term {
  const width = textWidth(text, { face, size }) + size;
  return { width, tex: text, draw: (left, middle) => [label([left + width / 2, middle], text, size)] };
}

function matrix({ face, size }: Setting, rows: string[][], fence: Fence): Term {
  const pitch = Math.max(...rows.flat().map((entry) => textWidth(entry, { face, size }))) + size;
  const width = pitch * Math.max(...rows.map((row) => row.length)) + size;
  const half = (rows.length * ROW_EMS * size) / 2;
  const draw = (left: number, middle: number): Shape[] => [
    fenceShape(fence, left + 0.2 * size, middle, half, 0.3 * size),
    ...rows.flatMap((entries, row) =>
      entries.map((entry, column) =>
        label([left + size / 2 + (column + 0.5) * pitch, middle - half + (row + 0.5) * ROW_EMS * size], entry, size),
      ),
    ),
    fenceShape(fence, left + width - 0.2 * size, middle, half, -0.3 * size),
  ];
  return { width, draw, tex: `\\begin{${fence}}${rows.map((row) => row.join("&")).join("\\\\")}\\end{${fence}}` };
}

/** A displayed equation of matrices. */
export function matrices(setting: Setting): Drawing {
  const { random, size } = setting;
  const [rows, columns] = [random.int(2, 6), random.int(2, 6)];
  const entry = random.pick([
    () => String(random.int(-9, 12)),
    () => String(random.int(0, 1)),
    () => random.between(0, 1).toFixed(2),
    () => random.pick(["0", "0", "1", "a", "b", "c", "-a", "2b"]),
  ]);
  const fence = random.pick(["bmatrix", "bmatrix", "pmatrix"]);
  const of = (height: number, width: number, around: Fence = fence): Term =>
    matrix(
      setting,
      range(height).map(() => range(width).map(entry)),
      around,
    );
  const sign = (text: string): Term => symbol(setting, text);
  const terms = random.pick([
    () => [sign("A ="), of(rows, columns)],
    () => [sign("P ="), of(rows, columns), sign(", Q ="), of(rows, rows)],
    () => [sign("y ="), of(rows, rows), of(rows, 1), sign("+"), of(rows, 1)],
    () => [sign("C ="), of(rows, columns), sign("+"), of(rows, columns)],
    () => [sign("D ="), of(rows, rows, "vmatrix")],
  ])();
  const widths = terms.map((term) => term.width);
  if (sum(widths) > 0.9 * setting.width) throw new DoesNotFit("the equation is wider than its column");
  const height = (rows * ROW_EMS + 0.4) * size;
  const shapes = terms.flatMap((term, index) => term.draw(sum(widths.slice(0, index)), height / 2));
  const tex = terms.map((term) => term.tex).join(" ");
  return { type: "drawing", width: sum(widths), height, shapes, tex, spaceAfter: size };
}
