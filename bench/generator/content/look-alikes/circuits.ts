import { BLACK, type Drawing, type Point, range, type Shape } from "../../model.ts";
import { DoesNotFit } from "../compose.ts";
import type { Setting } from "../setting.ts";
import { box, circle, label, line, through } from "../shapes.ts";
import { list } from "../words.ts";

/** The strokes of each symbol in font sizes, along and across its wire from its middle. The wire ends 1 from there. */
const SYMBOLS = {
  zigzag: [[-1, 0, -0.8, 0.4, -0.5, -0.4, -0.2, 0.4, 0.2, -0.4, 0.5, 0.4, 0.8, -0.4, 1, 0]],
  block: [[-1, -0.4, 1, -0.4, 1, 0.4, -1, 0.4, -1, -0.4]],
  plates: [
    [-1, 0, -0.2, 0],
    [-0.2, -0.7, -0.2, 0.7],
    [0.2, -0.7, 0.2, 0.7],
    [0.2, 0, 1, 0],
  ],
  battery: [
    [-1, 0, -0.2, 0],
    [-0.2, -0.8, -0.2, 0.8],
    [0.2, -0.35, 0.2, 0.35],
    [0.2, 0, 1, 0],
  ],
};

function branch([x0, y0]: Point, [x1, y1]: Point, symbol: number[][], texts: string[], size: number): Shape[] {
  const [x, y, isLevel] = [(x0 + x1) / 2, (y0 + y1) / 2, y0 === y1];
  const place = ([along, across]: Point): Point =>
    isLevel ? [x + along * size, y + across * size] : [x + across * size, y + along * size];
  const labels = texts.map((text, index) =>
    isLevel
      ? label([x, y + (index ? 1.5 : -1.5) * size], text, size)
      : label([x + 1.1 * size, y + (index ? 0.7 : -0.7) * size], text, size, "left"),
  );
  const wires = [line([[x0, y0], place([-1, 0])]), line([place([1, 0]), [x1, y1]])];
  return [...wires, ...symbol.map((stroke) => line(through(...stroke).map(place))), ...labels];
}

/** Resistors and capacitors in meshes, whose wires make a grid. */
function ladder({ random, width: room }: Setting, size: number): Pick<Drawing, "width" | "height" | "shapes"> {
  const [meshWidth, meshHeight] = [size * random.between(8, 10), size * random.between(7, 8.5)];
  const most = Math.min(4, Math.floor((room - 7 * size) / meshWidth));
  if (most < 2) throw new DoesNotFit("the circuit is wider than its column");
  const [columns, rows] = [random.int(2, most), random.int(1, 2)];
  const resistor = random.pick([SYMBOLS.zigzag, SYMBOLS.block]);
  const node = (column: number, row: number): Point => [size + column * meshWidth, 2.4 * size + row * meshHeight];
  let parts = 0;
  const part = (from: Point, to: Point): Shape[] => {
    const [symbol, letter, unit] = random.chance(0.65) ? [resistor, "R", "k"] : [SYMBOLS.plates, "C", " nF"];
    parts++;
    return branch(from, to, symbol, [letter + parts, random.pick([1, 2.2, 4.7, 10, 33, 100]) + unit], size);
  };
  const shapes = range(rows + 1).flatMap((row) =>
    range(columns + 1).flatMap((column) => {
      const [here, right, below] = [node(column, row), node(column + 1, row), node(column, row + 1)];
      const drawn = column > 0 && column < columns ? [circle(here, 0.2 * size, { fill: BLACK })] : [];
      if (column < columns) drawn.push(...(row < rows ? part(here, right) : [line([here, right])]));
      if (row === rows) return drawn;
      if (column > 0) return [...drawn, ...part(here, below)];
      return [...drawn, ...branch(here, below, SYMBOLS.battery, [`V${row + 1}`, `${random.int(3, 24)} V`], size)];
    }),
  );
  return { width: columns * meshWidth + 7 * size, height: rows * meshHeight + 3.4 * size, shapes };
}

/** Chips in a row, with named pins and the wires between them. */
function chips({ random, width: room }: Setting, size: number): Pick<Drawing, "width" | "height" | "shapes"> {
  const [chipWidth, wire, pitch] = [8 * size, 3.5 * size, size * random.between(1.6, 2.4)];
  const most = Math.min(4, Math.floor((room - wire) / (chipWidth + wire)));
  if (most < 1) throw new DoesNotFit("the circuit is wider than its column");
  const [count, pins] = [random.int(Math.min(2, most), most), random.int(3, 6)];
  const shapes = range(count).flatMap((chip) => {
    const [left, top] = [wire + chip * (chipWidth + wire), 2 * size];
    const sides = [list("CLK|EN|RST|D0|D1|D2|CS|WE"), list("Q0|Q1|Q2|Q3|TX|RDY|INT|CO")].flatMap((names, side) =>
      random.sample(names, pins).flatMap((name, pin) => {
        const [x, y, outwards] = [left + side * chipWidth, top + (pin + 1) * pitch, side ? 1 : -1];
        return [
          line(through(x, y, x + (outwards * wire) / 2, y)),
          label([x - 0.4 * outwards * size, y], name, size, side ? "right" : "left"),
          label([x + 0.8 * outwards * size, y - 0.6 * size], String(side * pins + pin + 1), 0.75 * size),
        ];
      }),
    );
    const body = box([left, top], chipWidth, (pins + 1) * pitch, { stroke: BLACK, lineWidth: 1 });
    return [body, label([left + chipWidth / 2, size], `U${chip + 1}`, size), ...sides];
  });
  return { width: count * (chipWidth + wire) + wire, height: (pins + 1) * pitch + 2.5 * size, shapes };
}

export function circuit(setting: Setting): Drawing {
  const { random } = setting;
  const size = Math.max(6.5, setting.size * random.between(0.75, 0.95));
  return { type: "drawing", ...random.pick([ladder, ladder, chips])(setting, size), spaceAfter: setting.size };
}
