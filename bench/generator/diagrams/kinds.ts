// The diagrams that lectures draw most.
import { itemAt, range } from "../model.ts";
import type { Random } from "../random.ts";
import type { Edge, Part, Sketch } from "./sketch.ts";

const LAYERS = ["Application", "Library", "Runtime", "Kernel", "Driver", "Firmware", "Hardware", "Network", "Cache"];
const FIELDS = ["opcode", "rd", "rs1", "rs2", "funct", "imm", "tag", "index", "offset", "flags"];
const STEPS = ["Parse", "Check", "Plan", "Build", "Test", "Ship", "Fetch", "Store", "Retry", "Merge"];
const SIGNALS = ["ok", "fail", "next", "done", "data", "ack", "stop", "more"];

const part = (form: Part["form"], x: number, y: number, width: number, height: number, text: string): Part => ({
  form,
  x,
  y,
  width,
  height,
  text,
});
const word = (x: number, y: number, text: string): Part => part("text", x, y, 0.22 * text.length + 0.2, 0.55, text);
const values = (random: Random, count: number): string[] => random.sample(range(88), count).map((n) => String(n + 11));

function linkedList(random: Random): Sketch {
  const runs = values(random, random.int(3, 4)).map((value, i) => [
    part("box", 3 + 2.7 * i, 3, 0.9, 0.8, value),
    { ...part("box", 3.8 + 2.7 * i, 3, 0.7, 0.8, ""), name: value },
  ]);
  const cell = (i: number, which: number): Part => itemAt(itemAt(runs, i), which);
  const dotted = random.chance(0.6);
  const skips = random.chance(0.4);
  const edges: Edge[] = range(runs.length - 1).map((i) =>
    skips && i === 0
      ? { from: cell(0, 1), to: cell(2, 0), arrow: true, bend: 45, dotted }
      : { from: cell(i, 1), to: cell(i + 1, 0), arrow: true, dotted },
  );
  const last = cell(runs.length - 1, 1);
  const names = [word(random.pick([1, 3]), 0, "head"), word(cell(1, 0).x + random.pick([0, -0.6]), 4.7, "cur")];
  const [head, cursor] = names as [Part, Part];
  head.y = head.x < 2 ? 3 : 1.4;
  edges.push({ from: head, to: cell(0, 0), arrow: true }, { from: cursor, to: cell(1, 0), arrow: true });
  if (random.chance(0.5)) last.struck = true;
  else {
    names.push(word(last.x + 1.9, 3, "NULL"));
    edges.push({ from: last, to: itemAt(names, 2), arrow: true, dotted });
  }
  return { parts: [...runs.flat(), ...names], edges, runs };
}

function array(random: Random): Sketch {
  const width = random.between(0.8, 1.2);
  const cells = values(random, random.int(5, 9)).map((value, i) => part("box", 2 + width * i, 3, width, 0.8, value));
  const side = random.pick([-1, 1]);
  const indexes = cells.map(({ x }, i) => word(x, 3 + 0.7 * side, String(i)));
  const edges = random
    .sample(cells, random.int(1, 3))
    .map((to, i) => ({ from: word(to.x, 3 - 1.7 * side, itemAt(["lo", "hi", "k"], i)), to, arrow: true }));
  return { parts: [...cells, ...indexes, ...edges.map(({ from }) => from)], edges, runs: [cells] };
}

function tree(random: Random): Sketch {
  const [form, arrow, labelled] = [
    random.pick(["circle", "circle", "box", "text"]),
    random.chance(0.4),
    random.chance(0.3),
  ];
  const names = values(random, 15);
  const sketch: Sketch = { parts: [], edges: [], runs: [] };
  const grow = (x: number, depth: number): Part => {
    const node = part(form, x, 0.7 + 1.6 * depth, 0.85, form === "circle" ? 0.85 : 0.6, names.pop() ?? "");
    sketch.parts.push(node);
    for (const side of [-1, 1]) {
      if (!random.chance(itemAt([1, 0.75, 0.3, 0], depth))) continue;
      const to = grow(x + (side * 2.8) / 2 ** depth, depth + 1);
      sketch.edges.push({ from: node, to, arrow, ...(labelled ? { label: side < 0 ? "0" : "1" } : {}) });
    }
    return node;
  };
  grow(6.5, 0);
  return sketch;
}

function automaton(random: Random): Sketch {
  const stem = random.pick(["q", "s", "S"]);
  const states = range(random.int(2, 4)).map((i) => part("circle", 3.2 + 2.8 * i, 3, 1.1, 1.1, stem + i));
  for (const state of random.sample(states, random.int(1, 2))) state.double = true;
  const symbols = random.pick([["a", "b", "c", "a,b"], ["0", "1", "0,1"], SIGNALS]);
  const edge = (from: Part, to: Part, bend: number): Edge => ({
    from,
    to,
    bend,
    arrow: true,
    label: random.pick(symbols),
  });
  const start = word(1.1, 3, "start");
  const edges: Edge[] = [{ from: start, to: itemAt(states, 0), arrow: true }];
  for (const [i, state] of states.entries()) {
    const next = states[i + 1];
    const returns = next && random.chance(0.5);
    if (next) edges.push(edge(state, next, returns ? 25 : 0));
    if (returns) edges.push(edge(next, state, 25));
    if (random.chance(0.4)) edges.push(edge(state, state, 0));
  }
  if (states.length > 2 && random.chance(0.5)) edges.push(edge(itemAt(states, 2), itemAt(states, 0), 60));
  return { parts: [start, ...states], edges, runs: [] };
}

function layerStack(random: Random): Sketch {
  const names = random.sample(LAYERS, random.int(3, 5));
  const isPyramid = random.chance(0.5);
  const layers = names.map((name, i) =>
    isPyramid
      ? { ...part("trapezoid", 6.5, 1 + i, 4 + 1.4 * i, 1, name), topWidth: 2.6 + 1.4 * i }
      : part("box", 6.5, 1 + i, 5, 1, name),
  );
  return { parts: layers, edges: [], runs: [layers] };
}

function bitField(random: Random): Sketch {
  const fields = random.sample(FIELDS, random.int(3, 5)).map((name) => ({ name, bits: random.int(5, 8) }));
  const sketch: Sketch = { parts: [], edges: [], runs: [[]] };
  let [left, bit] = [0.6, fields.reduce((total, { bits }) => total + bits, 0)];
  for (const { name, bits } of fields) {
    const width = 0.3 * bits;
    const cell = part("box", left + width / 2, 3, width, 0.8, name);
    sketch.runs[0]?.push(cell);
    sketch.parts.push(cell, word(left + 0.3, 2.3, String(bit - 1)), word(left + width - 0.3, 2.3, String(bit - bits)));
    [left, bit] = [left + width, bit - bits];
  }
  return sketch;
}

function flow(random: Random): Sketch {
  const parts = random
    .sample(STEPS, 6)
    .map((name, i) => part("box", 2 + 4 * (i % 3), i < 3 ? 1.5 : 4.5, 1.8, 0.9, name));
  const pairs = ["01", "12", "25", "03", "34", "45", "14", "04", "15"].filter((_, i) => i < 5 || random.chance(0.4));
  const edges = pairs.map((pair) => {
    const [from, to] = random.sample([...pair], 2).map((at) => itemAt(parts, Number(at))) as [Part, Part];
    return { from, to, arrow: true, ...(random.chance(0.6) ? { label: random.pick(SIGNALS) } : {}) };
  });
  return { parts, edges, runs: [] };
}

export const KINDS = { list: linkedList, array, tree, automaton, stack: layerStack, bits: bitField, flow };
