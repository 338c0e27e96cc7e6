import { uniformInt } from "pure-rand/distribution/uniformInt";
import { mersenne } from "pure-rand/generator/mersenne";
import { itemAt } from "./model.ts";

const STEPS = 1_000_000;

/** A stream of choices that its seed decides. */
export class Random {
  readonly #source: ReturnType<typeof mersenne>;

  constructor(seed: number) {
    this.#source = mersenne(seed);
  }

  /** Both ends are included. */
  int(least: number, most: number): number {
    return uniformInt(this.#source, least, most);
  }

  between(least: number, most: number): number {
    return least + ((most - least) * this.int(0, STEPS)) / STEPS;
  }

  chance(probability: number): boolean {
    return this.int(0, STEPS - 1) < probability * STEPS;
  }

  pick<const T>(items: readonly T[]): T {
    return itemAt(items, this.int(0, items.length - 1));
  }

  /** Up to so many different items, in a random order. */
  sample<T>(items: readonly T[], count: number): T[] {
    const left = [...items];
    return items.slice(0, count).flatMap(() => left.splice(this.int(0, left.length - 1), 1));
  }
}
