// Trains the network that reads the cells of a listing, and writes its weights. See docs/ocr.md.
import { writeFileSync } from "node:fs";
import { CELL_SAMPLES } from "../../../../packages/ocr/src/listing/cells.ts";
import { activate, LAYER_SIZES, type Layer, type StoredLayer } from "../../../../packages/ocr/src/listing/network.ts";
import { itemAt, range } from "../../model.ts";
import { runCommand } from "../../programs.ts";
import { Random } from "../../random.ts";
import { type Example, loadFonts, makeExamples } from "./sheets.ts";

const WEIGHTS = new URL("../../../../packages/ocr/src/listing/weights.json", import.meta.url);
const EXAMPLES = 700_000;
const ROUNDS = 12;
const STEPS_IN_ROUND = 400_000;
/** It falls to nothing over the rounds. */
const FIRST_RATE = 0.006;
/** An example that is read this surely teaches too little to be worth its time. */
const LEARNT = 0.995;
/** Each round shrinks the weights by this factor, which keeps the network from being too sure of an unseen font. */
const DECAY = 0.95;
const BYTE = { unsigned: 255, signed: 127 };

function randomLayers(random: Random): Layer[] {
  return LAYER_SIZES.slice(1).map((size, depth) => {
    const inputs = itemAt(LAYER_SIZES, depth);
    const reach = Math.sqrt(6 / inputs);
    return Float32Array.from({ length: (inputs + 1) * size }, (_, i) =>
      i < inputs * size ? random.between(-reach, reach) : 0,
    );
  });
}

/** One step of gradient descent on the cross-entropy. Gives the chance that the label had before. */
function learn(layers: readonly Layer[], cell: Float32Array, label: number, rate: number): number {
  const levels = activate(layers, cell);
  let errors = levels.at(-1) as Float32Array;
  const chance = errors[label] as number;
  if (chance > LEARNT) return chance;
  errors[label] = chance - 1;
  for (let depth = layers.length - 1; depth >= 0; depth--) {
    const [weights, input, size] = [itemAt(layers, depth), itemAt(levels, depth), errors.length];
    const blamed = Int32Array.from(range(size).filter((k) => Math.abs(errors[k] as number) > 1e-5));
    const before = new Float32Array(input.length);
    for (let i = 0; i <= input.length; i++) {
      const step = rate * (i < input.length ? (input[i] as number) : 1);
      if (step <= 0) continue;
      let error = 0;
      for (let n = 0; n < blamed.length; n++) {
        const k = blamed[n] as number;
        error += (errors[k] as number) * (weights[i * size + k] as number);
        (weights[i * size + k] as number) -= step * (errors[k] as number);
      }
      if (i < input.length) before[i] = error;
    }
    errors = before;
  }
  return chance;
}

function store(layer: Layer): StoredLayer {
  const scale = layer.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0) / BYTE.signed;
  const bytes = Int8Array.from(layer, (weight) => Math.round(weight / scale));
  return { scale, base64: Buffer.from(bytes.buffer).toString("base64") };
}

await runCommand(async () => {
  await loadFonts();
  const random = new Random(1);
  const examples: Example[] = [];
  while (examples.length < EXAMPLES) examples.push(...(await makeExamples(random)));
  const layers = randomLayers(random);
  const input = new Float32Array(CELL_SAMPLES);
  for (const round of range(ROUNDS)) {
    for (const layer of layers) for (let i = 0; i < layer.length; i++) (layer[i] as number) *= DECAY;
    let right = 0;
    for (let step = 0; step < STEPS_IN_ROUND; step++) {
      const { cell, label } = random.pick(examples);
      for (let i = 0; i < input.length; i++) input[i] = (cell[i] as number) / BYTE.unsigned;
      if (learn(layers, input, label, FIRST_RATE * (1 - (round + step / STEPS_IN_ROUND) / ROUNDS)) > 0.5) right++;
    }
    console.log(`round ${round + 1} of ${ROUNDS}: ${((100 * right) / STEPS_IN_ROUND).toFixed(2)}% read right`);
    writeFileSync(WEIGHTS, `${JSON.stringify(layers.map(store), null, 2)}\n`);
  }
});
