// A small perceptron that names the glyph in one cell. `npm run train-glyphs` writes its weights.
import { CELL_SAMPLES } from "./cells.ts";

/** Stands for any glyph that is not in the alphabet. */
export const UNKNOWN = "\ufffd";
/** A cell with the slash of the ligature for `!=` or `!==`. */
export const STRUCK = "≠";
/** ASCII, and what terminals draw trees with. */
export const ALPHABET = [
  ...Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i)),
  ..."├└─",
  STRUCK,
  UNKNOWN,
];
export const LAYER_SIZES = [CELL_SAMPLES, 224, 128, ALPHABET.length];

/** A row of weights for each input, and a last row with the biases. */
export type Layer = Float32Array;

/** The input and the output of each layer. The last is the chance of each character of the alphabet. */
export function activate(layers: readonly Layer[], cell: Float32Array): Float32Array[] {
  const levels = [cell];
  for (const [depth, weights] of layers.entries()) {
    const input = levels[depth] as Float32Array;
    const size = LAYER_SIZES[depth + 1] as number;
    const output = weights.slice(input.length * size);
    for (let i = 0; i < input.length; i++) {
      const level = input[i] as number;
      // This test is the rectifier too.
      if (level <= 0) continue;
      for (let k = 0, at = i * size; k < size; k++, at++) (output[k] as number) += level * (weights[at] as number);
    }
    levels.push(output);
  }
  softmax(levels.at(-1) as Float32Array);
  return levels;
}

function softmax(scores: Float32Array): void {
  let [most, total] = [-Infinity, 0];
  for (const score of scores) most = Math.max(most, score);
  for (let i = 0; i < scores.length; i++) {
    scores[i] = Math.exp((scores[i] as number) - most);
    total += scores[i] as number;
  }
  for (let i = 0; i < scores.length; i++) (scores[i] as number) /= total;
}

/** A layer with one signed byte for each weight. */
export interface StoredLayer {
  scale: number;
  base64: string;
}

export function restore({ scale, base64 }: StoredLayer): Layer {
  return Float32Array.from(new Int8Array(Buffer.from(base64, "base64")), (weight) => weight * scale);
}
